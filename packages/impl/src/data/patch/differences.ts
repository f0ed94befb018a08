// Lists the places where two like containers may differ, in the order in which a patch changes them.
import { equals, type Predicate2 } from '@rich-collections/api';
import { PersistentList } from '../../collections/list/persistent-list.js';
import { keyTableOf } from '../../storage/hash/keys.js';
import type { Node } from '../../storage/vector/node.js';
import { ABSENT } from '../../support/absent.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { kindOf } from '../../support/kinds.js';
import { isRecord, symbolKeysOf } from '../../values/records/fields.js';
import { unsharedEntries } from '../diff/unshared.js';
import { entriesOf, ownRuleOf, type Keyed } from '../parts.js';
import { gapsUnder, MOST_EDITS } from './alignment.js';
import type { PatchEditor } from './editors.js';

/** What each side has at `step`, or {@link ABSENT}. The two may have nothing in common if they lie `inLongGap`. */
export type Difference = [step: unknown, old: unknown, value: unknown, inLongGap?: boolean];

export function vectorOf(sequence: object): Node<unknown> {
  return sequence instanceof PersistentList ? sequence.tree() : arrayOf(sequence as Iterable<unknown>); // Any sequence is.
}

/** Each index is the one that an element has once the differences before it have been made. */
export function differencesByIndex(before: object, after: object, same: Predicate2<unknown, unknown>): Difference[] {
  const differences: Difference[] = [];
  for (const [removed, added, start] of gapsUnder([vectorOf(before)], [vectorOf(after)], 0, same)) {
    for (let i = removed.length - 1; i >= added.length; i--) differences.push([start + i, removed[i], ABSENT]);
    const isLong = 2 * Math.min(removed.length, added.length) >= MOST_EDITS;
    added.forEach((each, i) => differences.push([start + i, i < removed.length ? removed[i] : ABSENT, each, isLong]));
  }
  return differences;
}

/** The names or keys that have gone come first. Of maps and sets, it skips the structure that the two share. */
export function differencesByKey(editor: PatchEditor, before: object, after: object, isJson: boolean): Difference[] {
  const isCollection = kindOf(before) !== undefined;
  const keysOf = (container: object): unknown[] => {
    if (isCollection) return entriesOf(container as Keyed).map(([key]) => key); // It is a map or a set.
    return isJson || isRecord(container)
      ? Object.keys(container)
      : [...Object.keys(container), ...symbolKeysOf(container)];
  };
  const [olds, news] =
    unsharedEntries(before, after)?.map((entries) => entries.map(({ key }) => key)) ?? [before, after].map(keysOf);
  const partOf = (container: object, key: unknown): unknown => {
    const part = editor.partAt(container, key);
    return isJson && part === undefined ? ABSENT : part;
  };
  // A key is removed and added again if a strategy or comparator finds it under one that is not equal. So is one whose
  // value in a BiMap has changed, or two keys could not swap theirs.
  const tables = isCollection && ownRuleOf(before) ? [keyTableOf(olds), keyTableOf(news)] : [];
  const isBiMap = isCollection && 'inverse' in before;
  const differences: Difference[] = [];
  for (const keys of [olds, news]) {
    for (const key of keys) {
      let old = partOf(before, key);
      let value = partOf(after, key);
      if (tables.some((table) => !table.has(key)) || (isBiMap && !equals(old, value))) {
        if (keys === olds) value = ABSENT;
        else old = ABSENT;
      }
      if (!Object.is(old, value) && (value === ABSENT) === (keys === olds)) differences.push([key, old, value]);
    }
  }
  return differences;
}
