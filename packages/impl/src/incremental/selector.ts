import { ABSENT } from '../support/absent.js';
import { Guard } from '../traversal/guard.js';
import type { Fold, State } from './change.js';
import { affectedRows, updatedDependents, type Dependents } from './dependents.js';
import { rowOf, type Measures, type Row, type Step } from './row.js';
import { Version } from './version.js';

function isKept({ value }: Row): boolean {
  return value !== ABSENT;
}

function leftOutRow(key: unknown, value: unknown): Row {
  return rowOf([{ run: () => ABSENT }], {}, [], key, value, undefined);
}

/** The function that turns the difference of its arguments from the last ones into a change, and folds that into a result. */
export function selectorOf<S extends State>(
  steps: readonly Step[],
  fold: Fold<S>,
  measures: Measures = {},
): (...maps: unknown[]) => S['result'] {
  const lookUps = steps.filter(({ looksUp }) => looksUp);
  /** Where the value alone decides whether a row is left out, such a row need not be remembered. */
  const needsAllRows = steps.some(({ looksUp, readsKey }) => looksUp || readsKey);
  const guard = new Guard('A callback must not call the selector that is calling it');
  /** By the very key that the source has, so that changing it runs no user's code. */
  const rows = new Map<unknown, Row>();
  /** The source, and then the map of each look-up. */
  let versions: Version[] = [];
  let dependents: Dependents[] = [];
  let state: S | undefined;

  function advance(next: Version[]): void {
    const [before] = versions;
    const [after, ...others] = next;
    const { gone, come, isUnrelated } = after.since(before);
    const removed = new Set(gone.map(({ key, value }) => rows.get(key) ?? leftOutRow(key, value)));
    // A rebuilt map may have a value under another instance of its key.
    const byValue = new Map([...removed].map((row) => [row.trail[0], row]));
    const added: Row[] = [];
    for (const { key, value, stamp } of come) {
      const row = rowOf(steps, measures, others, key, value, rows.get(key) ?? byValue.get(value));
      row.stamp = stamp;
      row.numbering = after.numbering;
      if (needsAllRows || isKept(row)) added.push(row);
    }

    const inOrder = added.length;
    others.forEach((other, nth) => {
      for (const old of affectedRows(dependents[nth], versions[nth + 1], other, rows.values())) {
        if (removed.has(old)) continue;
        const row = rowOf(steps, measures, others, old.key, old.trail[0], old);
        if (row.trail.every((value, i) => Object.is(value, old.trail[i]))) continue;
        removed.add(old);
        added.push(row);
      }
    });
    if (added.length > inOrder) added.sort((a, b) => after.compare(a, b));

    const change = { removed: [...removed].filter(isKept), added: added.filter(isKept), before, after, isUnrelated };
    const folded = fold(state, change);

    // Nothing can fail from here on.
    dependents = others.map((other, nth) =>
      updatedDependents(dependents[nth], nth, versions[nth + 1], other, rows.values(), removed, added),
    );
    // Overwriting is far quicker than deleting and adding, which leaves holes in a Map.
    for (const row of added) rows.set(row.key, row);
    for (const row of removed) if (rows.get(row.key) === row) rows.delete(row.key);
    versions = next;
    state = folded;
  }

  return (...maps) => {
    const next: Version[] = [];
    for (let i = 0; i <= lookUps.length; i++) {
      next.push(state !== undefined && versions[i].map === maps[i] ? versions[i] : new Version(maps[i]));
    }
    if (next.some((version, i) => version !== versions[i])) guard.change(() => advance(next));
    return state!.result;
  };
}
