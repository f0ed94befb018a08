import {
  combineHashes,
  createWeakTable,
  hash,
  hasValueEquality,
  type Form,
  type HashingStrategy,
} from '@rich-collections/api';
import { illegal } from './checks.js';

/** Kept outside the collections, so that they need no field for it and can be frozen. */
const cachedHashes = /* @__PURE__ */ createWeakTable<number>();

/** The hash code of `collection`, computed only once if it is immutable. */
export function hashOnce(collection: { readonly form: Form }, compute: () => number): number {
  if (collection.form !== 'immutable') return compute();
  let code = cachedHashes.get(collection);
  if (code === undefined) cachedHashes.set(collection, (code = compute()));
  return code;
}

/** Adds `code` to an order-free hash. It is linear in `occurrences`, so it does not matter how repeats are grouped. */
export function addUnordered(sofar: number, code: number, occurrences: number = 1): number {
  return (sofar + Math.imul(combineHashes(0, code), occurrences)) | 0;
}

/** The 32-bit hash code of `key` by `strategy`, or by the default rule without one. */
export function hashBy<K>(strategy: HashingStrategy<K> | undefined, key: K): number {
  if (strategy === undefined) return hash(key);
  const code = strategy.hashCode(key);
  if (typeof code !== 'number') throw illegal("the hashing strategy's hashCode() to give a number", code);
  return hash(code);
}

/** A native Map hashes a bigint by its lowest 64 bits alone, so wider ones could all collide. */
export function isWideBigInt(key: unknown): key is bigint {
  return typeof key === 'bigint' && BigInt.asIntN(65, key) !== key;
}

/** Whether a native Map finds `key` as the default rule does. Hashing and comparing such a key runs no user's code. */
export function isNativeKey(key: unknown): boolean {
  return typeof key === 'object' ? !hasValueEquality(key) : typeof key !== 'bigint' || !isWideBigInt(key);
}

export function areNativeKeys(keys: readonly unknown[]): boolean {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== 'string' && typeof key !== 'number' && !isNativeKey(key)) return false;
  }
  return true;
}

/** The hashing strategy that a table's `keyRule` is, if it is one. */
export function strategyIn<K>(keyRule: unknown): HashingStrategy<K> | undefined {
  // Of all key rules only a strategy has a hashCode, and it was given for this table's keys.
  return typeof keyRule === 'object' && keyRule !== null && 'hashCode' in keyRule
    ? (keyRule as HashingStrategy<K>)
    : undefined;
}
