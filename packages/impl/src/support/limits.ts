import { IllegalArgumentError } from '@rich-collections/api';

/** V8 ends the process when an array outgrows about 2²⁷ slots, and an array grows by half: this stays clear of it. */
export const MAX_ARRAY_SIZE = 2 ** 26;

/** The most entries that V8 allows in a native Map. */
export const MAX_TABLE_SIZE = 2 ** 24;

/** Refuses to materialise `size` elements where only `limit` fit. */
export function checkFits(size: number, limit: number = MAX_ARRAY_SIZE): void {
  if (size > limit) throw tooMany(size, limit);
}

function tooMany(size: number, limit: number): IllegalArgumentError {
  return new IllegalArgumentError(
    `Cannot hold ${size} elements in memory, the limit is ${limit}: use asLazy(), or take() fewer`,
  );
}

/** `push`, within the limit. It gives false, so that it does not stop a traversal. */
export function append<T>(elements: T[], element: T): false {
  if (elements.length >= MAX_ARRAY_SIZE) checkFits(elements.length + 1);
  elements.push(element);
  return false;
}
