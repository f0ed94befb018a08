import type { FromPlain, FromPlainOptions, ObjectForm, OptionsOrKey } from '@rich-collections/api';
import { PersistentList } from '../../collections/list/persistent-list.js';
import { PersistentMap } from '../../collections/map/persistent-map.js';
import { PersistentSet } from '../../collections/set/persistent-set.js';
import { HashTable } from '../../storage/hash/hash-table.js';
import { newKeyTable } from '../../storage/hash/keys.js';
import type { PersistentTable } from '../../storage/table/persistent-table.js';
import type { Table } from '../../storage/table/table.js';
import { isNativeArray } from '../../support/built-ins.js';
import { illegal } from '../../support/checks.js';
import { isPlainObject, setOwn } from '../../support/plain.js';
import { asResult } from '../../support/results.js';
import { show } from '../../support/show.js';
import { symbolKeysOf, type Fields } from '../../values/records/fields.js';
import { badName, isFieldName, ValueRecord } from '../../values/records/record.js';
import { Conversion, isMapData, isSetData, type Converter } from './conversion.js';
import { optionsIn } from './options.js';

/** The names of the fields of a plain object. One that is a symbol is refused, rather than lost. */
export function namesOf(object: Fields, conversion: Conversion): string[] {
  const symbols = symbolKeysOf(object);
  if (symbols.length > 0) throw conversion.refusal(badName(symbols[0]).message);
  return Object.keys(object);
}

/** The record whose field at each index of `names` is `valueAt` that index. */
export function recordWith(
  names: readonly string[],
  valueAt: (index: number) => unknown,
  conversion: Conversion,
): object {
  const record = new ValueRecord();
  for (let i = 0; i < names.length; i++) {
    if (!isFieldName(names[i])) {
      throw conversion.refusal(`${badName(names[i]).message}. The option { objects: 'maps' } takes any name`);
    }
    setOwn(record, names[i], valueAt(i));
  }
  return Object.freeze(record);
}

function recordFrom(object: Fields, conversion: Conversion): object {
  const names = namesOf(object, conversion);
  return recordWith(names, (i) => conversion.part(names[i], object[names[i]]), conversion);
}

function dictionaryFrom(object: Fields, conversion: Conversion): object {
  const table = new HashTable<string, unknown>();
  for (const name of namesOf(object, conversion)) table.set(name, conversion.part(name, object[name]));
  return new PersistentMap(table.seal());
}

/** Fills `table` with `keys`, which were converted from `originals`. Keys that have become equal are refused. */
function filled(
  table: Table<unknown, unknown>,
  originals: readonly unknown[],
  keys: readonly unknown[],
  values: readonly unknown[] | undefined,
  conversion: Conversion,
): PersistentTable<unknown, unknown> {
  const codesOfLargeKeys = new Set<number>();
  const refusal = (index: number, problem: string): Error =>
    conversion.refusal(`its ${values === undefined ? 'element' : 'key'} ${show(originals[index])} ${problem}`);
  for (let i = 0; i < keys.length; i++) {
    const visit = conversion.visitOf(originals[i]);
    if (visit?.isTooLargeToCompare === true) {
      const code = visit.hashOfResult();
      if (codesOfLargeKeys.has(code))
        throw refusal(i, 'has the hash code of an earlier one, and is too large to compare');
      codesOfLargeKeys.add(code);
    }
    table.set(keys[i], values === undefined || values[i]);
    if (table.size === i) throw refusal(i, 'would equal an earlier one, and so be lost');
  }
  return table.seal();
}

function setFrom(set: ReadonlySet<unknown>, conversion: Conversion): object {
  const originals = [...set];
  return new PersistentSet(filled(newKeyTable(), originals, conversion.elements(originals), undefined, conversion));
}

function mapFrom(map: ReadonlyMap<unknown, unknown>, conversion: Conversion): object {
  const entries = [...map];
  const [keys, values] = conversion.entries(entries);
  const originals = entries.map(([key]) => key);
  return new PersistentMap(filled(new HashTable(), originals, keys, values, conversion));
}

function converterFor(value: object, objectFrom: typeof recordFrom): Converter | undefined {
  if (isPlainObject(value)) return (conversion) => objectFrom(value, conversion);
  if (isNativeArray(value)) return (conversion) => PersistentList.of(conversion.elements(value));
  if (isSetData(value)) return (conversion) => setFrom(value, conversion);
  return isMapData(value) ? (conversion) => mapFrom(value, conversion) : undefined;
}

/** A conversion as `fromPlain` makes it. */
export function conversionFromPlain({ objects = 'records' }: FromPlainOptions): Conversion {
  if (objects !== 'records' && objects !== 'maps') throw illegal("'records' or 'maps' for objects", objects);
  return new Conversion((value) => converterFor(value, objects === 'maps' ? dictionaryFrom : recordFrom));
}

/**
 * Immutable state from plain data, at every depth: arrays become immutable lists, plain objects records, and native Sets
 * and Maps immutable ones. Anything else is left as it is, and not entered: a Date, an instance of a class or subclass, a
 * collection, a record or a pair. A container that occurs twice is converted once. O(n).
 *
 * Only an array's elements and an object's own enumerable properties are read: a getter runs once, a hole gives undefined,
 * and `__proto__` is a name like any other.
 *
 * With `{ objects: 'maps' }` a plain object becomes an immutable map. Beside an explicit type, that is written
 * `fromPlain<Data, 'maps'>(json, { objects: 'maps' })`.
 *
 * @throws IllegalArgumentError, naming the path, for a field that a record cannot have, elements of a Set or keys of a
 *   Map that would become equal, a cycle, or nesting past 1,000 levels. Two keys of over 100 levels or 2²² parts
 *   are not compared, and count as equal if their hash codes are.
 * @example
 * const order = fromPlain({ lines: [{ item: 'tea', quantity: 1 }] });
 * order.lines.sumOf((line) => line.quantity); // 1
 */
export function fromPlain<T, Objects extends ObjectForm = 'records'>(
  value: T,
  ...options: OptionsOrKey<FromPlainOptions<Objects>>
): FromPlain<T, Objects> {
  return asResult(conversionFromPlain(optionsIn(options)).root(value));
}
