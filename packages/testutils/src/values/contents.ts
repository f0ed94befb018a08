/**
 * Recognises collections and reads their contents. It goes by `kind` and the public methods, never by class, so it
 * serves any loaded copy of the library, users' own collections, and natives from another realm.
 */
import type { Bag, KindName, ListIterable, MapIterable, Multimap, RichIterable } from '@rich-collections/api';

/** An element and how often it comes in a row, so that a bag costs its distinct elements whatever its counts. */
export type Run = readonly [element: unknown, count: number];

export type Entry = readonly [key: unknown, value: unknown];

interface Kinds {
  list: ListIterable<unknown>;
  set: RichIterable<unknown>;
  bag: Bag<unknown>;
  stack: RichIterable<unknown>;
  map: MapIterable<unknown, unknown>;
  multimap: Multimap<unknown, unknown>;
  lazy: RichIterable<unknown>;
}

/** The kinds that hold their contents. */
export type StoredKind = Exclude<KindName, 'lazy'>;

const KINDS: readonly unknown[] = ['list', 'set', 'bag', 'stack', 'map', 'multimap', 'lazy'] satisfies KindName[];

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

/** Whether `value` is of the built-in class `name`, in any realm. */
export function isBuiltIn(value: unknown, name: string): boolean {
  return isObject(value) && Object.prototype.toString.call(value) === `[object ${name}]`;
}

/** Whether `value` is one of this library's collections or lazy iterables. */
export function isRich(value: unknown): value is Kinds[KindName] {
  return isIterable(value) && hasMethod(value, 'size') && 'kind' in value && KINDS.includes(value.kind);
}

export function isKind<K extends KindName>(value: unknown, kind: K): value is Kinds[K] {
  return isRich(value) && value.kind === kind;
}

/** Whether `value` is a pair or a triple. */
export function isTuple(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && 'getTwo' in value;
}

/** Whether `value` comes from `Records.of`, which marks the prototype. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return isObject(value) && Object.getPrototypeOf(value)?.['rich-collections.record'] === true;
}

/** Whether `value` comes from `asReadonlySet` or `asReadonlyMap`. */
export function isReadonlyView(value: unknown): value is ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> {
  return hasMethod(value, 'has') && ['ReadonlySetView', 'ReadonlyMapView'].includes(classNameOf(value));
}

export function isNativeMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return isBuiltIn(value, 'Map') || (isReadonlyView(value) && 'get' in value);
}

export function isNativeSet(value: unknown): value is ReadonlySet<unknown> {
  return isBuiltIn(value, 'Set') || (isReadonlyView(value) && !('get' in value));
}

/** Whether `value` is an array or a typed array. */
export function isArray(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The kind of a collection, native Set or native Map. Arrays, lazy iterables and other iterables have none. */
export function kindOf(value: unknown): StoredKind | undefined {
  if (isRich(value)) return value.kind === 'lazy' ? undefined : value.kind;
  if (isNativeMap(value)) return 'map';
  return isNativeSet(value) ? 'set' : undefined;
}

/** The size of what holds its elements. Anything else may be endless or one-shot, and gives `undefined`. */
export function sizeOf(value: unknown): number | undefined {
  if (isArray(value)) return value.length;
  if (isRich(value)) return value.kind === 'lazy' ? undefined : value.size();
  return isNativeMap(value) || isNativeSet(value) ? value.size : undefined;
}

/** Whether `value` holds its elements, and so can be traversed at will. */
export function isStored(value: unknown): value is Iterable<unknown> {
  return sizeOf(value) !== undefined;
}

/** The elements in order. Those of a native Map are its values, as for this library's maps. */
export function* runsOf(values: Iterable<unknown>): Generator<Run, void> {
  if (isKind(values, 'bag')) for (const each of values.distinctView()) yield [each, values.occurrencesOf(each)];
  else for (const each of isNativeMap(values) ? values.values() : values) yield [each, 1];
}

/** A map's keys with their values, or a multimap's with their collections of values. */
export function entriesOf(value: unknown): Iterable<Entry> | undefined {
  if (isKind(value, 'multimap')) return value.keyMultiValuePairsView();
  return isKind(value, 'map') || isNativeMap(value) ? value.entries() : undefined;
}

/** The first `count` of `values`, which is at least 1, pulling no more. */
export function firstOf<T>(values: Iterable<T>, count: number): T[] {
  const first: T[] = [];
  for (const each of values) if (first.push(each) >= count) break;
  return first;
}
