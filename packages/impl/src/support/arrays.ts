import { checkFits } from './limits.js';

/**
 * An array of `length` places to be filled. Storing undefined gives all such arrays one layout, whatever they will hold,
 * and a loop stays quick only while it has seen few layouts.
 */
export function newArray<T>(length: number): T[] {
  if (length === 0) return [];
  checkFits(length);
  const array = new Array<T | undefined>(length);
  array[0] = undefined;
  return array as T[]; // The caller fills every place.
}

/** The native `slice`, with a result in the layout of `newArray`. A hole reads as undefined, and a subclass is not kept. */
export function sliceArray<T>(elements: readonly T[], from: number, to: number): T[] {
  const copy = newArray<T>(to - from);
  for (let i = from; i < to; i++) copy[i - from] = elements[i];
  return copy;
}

/** The native `map`, with a result in the layout of `newArray`. */
export function mapArray<T, V>(elements: readonly T[], fn: (each: T, index: number) => V): V[] {
  const results = newArray<V>(elements.length);
  for (let i = 0; i < results.length; i++) results[i] = fn(elements[i], i);
  return results;
}
