// Adapts users' callbacks to the shapes that traversals take. Each adapter first checks that it was given a function.
import { IllegalArgumentError, type Predicate2, type Predicate2Like, type PredicateLike } from '@rich-collections/api';
import { checkFunction } from './checks.js';
import type { Visitor } from './traversal.js';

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

/** The opposite of a predicate of two arguments. */
export function not2<A, B>(predicate: Predicate2Like<A, B>): Predicate2<A, B> {
  checkFunction(predicate);
  return (first, second) => !accepts(predicate(first, second));
}

/** The opposite of a predicate. */
export function not<T>(predicate: PredicateLike<T>): Visitor<T> {
  checkFunction(predicate);
  return (each) => !accepts(predicate(each));
}

/** A visitor that calls `procedure` with one argument and never stops. */
export function visiting<T>(procedure: (each: T) => void): Visitor<T> {
  checkFunction(procedure);
  return (each) => {
    procedure(each);
    return false;
  };
}

/** A visitor that calls `procedure` with two arguments and never stops. */
export function visiting2<A, B>(procedure: (first: A, second: B) => void): Predicate2<A, B> {
  checkFunction(procedure);
  return (first, second) => {
    procedure(first, second);
    return false;
  };
}

export function identity<T>(value: T): T {
  return value;
}
