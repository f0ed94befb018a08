import type { KeyedTarget, MutableMap, MutableMultimap, Target } from '@rich-collections/api';
import { isBag, isMap, isMultimap, kindOf } from '../support/kinds.js';

export function isMapTarget<K, V>(target: KeyedTarget<K, V>): target is MutableMap<K, V> {
  return isMap(target);
}

export function isMultimapTarget<K, V>(target: KeyedTarget<K, V>): target is MutableMultimap<K, V> {
  return isMultimap(target);
}

/** Puts `entries` in `target`: all or none if it is one of our maps or multimaps. */
export function putAllIn<K, V>(target: KeyedTarget<K, V>, entries: Iterable<readonly [K, V]>): KeyedTarget<K, V> {
  if (isMapTarget(target)) target.putAll(entries);
  else if (isMultimapTarget(target)) target.putAllPairs(entries);
  else for (const [key, value] of entries) target.put(key, value);
  return target;
}

/** Adds `elements` to `target`: all or none if it is one of our collections. */
export function addAllTo<T, R extends Target<T>>(target: R, elements: Iterable<T>): R {
  if (kindOf(target) !== undefined && 'addAll' in target && typeof target.addAll === 'function')
    target.addAll(elements);
  else
    for (const each of target instanceof Set && isBag(elements) ? elements.distinctView() : elements) target.add(each);
  return target;
}
