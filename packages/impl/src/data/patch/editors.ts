// How a patch reads and changes each sort of container that it enters.
import { IllegalArgumentError, type ImmutableList, type ImmutableMap, type ImmutableSet } from '@rich-collections/api';
import { ABSENT } from '../../support/absent.js';
import { isNativeArray } from '../../support/built-ins.js';
import { illegal } from '../../support/checks.js';
import { kindOf } from '../../support/kinds.js';
import { isPlainObject, setOwn } from '../../support/plain.js';
import { isRecord } from '../../values/records/fields.js';
import {
  isImmutableList,
  isImmutableMap,
  isPropertyKey,
  LISTS,
  MAPS,
  type Editor,
} from '../../values/records/paths.js';
import { frozenLike, objectLike } from '../../values/records/plain-edits.js';
import { checkName, recordOf } from '../../values/records/record.js';
import { withEntries } from '../reconcile/rebuilding.js';
import { isObject } from '../walk.js';

/**
 * It works on `Contents`: the container itself, or what it is `opened` as. If it has `copied`, the changes are made in place,
 * on one copy, and `closed` makes a container of that.
 */
export interface PatchEditor<Contents = unknown, Step = unknown, Container = Contents> extends Editor<Contents, Step> {
  /** What is at `step`, or {@link ABSENT}. An index has been checked. */
  partAt(contents: Contents, step: Step): unknown;
  /** Only a sequence has this, and `inserted`. */
  lengthOf?(contents: Contents): number;
  inserted?(contents: Contents, index: number, value: unknown): Contents;
  opened?(container: Container): Contents;
  copied?(contents: Contents): Contents;
  closed?(original: Container, contents: Contents): unknown;
}

const ARRAYS: PatchEditor<unknown[], number> = {
  lengthOf: (array) => array.length,
  partAt: (array, index) => array[index],
  with: (array, index, value) => ((array[index] = value), array),
  without: (array, index) => (array.splice(index, 1), array),
  inserted: (array, index, value) => (array.splice(index, 0, value), array),
  copied: (array) => array.slice(),
  closed: frozenLike,
};

const OBJECTS: PatchEditor<Record<PropertyKey, unknown>, string> = {
  partAt(object, name) {
    if (!isPropertyKey(name)) throw illegal("a field's name", name);
    return Object.hasOwn(object, name) ? object[name] : ABSENT;
  },
  with: (object, name, value) => (setOwn(object, name, value), object),
  without: (object, name) => (delete object[name], object),
  copied: (object) => ({ ...object }),
  closed: objectLike,
};

const RECORDS: typeof OBJECTS = {
  ...OBJECTS,
  with: (fields, name, value) => OBJECTS.with(fields, checkName(name), value),
  closed: (_, fields) => recordOf(fields),
};

const IMMUTABLE_LISTS: PatchEditor<ImmutableList<unknown>, number> = {
  ...LISTS,
  lengthOf: (list) => list.size(),
  partAt: (list, index) => list.get(index),
  inserted: (list, index, value) => list.newWithInsertedAt(index, value),
};

const IMMUTABLE_MAPS: PatchEditor<ImmutableMap<unknown, unknown>> = {
  ...MAPS,
  partAt: (map, key) => map.getIfAbsentValue(key, ABSENT),
};

const SETS: PatchEditor<ImmutableSet<unknown>> = {
  partAt: (set, element) => (set.contains(element) ? element : ABSENT),
  with: (set, element, value) => set.newWithout(element).newWith(value),
  without: (set, element) => set.newWithout(element),
};

/** In JSON a set is an array, in which an element may stand twice between one operation and the next. */
const SETS_AS_ARRAYS: PatchEditor<unknown[], number, ImmutableSet<unknown>> = {
  ...ARRAYS,
  opened: (set) => set.toArray(),
  closed(original, elements) {
    const set =
      withEntries(
        original,
        elements.map((each) => [each, true]),
      ) ?? elements.reduce((some: typeof original, each) => some.newWith(each), original.take(0));
    if (set.size() < elements.length) throw new IllegalArgumentError('A set would have an element twice');
    return set;
  },
};

/** Undefined unless patches enter `value`. */
export function editorOf(value: unknown, isJson: boolean): PatchEditor | undefined {
  if (!isObject(value)) return undefined;
  if (isRecord(value)) return RECORDS;
  if (isPlainObject(value)) return OBJECTS;
  if (isNativeArray(value)) return ARRAYS;
  if (isImmutableList(value)) return IMMUTABLE_LISTS;
  if (isImmutableMap(value)) return IMMUTABLE_MAPS;
  if (kindOf(value) !== 'set' || !('newWith' in value)) return undefined;
  return isJson ? SETS_AS_ARRAYS : SETS;
}
