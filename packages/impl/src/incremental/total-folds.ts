import { rounded, withTerm, ZERO_SUM, type ExactSum } from '../arithmetic/exact-sum.js';
import { HashTable } from '../storage/hash/hash-table.js';
import type { PersistentTable } from '../storage/table/persistent-table.js';
import type { Change, Fold, State } from './change.js';
import type { Row } from './row.js';

interface Summed extends State<number> {
  readonly exact: ExactSum;
}

interface Grouped<S extends State, R> extends State<R> {
  readonly groups: PersistentTable<unknown, readonly [count: State<number>, state: S]>;
  /** The result of each group's state. */
  readonly results: PersistentTable<unknown, S['result']>;
  readonly total: State<number>;
}

export function countRows(state: State<number> | undefined, { removed, added }: Change): State<number> {
  return { result: (state?.result ?? 0) + added.length - removed.length };
}

export function sumTerms(state: Summed | undefined, { removed, added }: Change): Summed {
  let exact = state?.exact ?? ZERO_SUM;
  for (const { term } of removed) exact = withTerm(exact, term!, -1);
  for (const { term } of added) exact = withTerm(exact, term!, 1);
  return { exact, result: rounded(exact) };
}

/** For each group that `change` bears on, its share. */
function split(change: Change): HashTable<unknown, Change> {
  const shares = new HashTable<unknown, Change>();
  const shareOf = ({ criterion }: Row): Change => {
    let share = shares.get(criterion);
    if (share === undefined) shares.set(criterion, (share = { ...change, removed: [], added: [] }));
    return share;
  };
  for (const row of change.added) shareOf(row).added.push(row);
  for (const row of change.removed) shareOf(row).removed.push(row);
  return shares;
}

/** Runs `fold` for each group. `wrap` makes a collection of their results, given the number of rows in all of them. */
export function grouped<S extends State, R>(
  fold: Fold<S>,
  wrap: (results: PersistentTable<unknown, S['result']>, size: number) => R,
): Fold<Grouped<S, R>> {
  return (state, change) => {
    let groups: Grouped<S, R>['groups'] = state?.groups ?? new HashTable<unknown, never>().seal();
    let results: Grouped<S, R>['results'] = state?.results ?? new HashTable<unknown, never>().seal();
    split(change).forEach((key, share) => {
      const [oldCount, old] = groups.get(key) ?? [];
      const count = countRows(oldCount, share);
      if (count.result === 0) [groups, results] = [groups.without(key), results.without(key)];
      else {
        const group = fold(old, share);
        [groups, results] = [groups.with(key, [count, group]), results.with(key, group.result)];
      }
    });
    const total = countRows(state?.total, change);
    return { groups, results, total, result: results === state?.results ? state.result : wrap(results, total.result) };
  };
}
