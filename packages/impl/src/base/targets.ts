import type { KeyedTarget, MutableMap, MutableMultimap } from '@rich-collections/api';
import { kindOf } from '../support/traversal.js';

export function isMap<K, V>(target: KeyedTarget<K, V>): target is MutableMap<K, V> {
  return kindOf(target) === 'map';
}

export function isMultimapTarget<K, V>(target: KeyedTarget<K, V>): target is MutableMultimap<K, V> {
  return kindOf(target) === 'multimap';
}

/** Puts `entries` in `target`: all or none if it is one of our maps or multimaps. */
export function putAllIn<K, V>(target: KeyedTarget<K, V>, entries: readonly [K, V][]): KeyedTarget<K, V> {
  if (isMap(target)) target.putAll(entries);
  else if (isMultimapTarget(target)) target.putAllPairs(entries);
  else for (const [key, value] of entries) target.put(key, value);
  return target;
}
