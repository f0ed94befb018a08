// Adapts users' callbacks to the shapes that traversals take. Each adapter first checks that it was given a function.
import type { Predicate2 } from '@rich-collections/api';
import { checkFunction } from './checks.js';
import type { Visitor } from './traversal.js';

/** The one-argument callback of a `…With` method. */
export function withParameter<T, P, R>(fn: (each: T, parameter: P) => R, parameter: P): (each: T) => R {
  checkFunction(fn);
  return (each) => fn(each, parameter);
}

/** The opposite of a predicate of two arguments. */
export function not2<A, B>(predicate: Predicate2<A, B>): Predicate2<A, B> {
  checkFunction(predicate);
  return (first, second) => !predicate(first, second);
}

/** The opposite of a predicate. */
export function not<T>(predicate: (each: T) => boolean): Visitor<T> {
  checkFunction(predicate);
  return (each) => !predicate(each);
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
