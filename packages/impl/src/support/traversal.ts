import type { ElementIterator, Predicate } from '@rich-collections/api';
import { checkIterable } from './checks.js';

/** Receives the elements of a traversal one by one, and stops it by giving a truthy result. */
export type Visitor<T> = (each: T) => boolean;

/** A visitor of runs of one repeated element. A missing `occurrences` means one. */
export type RunVisitor<T> = (each: T, occurrences?: number) => boolean;

/** Elements that can be pushed to a visitor, which is fast, or pulled, which `zip` and `for…of` need. */
export interface Source<T> {
  /** Visits the elements in order, passing exactly one argument, and tells whether the visitor stopped it. */
  traverse(visit: Visitor<T>): boolean;
  /** Like `traverse`, for the elements that satisfy `predicate`. A source has it if it can save a call that way. */
  traverseWhere?(predicate: Predicate<T>, visit: Visitor<T>): boolean;
  [Symbol.iterator](): ElementIterator<T>;
}

/** {@link Source.traverse} for any iterable, which it closes on an early exit or an error. */
export function traverseIterable<T>(values: Iterable<T>, visit: Visitor<T>): boolean {
  if (Array.isArray(values)) {
    for (let i = 0; i < values.length; i++) if (visit(values[i])) return true;
  } else {
    for (const each of checkIterable(values)) if (visit(each)) return true;
  }
  return false;
}
