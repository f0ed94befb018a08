// For one look-up of a chain, finds the rows that a change to the other map bears on.
import type { Table } from '../storage/table/table.js';
import type { Row } from './row.js';
import type { Version } from './version.js';

/**
 * The rows that look for each key, under the other map's rule for keys. Without them, a change to that map is tried on every
 * row. That is so for a map that is read whole, and if the rule throws: it is given the keys of two rows, or of a row that
 * is leaving, which the plain chain never does. An empty sorted map, say, can be asked for both `undefined` and `'ann'`.
 */
export type Dependents = Table<unknown, Set<Row>> | undefined;

function serves(dependents: Dependents, { table }: Version): dependents is NonNullable<Dependents> {
  return dependents !== undefined && table !== undefined && dependents.keyRule === table.keyRule;
}

function unlessThrown<R>(attempt: () => R): R | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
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
  const ofChangedKeys = (): Row[] => {
    const { gone, come } = after.since(before);
    return [...gone, ...come].flatMap(({ key }) => [...(dependents.get(key) ?? [])]);
  };
  return unlessThrown(ofChangedKeys) ?? [...rows];
}

/**
 * The dependents of the `nth` look-up, once `removed` have left `rows` and `added` have joined. It changes the old ones, and
 * never throws. New ones take a pass over the rows, so they are made only when the other map has changed.
 */
export function updatedDependents(
  dependents: Dependents,
  nth: number,
  before: Version | undefined,
  after: Version,
  rows: Iterable<Row>,
  removed: ReadonlySet<Row>,
  added: readonly Row[],
): Dependents {
  const isKept = serves(dependents, after);
  const table = isKept || before === after ? dependents : after.table?.emptyForValues<Set<Row>>();
  if (table === undefined) return undefined;
  const reaches = (row: Row): boolean => nth < row.sought.length;
  const joining = isKept ? added : [...rows].filter((row) => !removed.has(row)).concat(added);
  return unlessThrown(() => {
    for (const row of joining.filter(reaches)) {
      if (table.get(row.sought[nth])?.add(row) === undefined) table.set(row.sought[nth], new Set([row]));
    }
    for (const row of isKept ? [...removed].filter(reaches) : []) {
      const group = table.get(row.sought[nth]);
      if (group?.delete(row) && group.size === 0) table.delete(row.sought[nth]);
    }
    return table;
  });
}
