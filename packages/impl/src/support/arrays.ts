import type { PredicateLike } from '@rich-collections/api';
import { accepts } from './callbacks.js';
import { checkFits } from './limits.js';
import type { Segment } from './segments.js';

/** The engine maps fresh pages whenever a large array grows, so a long result is gathered in chunks and joined once. */
const CHUNK_SIZE = 8192;

/** An array of `length` places to be filled, in the one layout with holes that segments.ts allows. */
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

/** The native `map`, with a result that a segment can use. */
export function mapArray<T, V>(elements: readonly T[], fn: (each: T, index: number) => V): V[] {
  const results = newArray<V>(elements.length);
  for (let i = 0; i < results.length; i++) results[i] = fn(elements[i], i);
  return results;
}

/** Gathers an array whose size is not known beforehand, within the limit on sizes. */
export class ArrayBuilder<T> {
  private chunk: T[] = [];
  private fullChunks: T[][] | undefined = undefined;

  add(element: T): void {
    if (this.chunk.length === CHUNK_SIZE) this.startChunk();
    this.chunk.push(element);
  }

  finish(): T[] {
    // Even the largest array has few enough chunks to spread into a call.
    return this.fullChunks === undefined ? this.chunk : new Array<T>().concat(...this.fullChunks, this.chunk);
  }

  private startChunk(): void {
    checkFits((this.fullChunks ??= []).push(this.chunk) * CHUNK_SIZE + 1);
    this.chunk = [];
  }
}

/** The loop that adds the elements for which `predicate` gives the `wanted` answer. */
export function addWhere<T>(
  segment: Segment<T>,
  predicate: PredicateLike<T>,
  wanted: boolean,
  kept: ArrayBuilder<T>,
): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) {
    const each = elements[i];
    if (accepts(predicate(each)) === wanted) kept.add(each);
  }
  return false;
}
