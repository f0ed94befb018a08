// Makes functions of one argument.
import type { Function1 } from '@rich-collections/api';
import { checkEntry } from '../support/bulk-arguments.js';
import { checkFunction, illegal } from '../support/checks.js';
import { withRecipe } from '../values/recipe.js';

function described<F extends object>(name: string, args: readonly unknown[], fn: F): F {
  return withRecipe(`Functions.${name}`, args, fn);
}

/** Gives its argument back. */
export function identity(): <T>(each: T) => T {
  return described('identity', [], <T>(each: T) => each);
}

/** Gives `value`, whatever its argument. */
export function constant<V>(value: V): (each?: unknown) => V {
  return described('constant', [value], () => value);
}

/** Applies `first`, then `second` to its result. */
export function chain<A, B, C>(first: Function1<A, B>, second: Function1<B, C>): Function1<A, C>;
/** Applies three functions from left to right. */
export function chain<A, B, C, D>(
  first: Function1<A, B>,
  second: Function1<B, C>,
  third: Function1<C, D>,
): Function1<A, D>;
/** Applies any number of functions from left to right. */
export function chain<T>(...fns: Function1<T, T>[]): Function1<T, T>;
export function chain<T>(...fns: Function1<T, T>[]): Function1<T, T> {
  fns.forEach(checkFunction);
  return described('chain', fns, (each: T) => fns.reduce((sofar, fn) => fn(sofar), each));
}

/**
 * Like `fn`, but null and undefined pass through unchanged.
 * @example titles.collect(Functions.nullSafe((title: string) => title.length));
 */
export function nullSafe<T, R>(
  fn: Function1<T, R>,
): <E extends T | null | undefined>(each: E) => R | Extract<E, null | undefined>;
/** Like `fn`, but null and undefined give `replacement`. */
export function nullSafe<T, R, D = R>(fn: Function1<T, R>, replacement: D): Function1<T | null | undefined, R | D>;
export function nullSafe<T>(fn: Function1<T, unknown>, ...replacement: [] | [unknown]): Function1<T, unknown> {
  checkFunction(fn);
  return described('nullSafe', [fn, ...replacement], (each: T) => {
    if (each !== null && each !== undefined) return fn(each);
    return replacement.length === 0 ? each : replacement[0];
  });
}

/** Squares an integer. It throws `IllegalArgumentError` unless both argument and result are safe integers. */
export function squaredInteger(): Function1<number, number> {
  return described('squaredInteger', [], (each: number) => {
    if (!Number.isSafeInteger(each) || !Number.isSafeInteger(each * each)) {
      throw illegal('an integer whose square is a safe integer', each);
    }
    return each * each;
  });
}

/** Gives the first value of a pair. */
export function firstOfPair(): <A>(pair: readonly [A, unknown]) => A {
  return described('firstOfPair', [], <A>(pair: readonly [A, unknown]) => checkEntry(pair)[0]);
}

/** Gives the second value of a pair. */
export function secondOfPair(): <B>(pair: readonly [unknown, B]) => B {
  return described('secondOfPair', [], <B>(pair: readonly [unknown, B]) => checkEntry(pair)[1]);
}
