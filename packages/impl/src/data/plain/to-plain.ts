import {
  hasValueEquality,
  type KindName,
  type MapIterable,
  type Multimap,
  type Partition,
  type RichIterable,
  type ToPlain,
} from '@rich-collections/api';
import { hasBrand } from '../../support/brands.js';
import { isNativeArray } from '../../support/built-ins.js';
import { kindOf } from '../../support/kinds.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import { isPlainObject, setOwn } from '../../support/plain.js';
import { asResult } from '../../support/results.js';
import { isRecord, symbolKeysOf, type Fields } from '../../values/records/fields.js';
import { isTuple } from '../../values/tuple.js';
import { Conversion, isMapData, isSetData, type Converter } from './conversion.js';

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

function setOf(elements: readonly unknown[], conversion: Conversion): object {
  checkFits(elements.length, MAX_TABLE_SIZE);
  return checkComplete(new Set(conversion.elements(elements)), elements.length, conversion);
}

function mapOf(entries: readonly (readonly [unknown, unknown])[], conversion: Conversion): object {
  checkFits(entries.length, MAX_TABLE_SIZE);
  const [keys, values] = conversion.entries(entries);
  const map = new Map<unknown, unknown>();
  for (let i = 0; i < keys.length; i++) map.set(keys[i], values[i]);
  return checkComplete(map, keys.length, conversion);
}

function arrayOf(elements: RichIterable<unknown>, conversion: Conversion): object {
  return conversion.elements(elements.toArray());
}

function mapOfGroups(multimap: Multimap<unknown, unknown>, conversion: Conversion): object {
  const entries: [unknown, unknown][] = [];
  multimap.forEachKeyMultiValues((key, values) => entries.push([key, values]));
  return mapOf(entries, conversion);
}

/** The plain form of each kind of collection. */
const BY_KIND: Readonly<Record<KindName, (collection: never, conversion: Conversion) => object>> = {
  list: arrayOf,
  stack: arrayOf,
  bag: arrayOf,
  lazy: arrayOf,
  set: (set: RichIterable<unknown>, conversion) => setOf(set.toArray(), conversion),
  map: (map: MapIterable<unknown, unknown>, conversion) => mapOf([...map.entries()], conversion),
  multimap: mapOfGroups,
};

function fromCollection(collection: object, kind: KindName, conversion: Conversion): object {
  // All empty immutable lists are one instance. That is no sharing in the user's data, so each gets an array of its own.
  const { form, isEmpty }: { form?: string; isEmpty?(): boolean } = collection;
  if (form === 'immutable' && isEmpty?.call(collection) === true) conversion.forget(collection);
  return BY_KIND[kind](collection as never, conversion); // The collection is of the kind that the row is for.
}

function isPartition(value: object): value is Partition<unknown> {
  return hasBrand(value, 'rich-collections.partition');
}

function converterFor(value: object): Converter | undefined {
  if (isRecord(value)) return (conversion) => withFields({}, value, conversion);
  if (isPlainObject(value))
    return hasValueEquality(value) ? undefined : (conversion) => copyOfObject(value, conversion);
  if (isNativeArray(value) || isTuple(value)) return (conversion) => conversion.elements(value);
  const kind = kindOf(value);
  if (kind !== undefined && Object.hasOwn(BY_KIND, kind))
    return (conversion) => fromCollection(value, kind, conversion);
  if (isSetData(value)) return (conversion) => setOf([...value], conversion);
  if (isMapData(value)) return (conversion) => mapOf([...value], conversion);
  if (!isPartition(value)) return undefined;
  return (conversion) => withFields({}, { selected: value.selected, rejected: value.rejected }, conversion);
}

/**
 * Plain data from collections and records, at every depth. Lists, stacks (top first), bags, lazy iterables and tuples
 * become arrays, sets native Sets, maps and multimaps native Maps, and records and partitions plain objects. Plain objects,
 * arrays, Sets and Maps are entered and copied, and anything else is left as it is. A container that occurs twice is
 * converted once. O(n).
 *
 * @throws IllegalArgumentError, naming the path, for a cycle, nesting past 1,000 levels, or keys that a native Set or Map
 *   cannot keep apart.
 * @example
 * toPlain(Records.of({ tags: Sets.immutable.with('new') })); // { tags: new Set(['new']) }
 */
export function toPlain<T>(value: T): ToPlain<T> {
  return asResult(new Conversion(converterFor).root(value));
}
