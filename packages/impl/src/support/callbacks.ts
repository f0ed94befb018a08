// Adapts users' callbacks to the shapes that loops take. Each adapter first checks that it was given a function.
import {
  IllegalArgumentError,
  type Predicate,
  type Predicate2,
  type Predicate2Like,
  type PredicateLike,
} from '@rich-collections/api';
import { checkFunction } from './checks.js';

/** The answer of a user's predicate as a boolean. A promise would always count as yes, so it is refused. */
export function accepts(answer: unknown): boolean {
  return answer === true || (answer !== false && acceptsOther(answer));
}

function acceptsOther(answer: unknown): boolean {
  if (!isThenable(answer)) return Boolean(answer);
  abandon(answer);
  throw new IllegalArgumentError(
    'Expected a predicate to answer at once, but it gave a promise: await the answers first, or use AsyncIterate',
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}

/** Keeps a refused promise from also ending the process as an unhandled rejection. A lazy thenable is not started. */
export function abandon(thenable: PromiseLike<unknown>): void {
  if (Object.prototype.toString.call(thenable) === '[object Promise]') thenable.then(undefined, () => {});
}

/** A predicate of two arguments that gives a boolean. */
export function asking2<A, B>(predicate: Predicate2Like<A, B>): Predicate2<A, B> {
  checkFunction(predicate);
  return (first, second) => accepts(predicate(first, second));
}

/** The one-argument callback of a `…With` method. */
export function withParameter<T, P, R>(fn: (each: T, parameter: P) => R, parameter: P): (each: T) => R {
  checkFunction(fn);
  return (each) => fn(each, parameter);
}

/** The one-argument callback of a `…WithIndex` method, for one traversal. */
export function withIndex<T, R>(fn: (each: T, index: number) => R): (each: T) => R {
  checkFunction(fn);
  let index = 0;
  return (each) => fn(each, index++);
}

/** The opposite of a predicate of two arguments. */
export function not2<A, B>(predicate: Predicate2Like<A, B>): Predicate2<A, B> {
  checkFunction(predicate);
  return (first, second) => !accepts(predicate(first, second));
}

/** The opposite of a predicate. */
export function not<T>(predicate: PredicateLike<T>): Predicate<T> {
  checkFunction(predicate);
  return (each) => !accepts(predicate(each));
}

/** `procedure` as a predicate that never holds, so that a search with it visits every element. */
export function visiting<T>(procedure: (each: T) => void): Predicate<T> {
  checkFunction(procedure);
  return (each) => {
    procedure(each);
    return false;
  };
}

export function identity<T>(value: T): T {
  return value;
}

export function isNotNull<T>(value: T): value is NonNullable<T> {
  return value !== null && value !== undefined;
}
