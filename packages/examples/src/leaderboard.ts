import type { ListIterable, MutableMap, MutableSortedSet } from '@rich-collections/api';
import { Comparators, Maps, SortedSets } from '@rich-collections/impl';

export interface Standing {
  readonly player: string;
  readonly points: number;
}

/** Players by their points. Scoring and finding a rank are O(log n). */
export class Leaderboard {
  private readonly byPlayer: MutableMap<string, Standing> = Maps.mutable.empty();
  private readonly ranking: MutableSortedSet<Standing> = SortedSets.mutable.empty(
    Comparators.fromFunctions(
      (standing) => -standing.points,
      (standing) => standing.player,
    ),
  );

  score(player: string, points: number): void {
    const before = this.byPlayer.get(player);
    const after = { player, points: (before?.points ?? 0) + points };
    if (before !== undefined) this.ranking.remove(before);
    this.ranking.add(after);
    this.byPlayer.put(player, after);
  }

  /** Counted from 1; undefined for a player who has not scored. */
  rankOf(player: string): number | undefined {
    return this.byPlayer.ifPresentApply(player, (standing) => this.ranking.indexOf(standing) + 1);
  }

  top(count: number): ListIterable<string> {
    return this.ranking.take(count).collect(({ player, points }) => `${player} ${points}`);
  }
}
