// For one look-up of a chain, finds the rows that a change to the other map bears on.
import type { Table } from '../storage/table/table.js';
import type { Row } from './row.js';
import type { Version } from './version.js';

/** The rows that look for each key, under the other map's rule for keys. A map that is read whole has none. */
export type Dependents = Table<unknown, Set<Row>> | undefined;

function serves(dependents: Dependents, { table }: Version): dependents is NonNullable<Dependents> {
  return dependents !== undefined && table !== undefined && dependents.keyRule === table.keyRule;
}

/** Those of `rows` that may find something else in `after` than in `before`. */
export function affectedRows(
  dependents: Dependents,
  before: Version | undefined,
  after: Version,
  rows: Iterable<Row>,
): Row[] {
  if (before === after) return [];
  if (!serves(dependents, after)) return [...rows];
  const { gone, come } = after.since(before);
  return [...gone, ...come].flatMap(({ key }) => [...(dependents.get(key) ?? [])]);
}

/** The dependents of the `nth` look-up, once `removed` have left `rows` and `added` have joined. It changes the old ones. */
export function updatedDependents(
  dependents: Dependents,
  nth: number,
  other: Version,
  rows: Iterable<Row>,
  removed: ReadonlySet<Row>,
  added: readonly Row[],
): Dependents {
  const isKept = serves(dependents, other);
  const table = isKept ? dependents : other.table?.emptyForValues<Set<Row>>();
  if (table === undefined) return undefined;
  const reaches = (row: Row): boolean => nth < row.sought.length;
  const joining = isKept ? added : [...rows].filter((row) => !removed.has(row)).concat(added);
  for (const row of joining.filter(reaches)) {
    if (table.get(row.sought[nth])?.add(row) === undefined) table.set(row.sought[nth], new Set([row]));
  }
  for (const row of isKept ? [...removed].filter(reaches) : []) {
    const group = table.get(row.sought[nth]);
    if (group?.delete(row) && group.size === 0) table.delete(row.sought[nth]);
  }
  return table;
}
