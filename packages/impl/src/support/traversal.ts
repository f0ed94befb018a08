import type { ElementIterator } from '@rich-collections/api';
import { checkIterable } from './checks.js';
import { feeding, visitEach, type Loop } from './segments.js';

/** Receives the elements of a traversal one by one, and stops it by giving a truthy result. */
export type Visitor<T> = (each: T) => boolean;

/** A visitor of runs of one repeated element. A missing `occurrences` means one. */
export type RunVisitor<T> = (each: T, occurrences?: number) => boolean;

/** Elements that can be pushed to a visitor, which is fast, or pulled, which `zip` and `for…of` need. */
export interface Source<T> {
  /** Visits the elements in order, passing exactly one argument, and tells whether the visitor stopped it. */
  traverse(visit: Visitor<T>): boolean;
  /** Runs `loop` on the elements in order, and tells whether it stopped. A source has this if it has arrays to offer. */
  runLoop?<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean;
  // A source has the next three where it may know a quicker way than a traversal.
  first?(): T | undefined;
  last?(): T | undefined;
  toArray?(): T[];
  [Symbol.iterator](): ElementIterator<T>;
}

/** {@link Source.runLoop} for any source. */
export function runLoopOn<T, A, B, C>(source: Source<T>, loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
  return source.runLoop === undefined ? source.traverse(feeding(loop, a, b, c)) : source.runLoop(loop, a, b, c);
}

/** The source that has these two ways through its elements. */
export function loopingSource<T>(
  runLoop: Required<Source<T>>['runLoop'],
  iterate: () => ElementIterator<T>,
): Source<T> {
  return { traverse: (visit) => runLoop(visitEach, visit, undefined, undefined), runLoop, [Symbol.iterator]: iterate };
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
