/**
 * Recognises collections and reads their contents. It goes by `kind`, public methods and brands, never by class, so it
 * works for any loaded copy of the library, for users' own collections, and for native ones from another realm.
 */
import type { KindName, Partition } from '@rich-collections/api';
import { brandNameOf, hasBrand } from './brands.js';
import { isKindName, KINDS, type KindFacts, type KindInterfaces, type KindWith, type StoredKind } from './kinds.js';

/** An element and how many times in a row it occurs. A bag is read as runs, so large counts take no extra time. */
export type Run = readonly [element: unknown, count: number];

export type Entry = readonly [key: unknown, value: unknown];

/** Reading a global is slow in Jest's sandbox. */
const { isView } = ArrayBuffer;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function hasMethod<N extends PropertyKey>(
  value: unknown,
  name: N,
): value is Record<N, (argument?: unknown) => unknown> {
  return isObject(value) && typeof Reflect.get(value, name) === 'function';
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'string' || hasMethod(value, Symbol.iterator);
}

export function classNameOf(value: object): string {
  return Object.getPrototypeOf(value)?.constructor?.name || 'Object';
}

/** What a message calls the type of `value`. A branded value has the same name in minified code. */
export function typeNameOf(value: object): string {
  return brandNameOf(value) ?? classNameOf(value);
}

/** Whether `value` is of the built-in class `name`, in any realm. */
export function isBuiltIn(value: unknown, name: string): boolean {
  return isObject(value) && Object.prototype.toString.call(value) === `[object ${name}]`;
}

/** Whether `value` is one of this library's collections or lazy iterables. */
export function isRich(value: unknown): value is KindInterfaces[KindName] {
  return isObject(value) && 'kind' in value && isKindName(value.kind) && isIterable(value) && hasMethod(value, 'size');
}

/**
 * Whether `value` is of a kind for which `fact` is `expected`. It narrows to the interfaces of all such kinds, so the
 * compiler checks that a new kind has the methods which the caller goes on to use.
 */
export function hasFact<Fact extends keyof KindFacts, const Value extends KindFacts[Fact]>(
  value: unknown,
  fact: Fact,
  expected: Value,
): value is KindInterfaces[KindWith<Fact, Value>] {
  if (!isRich(value)) return false;
  const facts: KindFacts = KINDS[value.kind];
  return facts[fact] === expected;
}

export function isLazy(value: unknown): value is KindInterfaces[KindWith<'holdsContents', false>] {
  return hasFact(value, 'holdsContents', false);
}

export function isMap(value: unknown): value is KindInterfaces[KindWith<'valuesPerKey', 'one'>] {
  return hasFact(value, 'valuesPerKey', 'one');
}

export function isMultimap(value: unknown): value is KindInterfaces[KindWith<'valuesPerKey', 'many'>] {
  return hasFact(value, 'valuesPerKey', 'many');
}

export function countsRepeats(value: unknown): value is KindInterfaces[KindWith<'repeats', 'counted'>] {
  return hasFact(value, 'repeats', 'counted');
}

/** Whether `value` is a lazy iterable, an iterator or an asynchronous iterable: reading it may use it up, or never end. */
export function isOpenEnded(value: unknown): boolean {
  return isLazy(value) || (hasMethod(value, 'next') && isIterable(value)) || hasMethod(value, Symbol.asyncIterator);
}

/** Whether `value` is a pattern of Jest's or Vitest's, such as `expect.any(Number)`. */
export function isAsymmetricMatcher(value: unknown): boolean {
  return hasMethod(value, 'asymmetricMatch');
}

/** Whether `value` is a pair or a triple. */
export function isTuple(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && 'getTwo' in value;
}

/** Whether `value` comes from `Records.of`. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return hasBrand(value, 'rich-collections.record');
}

/** Whether `value` comes from `partition`. A user's own partition has no brand, so its members identify it. */
export function isPartition(value: unknown): value is Partition<unknown> {
  if (hasBrand(value, 'rich-collections.partition')) return true;
  return hasMethod(value, 'getSelected') && hasMethod(value, 'getRejected') && 'selected' in value;
}

/** Whether `value` comes from `asReadonlySet` or `asReadonlyMap`. */
export function isReadonlyView(value: unknown): value is ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> {
  return hasBrand(value, 'rich-collections.set-view') || hasBrand(value, 'rich-collections.map-view');
}

/** Whether `value` is a native Map, or a view from `asReadonlyMap`. */
export function isNativeMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return isBuiltIn(value, 'Map') || hasBrand(value, 'rich-collections.map-view');
}

/** Whether `value` is a native Set, or a view from `asReadonlySet`. */
export function isNativeSet(value: unknown): value is ReadonlySet<unknown> {
  return isBuiltIn(value, 'Set') || hasBrand(value, 'rich-collections.set-view');
}

/** Whether `value` is an array or a typed array. */
export function isArray(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || (isView(value) && 'length' in value);
}

/** The kind of a collection, native Set or native Map. Arrays, lazy iterables and other iterables have none. */
export function kindOf(value: unknown): StoredKind | undefined {
  if (isRich(value)) return isLazy(value) ? undefined : value.kind;
  if (isNativeMap(value)) return 'map';
  return isNativeSet(value) ? 'set' : undefined;
}

/** The facts about the `kindOf` a value, if it has one. */
export function factsOf(value: unknown): KindFacts | undefined {
  const kind = kindOf(value);
  return kind && KINDS[kind];
}

/** The size of a collection or array. Any other iterable may be endless or single-use, and gives `undefined`. */
export function sizeOf(value: unknown): number | undefined {
  if (isArray(value)) return value.length;
  if (isRich(value)) return isLazy(value) ? undefined : value.size();
  return isNativeMap(value) || isNativeSet(value) ? value.size : undefined;
}

/** Whether `value` is a collection or an array, which can be traversed any number of times. */
export function isStored(value: unknown): value is Iterable<unknown> {
  return sizeOf(value) !== undefined;
}

/** The elements in order. Those of a native Map are its values, as for this library's maps. */
export function* runsOf(values: Iterable<unknown>): Generator<Run, void> {
  if (countsRepeats(values)) for (const each of values.distinctView()) yield [each, values.occurrencesOf(each)];
  else for (const each of isNativeMap(values) ? values.values() : values) yield [each, 1];
}

/** A map's keys with their values, or a multimap's with their collections of values. */
export function entriesOf(value: unknown): Iterable<Entry> | undefined {
  if (isMultimap(value)) return value.keyMultiValuePairsView();
  return isMap(value) || isNativeMap(value) ? value.entries() : undefined;
}

/** The first `count` of `values`, reading no further. `count` must be at least 1. */
export function firstOf<T>(values: Iterable<T>, count: number): T[] {
  const first: T[] = [];
  for (const each of values) if (first.push(each) >= count) break;
  return first;
}
