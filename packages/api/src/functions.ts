/** Answers yes or no for an element. */
export type Predicate<T> = (each: T) => boolean;

/** Answers yes or no for two values: an element and a parameter, or a key and its value. */
export type Predicate2<A, B> = (first: A, second: B) => boolean;

/** Any value that is read as truthy or falsy, except a promise, which would always count as yes. */
export type BooleanLike =
  boolean | string | number | bigint | symbol | null | undefined | (object & { readonly then?: undefined });

/** What a method takes as a {@link Predicate}: its answer may be any truthy or falsy value, but not a promise. */
export type PredicateLike<T> = (each: T) => BooleanLike;

/** What a method takes as a {@link Predicate2}: its answer may be any truthy or falsy value, but not a promise. */
export type Predicate2Like<A, B> = (first: A, second: B) => BooleanLike;

/**
 * The global `Boolean`, given as a predicate. The second signature keeps the compiler from inferring `unknown` elements
 * from the first, for a subclass that overrides a method with fewer overloads.
 */
export type BooleanFunction = BooleanConstructor & Predicate<never>;

/** `T` without its falsy members: the elements that `Boolean` accepts as a predicate. */
export type Truthy<T> = Exclude<T, false | '' | 0 | 0n | null | undefined>;

/** A predicate that narrows the type of the elements it accepts. */
export type TypeGuard<T, S extends T> = (each: T) => each is S;

/** Supplies a value. */
export type Function0<R> = () => R;

/** Turns one value into another. */
export type Function1<T, R> = (each: T) => R;

/** Turns two values into one. */
export type Function2<A, B, R> = (first: A, second: B) => R;

/** Turns three values into one. */
export type Function3<A, B, C, R> = (first: A, second: B, third: C) => R;

/** Acts on an element. What it returns is ignored. */
export type Procedure<T> = (each: T) => void;

/**
 * A {@link Function1} where an array's method would also pass an index. `_Hint` says which method does, and is there for
 * the compiler to print when it refuses a callback with two parameters.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Only error messages use it.
export type Unindexed<T, R, _Hint> = (each: T) => R;

/** Acts on two values. What it returns is ignored. */
export type Procedure2<A, B> = (first: A, second: B) => void;

/** Negative if `a` sorts first, positive if `b` does, and zero or NaN for a tie. A boolean result is refused. */
export type Comparator<T> = (a: T, b: T) => number;

/** A class, abstract or not, whose instances are `T`. */
export type Class<T> = abstract new (...args: never) => T;

/** An object with a natural order of its own. */
export interface Comparable<T> {
  /** Negative if this sorts before `other`, positive if after, zero for a tie. */
  compareTo(other: T): number;
}

/** Replaces the equality rule for the elements of a set or bag, or the keys of a map. */
export interface HashingStrategy<T> {
  /** Whether the two count as the same element. */
  equals(a: T, b: T): boolean;
  /** A number that is the same for any two values that `equals` finds equal. */
  hashCode(value: T): number;
}
