/*
 * V8 counts a deleted entry against the capacity of a Map or Set until half of them are deleted. So one that is over
 * half of the greatest size can refuse a new key with a RangeError, though a copy of it has room.
 */

/** `map` with the entry: itself, or a copy if it was out of room. */
export function withEntry<K, V>(map: Map<K, V>, key: K, value: V): Map<K, V> {
  try {
    return map.set(key, value);
  } catch {
    return new Map(map).set(key, value);
  }
}

/** `set` with the key: itself, or a copy if it was out of room. */
export function withMember<K>(set: Set<K>, key: K): Set<K> {
  try {
    return set.add(key);
  } catch {
    return new Set(set).add(key);
  }
}
