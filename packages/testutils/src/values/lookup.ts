import { hasValueEquality } from '@rich-collections/api';
import { checkKeyed } from './arguments.js';
import { isIterable, isMap, isMultimap, isNativeMap } from './contents.js';
import { looksInto, type Equality } from './equality.js';
import { ValueMap } from './value-map.js';

/**
 * Gives the values of each key that equals `key`: a multimap's collection of them, or a map's one value in an array. By
 * contents, several keys can be equal.
 */
export type Lookup = (key: unknown) => readonly Iterable<unknown>[];

/** A map or multimap finds a key by its own rule, unless `equality` looks into it. A native Map is searched by `equality`. */
export function lookupIn(keyed: unknown, equality: Equality): Lookup {
  const entries = checkKeyed(keyed);
  let index: ValueMap<Iterable<unknown>[]> | undefined;
  return (key) => {
    if (!looksInto(equality, key)) {
      if (isMultimap(keyed)) return keyed.containsKey(key) ? [keyed.get(key)] : [];
      if (isMap(keyed)) return keyed.containsKey(key) ? [[keyed.get(key)]] : [];
      if (isNativeMap(keyed) && keyed.has(key)) return [[keyed.get(key)]];
      if (!hasValueEquality(key)) return [];
    }
    if (index === undefined) {
      index = new ValueMap(equality);
      for (const [each, held] of entries) {
        index.getIfAbsentPut(each, () => []).push(isMultimap(keyed) && isIterable(held) ? held : [held]);
      }
    }
    const found = index.get(key) ?? [];
    return looksInto(equality, key) ? found : found.slice(0, 1);
  };
}
