// Makes predicates. Equality is the default rule, and comparisons follow the natural order.
import {
  equals,
  type Class,
  type Function1,
  type Predicate,
  type PredicateLike,
  type TypeGuard,
} from '@rich-collections/api';
import { compareNaturally } from '../ordering/order.js';
import { membershipTest } from '../storage/hash/members.js';
import { keysOf } from '../support/bulk-arguments.js';
import { accepts, not as opposite } from '../support/callbacks.js';
import { checkClass, checkFunction, checkOneIterable, illegal } from '../support/checks.js';
import { isRichIterable, KINDS } from '../support/kinds.js';
import { traverseIterable } from '../traversal/iterators.js';
import { withRecipe } from '../values/recipe.js';

function described<P extends object>(name: string, args: readonly unknown[], predicate: P): P {
  return withRecipe(`Predicates.${name}`, args, predicate);
}

/** Accepts what equals `expected`. */
export function equal<T>(expected: NoInfer<T>): Predicate<T> {
  return described('equal', [expected], (each: T) => equals(each, expected));
}

/** Accepts what does not equal `unwanted`. */
export function notEqual<T>(unwanted: NoInfer<T>): Predicate<T> {
  return described('notEqual', [unwanted], (each: T) => !equals(each, unwanted));
}

/** Accepts `expected` itself, by `Object.is`. */
export function sameAs<T>(expected: NoInfer<T>): Predicate<T> {
  return described('sameAs', [expected], (each: T) => Object.is(each, expected));
}

/** Accepts anything but `unwanted` itself, by `Object.is`. */
export function notSameAs<T>(unwanted: NoInfer<T>): Predicate<T> {
  return not(sameAs<T>(unwanted));
}

/** Accepts what comes after `bound` in natural order. */
export function greaterThan<T>(bound: T): Predicate<T> {
  return described('greaterThan', [bound], (each: T) => compareNaturally(each, bound) > 0);
}

/** Accepts what comes after, or ties with, `bound` in natural order. */
export function greaterThanOrEqualTo<T>(bound: T): Predicate<T> {
  return described('greaterThanOrEqualTo', [bound], (each: T) => compareNaturally(each, bound) >= 0);
}

/** Accepts what comes before `bound` in natural order. */
export function lessThan<T>(bound: T): Predicate<T> {
  return described('lessThan', [bound], (each: T) => compareNaturally(each, bound) < 0);
}

/** Accepts what comes before, or ties with, `bound` in natural order. */
export function lessThanOrEqualTo<T>(bound: T): Predicate<T> {
  return described('lessThanOrEqualTo', [bound], (each: T) => compareNaturally(each, bound) <= 0);
}

function checkRange(low: unknown, high: unknown): void {
  if (compareNaturally(low, high) > 0) throw illegal('a low bound that does not come after the high one', [low, high]);
}

/**
 * Accepts what lies from `low` to `high`, both included.
 * @throws IllegalArgumentError if `low` comes after `high`.
 */
export function betweenInclusive<T>(low: T, high: T): Predicate<T> {
  checkRange(low, high);
  const isBetween = (each: T): boolean => compareNaturally(each, low) >= 0 && compareNaturally(each, high) <= 0;
  return described('betweenInclusive', [low, high], isBetween);
}

/**
 * Accepts what lies strictly between `low` and `high`.
 * @throws IllegalArgumentError if `low` comes after `high`.
 */
export function betweenExclusive<T>(low: T, high: T): Predicate<T> {
  checkRange(low, high);
  const isBetween = (each: T): boolean => compareNaturally(each, low) > 0 && compareNaturally(each, high) < 0;
  return described('betweenExclusive', [low, high], isBetween);
}

/**
 * Accepts what lies from `low`, which is included, up to `high`, which is not.
 * @throws IllegalArgumentError if `low` comes after `high`.
 */
export function betweenInclusiveFrom<T>(low: T, high: T): Predicate<T> {
  checkRange(low, high);
  const isBetween = (each: T): boolean => compareNaturally(each, low) >= 0 && compareNaturally(each, high) < 0;
  return described('betweenInclusiveFrom', [low, high], isBetween);
}

/**
 * Accepts what comes after `low`, up to and including `high`.
 * @throws IllegalArgumentError if `low` comes after `high`.
 */
export function betweenInclusiveTo<T>(low: T, high: T): Predicate<T> {
  checkRange(low, high);
  const isBetween = (each: T): boolean => compareNaturally(each, low) > 0 && compareNaturally(each, high) <= 0;
  return described('betweenInclusiveTo', [low, high], isBetween);
}

/** The test for being among `values`, and what to rebuild it from. A set or bag answers by its own rule. */
function membership<T>(values: Iterable<T>): [Iterable<T>, Predicate<T>] {
  if (isRichIterable(values) && KINDS[values.kind].indexesElements) {
    return [values, (each) => values.contains(each)];
  }
  const elements = keysOf(values);
  return [elements, membershipTest(elements)];
}

/** Accepts what is among `values`, in O(1). One of this library's sets or bags is asked live; anything else is copied. */
function isIn<T>(values: Iterable<NoInfer<T>>, ...extra: []): Predicate<T> {
  checkOneIterable(values, extra);
  const [members, isMember] = membership(values);
  return described('in', [members], isMember);
}
export { isIn as in };

/** Accepts what `Predicates.in(values)` does not. */
export function notIn<T>(values: Iterable<NoInfer<T>>, ...extra: []): Predicate<T> {
  checkOneIterable(values, extra);
  const [members, isMember] = membership(values);
  return described('notIn', [members], opposite(isMember));
}

/** Accepts null and undefined. */
export function isNull(): <T>(each: T) => each is Extract<T, null | undefined> {
  return described(
    'isNull',
    [],
    <T>(each: T): each is Extract<T, null | undefined> => each === null || each === undefined,
  );
}

/**
 * Accepts anything but null and undefined.
 * @example Lists.mutable.with(1, null).select(Predicates.notNull()); // a MutableList<number>
 */
export function notNull(): <T>(each: T) => each is NonNullable<T> {
  return described('notNull', [], <T>(each: T): each is NonNullable<T> => each !== null && each !== undefined);
}

/** Accepts what is `instanceof` the class. */
export function instanceOf<S>(type: Class<S>): TypeGuard<unknown, S> {
  checkClass(type);
  return described('instanceOf', [type], (each: unknown): each is S => each instanceof type);
}

/** Accepts what is not `instanceof` the class, and narrows to that. */
export function notInstanceOf<S>(type: Class<S>): <E>(each: E) => each is Exclude<E, S> {
  return not(instanceOf(type));
}

/** Accepts everything. */
export function alwaysTrue(): Predicate<unknown> {
  return described('alwaysTrue', [], () => true);
}

/** Accepts nothing. */
export function alwaysFalse(): Predicate<unknown> {
  return described('alwaysFalse', [], () => false);
}

/** Accepts what both guards do, and narrows by both. */
export function and<T, A extends T, B extends A>(first: TypeGuard<T, A>, second: TypeGuard<A, B>): TypeGuard<T, B>;
/**
 * Accepts what the guard and then all the predicates do. It narrows what it accepts, for `select` and `detect`; what
 * it rejects may be an `S` too, so give `reject` and `partition` the result as a `Predicate<T>`.
 */
export function and<T, S extends T>(guard: TypeGuard<T, S>, ...predicates: PredicateLike<S>[]): TypeGuard<T, S>;
/** Accepts what all the predicates do, asking no more of them than it needs. */
export function and<T>(...predicates: PredicateLike<T>[]): Predicate<T>;
export function and<T>(...predicates: PredicateLike<T>[]): Predicate<T> {
  predicates.forEach(checkFunction);
  return described('and', predicates, (each: T) => predicates.every((predicate) => accepts(predicate(each))));
}

/** Accepts what either guard does, and narrows to their union. */
export function or<T, A extends T, B extends T>(first: TypeGuard<T, A>, second: TypeGuard<T, B>): TypeGuard<T, A | B>;
/** Accepts what any of the predicates does, asking no more of them than it needs. */
export function or<T>(...predicates: PredicateLike<T>[]): Predicate<T>;
export function or<T>(...predicates: PredicateLike<T>[]): Predicate<T> {
  predicates.forEach(checkFunction);
  return described('or', predicates, (each: T) => predicates.some((predicate) => accepts(predicate(each))));
}

/** Accepts what the guard does not, and narrows to that. */
export function not<T, S extends T>(guard: TypeGuard<T, S>): <E extends T>(each: E) => each is Exclude<E, S>;
/** Accepts what `predicate` does not. */
export function not<T>(predicate: PredicateLike<T>): Predicate<T>;
export function not<T>(predicate: PredicateLike<T>): Predicate<T> {
  return described('not', [predicate], opposite(predicate));
}

/**
 * Accepts an element if `predicate` accepts the result of `fn` for it.
 * @example flights.select(Predicates.attributePredicate((flight) => flight.delay, Predicates.greaterThan(15)));
 */
export function attributePredicate<T, V>(fn: Function1<T, V>, predicate: PredicateLike<V>): Predicate<T> {
  checkFunction(fn);
  checkFunction(predicate);
  return described('attributePredicate', [fn, predicate], (each: T) => accepts(predicate(fn(each))));
}

/** Accepts an element if the result of `fn` for it equals `expected`. */
export function attributeEqual<T, V>(fn: Function1<T, V>, expected: NoInfer<V>): Predicate<T> {
  return attributePredicate(fn, equal<V>(expected));
}

/** Accepts an element if the result of `fn` for it is among `values`. */
export function attributeIn<T, V>(fn: Function1<T, V>, values: Iterable<NoInfer<V>>, ...extra: []): Predicate<T> {
  checkOneIterable(values, extra);
  return attributePredicate(fn, isIn<V>(values));
}

/** Accepts an element unless the result of `fn` for it equals `unwanted`. */
export function attributeNotEqual<T, V>(fn: Function1<T, V>, unwanted: NoInfer<V>): Predicate<T> {
  return attributePredicate(fn, notEqual<V>(unwanted));
}

/** Accepts an element unless the result of `fn` for it is among `values`. */
export function attributeNotIn<T, V>(fn: Function1<T, V>, values: Iterable<NoInfer<V>>, ...extra: []): Predicate<T> {
  checkOneIterable(values, extra);
  return attributePredicate(fn, notIn<V>(values));
}

/** Accepts an element if `fn` gives null or undefined for it. */
export function attributeIsNull<T>(fn: Function1<T, unknown>): Predicate<T> {
  return attributePredicate(fn, isNull());
}

/** Accepts an element unless `fn` gives null or undefined for it. */
export function attributeNotNull<T>(fn: Function1<T, unknown>): Predicate<T> {
  return attributePredicate(fn, notNull());
}

/** Accepts an element if the result of `fn` for it comes after `bound` in natural order. */
export function attributeGreaterThan<T, V>(fn: Function1<T, V>, bound: NoInfer<V>): Predicate<T> {
  return attributePredicate(fn, greaterThan<V>(bound));
}

/** Accepts an element if the result of `fn` for it comes after, or ties with, `bound` in natural order. */
export function attributeGreaterThanOrEqualTo<T, V>(fn: Function1<T, V>, bound: NoInfer<V>): Predicate<T> {
  return attributePredicate(fn, greaterThanOrEqualTo<V>(bound));
}

/** Accepts an element if the result of `fn` for it comes before `bound` in natural order. */
export function attributeLessThan<T, V>(fn: Function1<T, V>, bound: NoInfer<V>): Predicate<T> {
  return attributePredicate(fn, lessThan<V>(bound));
}

/** Accepts an element if the result of `fn` for it comes before, or ties with, `bound` in natural order. */
export function attributeLessThanOrEqualTo<T, V>(fn: Function1<T, V>, bound: NoInfer<V>): Predicate<T> {
  return attributePredicate(fn, lessThanOrEqualTo<V>(bound));
}

/**
 * Accepts an iterable if `predicate` accepts one of its elements, and reads no further than that one.
 * @example orders.select(Predicates.attributePredicate((order) => order.prices, Predicates.anySatisfy(isHigh)));
 */
export function anySatisfy<T>(predicate: PredicateLike<T>): Predicate<Iterable<T>> {
  checkFunction(predicate);
  const isAccepted = (each: T): boolean => accepts(predicate(each));
  // A bag answers for itself, as it need not visit each repeat.
  return described('anySatisfy', [predicate], (values: Iterable<T>) =>
    isRichIterable(values) ? values.anySatisfy(isAccepted) : traverseIterable(values, isAccepted),
  );
}

/** Accepts an iterable if `predicate` accepts all of its elements, and so accepts an empty one. */
export function allSatisfy<T>(predicate: PredicateLike<T>): Predicate<Iterable<T>> {
  return noneSatisfy(not(predicate));
}

/** Accepts an iterable if `predicate` accepts none of its elements, and so accepts an empty one. */
export function noneSatisfy<T>(predicate: PredicateLike<T>): Predicate<Iterable<T>> {
  return not(anySatisfy(predicate));
}
