import { hasValueEquality } from '@rich-collections/api';
import { checkKeyed } from './arguments.js';
import { isMap, isMultimap, isNativeMap } from './contents.js';
import { ValueMap } from './value-map.js';

/** Gives the values of a key, or `undefined` if the key is absent. For a map, it gives the one value in an array. */
export type Lookup = (key: unknown) => Iterable<unknown> | undefined;

/** A map or multimap finds keys by its own rule of equality. A native Map is searched with the library's `equals`. */
export function lookupIn(keyed: unknown): Lookup {
  const entries = checkKeyed(keyed);
  let index: ValueMap<unknown[]> | undefined;
  return (key) => {
    if (isMultimap(keyed)) return keyed.containsKey(key) ? keyed.get(key) : undefined;
    if (isMap(keyed)) return keyed.containsKey(key) ? [keyed.get(key)] : undefined;
    if (isNativeMap(keyed) && keyed.has(key)) return [keyed.get(key)];
    if (!hasValueEquality(key)) return undefined;
    if (index === undefined) {
      index = new ValueMap();
      for (const [each, value] of entries) index.getIfAbsentPut(each, () => [value]);
    }
    return index.get(key);
  };
}
