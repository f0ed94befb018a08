import type {
  Bag,
  ElementIterator,
  Entries,
  KindName,
  MapIterable,
  Multimap,
  Predicate,
  Predicate2,
  RichIterable,
  Target,
} from '@rich-collections/api';
import { checkFunction, checkIterable, illegal } from './checks.js';
import { append, checkFits } from './limits.js';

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

/** The kind of one of this library's collections, from any loaded copy of it; undefined for anything else. */
export function kindOf(value: unknown): KindName | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const { kind, size, notEmpty }: Partial<RichIterable<unknown>> = value;
  return typeof size === 'function' && typeof notEmpty === 'function' ? kind : undefined;
}

export function isRichIterable<T>(values: Iterable<T>): values is RichIterable<T> {
  const kind = kindOf(values);
  return kind !== undefined && kind !== 'multimap';
}

export function isBag<T>(values: Iterable<T>): values is Bag<T> {
  return kindOf(values) === 'bag';
}

export function isMap<K, V>(value: unknown): value is MapIterable<K, V> {
  return kindOf(value) === 'map';
}

export function isMultimap<K, V>(value: unknown): value is Multimap<K, V> {
  return kindOf(value) === 'multimap';
}

/** An array that its owner gives away, so that a bulk change can take it over in place of a copy. */
export class Surrendered<T> implements Iterable<T> {
  constructor(readonly elements: T[]) {}

  [Symbol.iterator](): Iterator<T> {
    return this.elements.values();
  }
}

/**
 * The elements of `values` in a new array without holes. A bulk change starts with this, so that an iterable that
 * throws changes nothing and `x.addAll(x)` works.
 */
export function arrayOf<T>(values: Iterable<T>): T[] {
  if (values instanceof Surrendered) return values.elements;
  if (isRichIterable(values)) return values.toArray();
  if (Array.isArray(values)) {
    checkFits(values.length);
    return [...values];
  }
  const elements: T[] = [];
  traverseIterable(values, (each) => append(elements, each));
  return elements;
}

export function checkEntry<K, V>(entry: readonly [K, V]): readonly [K, V] {
  if (!Array.isArray(entry) || entry.length !== 2) throw illegal('a [key, value] pair', entry);
  return entry;
}

/** The checked entries of `entries` in a new array. One of our maps iterates over its values, so it is asked for them. */
export function entriesOf<K, V>(entries: Entries<K, V>): (readonly [K, V])[] {
  const pairs = kindOf(entries) === 'map' && 'entries' in entries ? entries.entries() : entries;
  // What is not one of our maps is the other member of the union; arrayOf checks that at run time.
  return arrayOf(pairs as Iterable<readonly [K, V]>).map(checkEntry);
}

/** Adds `elements` to `target`: all or none if it is one of our collections. */
export function addAllTo<T, R extends Target<T>>(target: R, elements: Iterable<T>): R {
  if (kindOf(target) !== undefined && 'addAll' in target && typeof target.addAll === 'function')
    target.addAll(elements);
  else
    for (const each of target instanceof Set && isBag(elements) ? elements.distinctView() : elements) target.add(each);
  return target;
}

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
