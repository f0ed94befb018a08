/**
 * Argument checks. A bad argument is a mistake in the test, so it throws `IllegalArgumentError` and is not a failure.
 */
import { IllegalArgumentError } from '@rich-collections/api';
import { entriesOf, isIterable, type Entry } from './contents.js';
import { ElementReader } from './element-reader.js';
import { show } from './show.js';

export function illegalArgument(allowed: string, given: unknown): IllegalArgumentError {
  return new IllegalArgumentError(`Expected ${allowed}, but got ${show(given)}`);
}

export function checkIterable(value: unknown): Iterable<unknown> {
  if (!isIterable(value)) throw illegalArgument('a collection or another iterable', value);
  return value;
}

export function readerOver(value: unknown): ElementReader {
  return new ElementReader(checkIterable(value));
}

/** The entries of a map or multimap, as `entriesOf` gives them. */
export function checkKeyed(value: unknown): Iterable<Entry> {
  const entries = entriesOf(value);
  if (entries === undefined) throw illegalArgument('a map, a multimap or a native Map', value);
  return entries;
}

export function checkCount(value: number, role: string): void {
  if (!Number.isSafeInteger(value) || value < 0)
    throw illegalArgument(`a whole number from 0 up as the ${role}`, value);
}

export function checkFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') throw illegalArgument(role, value);
}
