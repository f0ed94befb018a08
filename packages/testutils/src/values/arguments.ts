/** Refuses the arguments that make a test meaningless, whatever the code under test did. */
import { IllegalArgumentError } from '@rich-collections/api';
import { entriesOf, isIterable, type Entry } from './contents.js';
import { Reading } from './reading.js';
import { show } from './show.js';

export function illegal(allowed: string, given: unknown): IllegalArgumentError {
  return new IllegalArgumentError(`Expected ${allowed}, but got ${show(given)}`);
}

export function checkIterable(value: unknown): Iterable<unknown> {
  if (!isIterable(value)) throw illegal('a collection or another iterable', value);
  return value;
}

export function read(value: unknown): Reading {
  return new Reading(checkIterable(value));
}

/** The entries of a map or multimap, as `entriesOf` gives them. */
export function checkKeyed(value: unknown): Iterable<Entry> {
  const entries = entriesOf(value);
  if (entries === undefined) throw illegal('a map, a multimap or a native Map', value);
  return entries;
}

export function checkCount(value: number, role: string): void {
  if (!Number.isSafeInteger(value) || value < 0) throw illegal(`a whole number from 0 up as the ${role}`, value);
}

export function checkFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') throw illegal(role, value);
}
