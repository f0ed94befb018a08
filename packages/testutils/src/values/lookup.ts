import { hasValueEquality } from '@rich-collections/api';
import { checkKeyed } from './arguments.js';
import { isMap, isMultimap, isNativeMap } from './contents.js';
import { ValueMap } from './value-map.js';

/** Gives a key's values, of which a map has one, or `undefined` if the key is absent. */
export type Lookup = (key: unknown) => Iterable<unknown> | undefined;

/** Looks up keys by a map's own rule, and in a native Map by the library's. */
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
