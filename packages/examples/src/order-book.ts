import type { MutableList, MutableSortedBag, Pair } from '@rich-collections/api';
import { Comparators, Lists, SortedBags, Tuples } from '@rich-collections/impl';

/** A price in cents, and how many shares changed hands at it. */
export type Trade = Pair<number, number>;

/** Matches limit orders. Each side is a sorted bag of prices, best first, with one occurrence for each share. */
export class OrderBook {
  readonly bids: MutableSortedBag<number> = SortedBags.mutable.empty(Comparators.reverseNaturalOrder());
  readonly asks: MutableSortedBag<number> = SortedBags.mutable.empty();

  /** Trades as much as the limit allows, and leaves the rest in the book. */
  place(side: 'buy' | 'sell', limit: number, shares: number): MutableList<Trade> {
    const [own, opposite] = side === 'buy' ? [this.bids, this.asks] : [this.asks, this.bids];
    const trades = Lists.mutable.empty<Trade>();
    let open = shares;
    for (let best = opposite.getFirst(); open > 0 && best !== undefined; best = opposite.getFirst()) {
      if (side === 'buy' ? best > limit : best < limit) break;
      const traded = Math.min(open, opposite.occurrencesOf(best));
      opposite.removeOccurrences(best, traded);
      trades.add(Tuples.pair(best, traded));
      open -= traded;
    }
    own.addOccurrences(limit, open);
    return trades;
  }
}
