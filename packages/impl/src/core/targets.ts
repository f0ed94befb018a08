import type { KeyedTarget, MutableMap, MutableMultimap } from '@rich-collections/api';
import { isMap, isMultimap } from '../support/traversal.js';

export function isMapTarget<K, V>(target: KeyedTarget<K, V>): target is MutableMap<K, V> {
  return isMap(target);
}

export function isMultimapTarget<K, V>(target: KeyedTarget<K, V>): target is MutableMultimap<K, V> {
  return isMultimap(target);
}

/** Puts `entries` in `target`: all or none if it is one of our maps or multimaps. */
export function putAllIn<K, V>(target: KeyedTarget<K, V>, entries: readonly [K, V][]): KeyedTarget<K, V> {
  if (isMapTarget(target)) target.putAll(entries);
  else if (isMultimapTarget(target)) target.putAllPairs(entries);
  else for (const [key, value] of entries) target.put(key, value);
  return target;
}
