import {
  hasValueEquality,
  type KindName,
  type OptionsOrKey,
  type Partition,
  type RichIterable,
  type ToPlain,
  type ToPlainOptions,
} from '@rich-collections/api';
import { hasBrand } from '../../support/brands.js';
import { isNativeArray } from '../../support/built-ins.js';
import { illegal } from '../../support/checks.js';
import { kindOf, KINDS } from '../../support/kinds.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import { isPlainObject, setOwn } from '../../support/plain.js';
import { asResult } from '../../support/results.js';
import { show } from '../../support/show.js';
import { isRecord, symbolKeysOf, type Fields } from '../../values/records/fields.js';
import { isTuple } from '../../values/tuple.js';
import { entriesOf, type Entry, type Keyed } from '../parts.js';
import type { Walk } from '../walk.js';
import { Conversion, isMapData, isSetData, type Converter } from './conversion.js';
import { optionsIn } from './options.js';

function withFields(target: object, fields: Fields, conversion: Conversion): object {
  const names = Object.keys(fields);
  for (let i = 0; i < names.length; i++) setOwn(target, names[i], conversion.part(names[i], fields[names[i]]));
  return target;
}

/** Unlike a record, a plain object may have symbols as names, or no prototype. */
function copyOfObject(object: Fields, conversion: Conversion): object {
  const copy: Record<symbol, unknown> = Object.getPrototypeOf(object) === null ? Object.create(null) : {};
  withFields(copy, object, conversion);
  for (const symbol of symbolKeysOf(object)) copy[symbol] = conversion.part(symbol, object[symbol]);
  return copy;
}

/** A comparator or strategy can keep apart what a native Set or Map cannot, such as 0 and -0. */
function checkComplete<Native extends { size: number }>(native: Native, size: number, conversion: Conversion): Native {
  if (native.size === size) return native;
  throw conversion.refusal('it has keys that a native Set or Map takes for the same, so one would be lost');
}

/** What sets and maps become. */
interface Targets {
  setOf(elements: readonly unknown[], conversion: Conversion): object;
  mapOf(entries: readonly Entry[], conversion: Conversion): object;
}

const NATIVES: Targets = {
  setOf(elements, conversion) {
    checkFits(elements.length, MAX_TABLE_SIZE);
    return checkComplete(new Set(conversion.elements(elements)), elements.length, conversion);
  },
  mapOf(entries, conversion) {
    checkFits(entries.length, MAX_TABLE_SIZE);
    const [keys, values] = conversion.entries(entries);
    const map = new Map<unknown, unknown>();
    for (let i = 0; i < keys.length; i++) map.set(keys[i], values[i]);
    return checkComplete(map, keys.length, conversion);
  },
};

/** The name in JSON of `key`, which is refused if that name `isTaken` by another key of its map. */
export function jsonNameOf(key: unknown, isTaken: (name: string) => boolean, walk: Walk): string {
  const isName = typeof key === 'string' || typeof key === 'number';
  if (isName && !isTaken(`${key}`)) return `${key}`;
  throw walk.refusal(`its key ${show(key)} ${isName ? 'has the name of another' : 'is no string or number'} in JSON`);
}

const JSON_TARGETS: Targets = {
  setOf: (elements, conversion) => conversion.elements(elements),
  mapOf(entries, conversion) {
    const object = {};
    const isTaken = (name: string): boolean => Object.hasOwn(object, name);
    for (const [key, value] of entries)
      setOwn(object, jsonNameOf(key, isTaken, conversion), conversion.part(key, value));
    return object;
  },
};

function fromCollection(collection: object, kind: KindName, targets: Targets, conversion: Conversion): object {
  // All empty immutable lists are one instance. That is no sharing in the user's data, so each gets an array of its own.
  const { form, isEmpty }: { form?: string; isEmpty?(): boolean } = collection;
  if (form === 'immutable' && isEmpty?.call(collection) === true) conversion.forget(collection);
  // The casts are to the interfaces of the kinds that have been found.
  if (KINDS[kind].isKeyed) return targets.mapOf(entriesOf(collection as Keyed), conversion);
  const elements = (collection as RichIterable<unknown>).toArray();
  return kind === 'set' ? targets.setOf(elements, conversion) : conversion.elements(elements);
}

function isPartition(value: object): value is Partition<unknown> {
  return hasBrand(value, 'rich-collections.partition');
}

function converterFor(value: object, targets: Targets): Converter | undefined {
  if (isRecord(value)) return (conversion) => withFields({}, value, conversion);
  if (isPlainObject(value))
    return hasValueEquality(value) ? undefined : (conversion) => copyOfObject(value, conversion);
  if (isNativeArray(value) || isTuple(value)) return (conversion) => conversion.elements(value);
  const kind = kindOf(value);
  if (kind !== undefined && Object.hasOwn(KINDS, kind))
    return (conversion) => fromCollection(value, kind, targets, conversion);
  if (isSetData(value)) return (conversion) => targets.setOf([...value], conversion);
  if (isMapData(value)) return (conversion) => targets.mapOf([...value], conversion);
  if (!isPartition(value)) return undefined;
  return (conversion) => withFields({}, { selected: value.selected, rejected: value.rejected }, conversion);
}

/** A conversion as `toPlain` makes it with `{ json: true }`. */
export function conversionToJson(): Conversion {
  return new Conversion((value) => converterFor(value, JSON_TARGETS));
}

/**
 * Plain data from collections and records, at every depth. Lists, stacks (top first), bags, lazy iterables and tuples
 * become arrays, sets native Sets, maps and multimaps native Maps, and records and partitions plain objects. Plain objects,
 * arrays, Sets and Maps are entered and copied, and anything else is left as it is. A container that occurs twice is
 * converted once. O(n).
 *
 * With `{ json: true }` sets become arrays, and maps and multimaps plain objects, which `JSON.stringify` can write.
 *
 * @throws IllegalArgumentError, naming the path, for a cycle, nesting past 1,000 levels, or keys that the result cannot
 *   keep apart. With `json`, also for a key that is no string or number.
 * @example
 * toPlain(Records.of({ tags: Sets.immutable.with('new') })); // { tags: new Set(['new']) }
 */
export function toPlain<T, Json extends boolean = false>(
  value: T,
  ...options: OptionsOrKey<ToPlainOptions<Json>>
): ToPlain<T, Json> {
  const { json = false }: ToPlainOptions = optionsIn(options);
  if (typeof json !== 'boolean') throw illegal('true or false for json', json);
  return asResult((json ? conversionToJson() : new Conversion((each) => converterFor(each, NATIVES))).root(value));
}
