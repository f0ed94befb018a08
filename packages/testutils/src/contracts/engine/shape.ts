/**
 * The reference model, made of plain arrays. The contents of a collection are an array in its order of iteration: of
 * its elements, or of `[key, value]` entries for a map or multimap.
 */
import { equals, type Comparator, type Form, type KindName } from '@rich-collections/api';
import { groupsEqualElements, isKeyedKind, isKindName, KINDS } from '../../values/kinds.js';

/** The order of iteration: that of insertion, that of a comparator, or any that stays until the next change. */
export type Order<T> = 'insertion' | 'unspecified' | Comparator<T>;

export type Contents = readonly unknown[];
export type Entry = readonly [unknown, unknown];

/** All that the model knows of a collection, apart from its contents. */
export interface Shape {
  readonly kind: KindName;
  /** A lazy iterable has none. */
  readonly form?: Form;
  readonly order?: Order<unknown>;
  readonly alias?: (sample: unknown) => unknown;
  /** For a multimap, the collection that each key's values are in. */
  readonly values?: Shape;
}

export const LAZY: Shape = { kind: 'lazy' };

export function isKeyed({ kind }: Shape): boolean {
  return isKeyedKind(kind);
}

export function isMapShape({ kind }: Shape): boolean {
  return KINDS[kind].valuesPerKey === 'one';
}

export function isMultimapShape({ kind }: Shape): boolean {
  return KINDS[kind].valuesPerKey === 'many';
}

export function isLazyShape({ kind }: Shape): boolean {
  return !KINDS[kind].holdsContents;
}

/** Whether it has `asReversed`, `reverseForEach` and the like. */
export function isReversible(shape: Shape): boolean {
  return KINDS[shape.kind].isIndexed || (isSorted(shape) && !isKeyed(shape));
}

/** Turns the order in which items are added into the order of iteration, or the other way round. */
export function flippedIfNewestFirst<T>({ kind }: Shape, items: readonly T[]): T[] {
  return KINDS[kind].iteratesNewestFirst ? reversed(items) : items.slice();
}

export function isSorted({ order }: Shape): boolean {
  return typeof order === 'function';
}

/** A priority queue is the one list that has a comparator. */
export function isPriorityQueue(shape: Shape): boolean {
  return KINDS[shape.kind].isIndexed && isSorted(shape);
}

export function isUnordered(shape: Shape): boolean {
  return (shape.values ?? shape).order === 'unspecified';
}

/** The contents of a map or multimap, which are entries. */
export function asEntries(contents: Contents): readonly Entry[] {
  return contents as readonly Entry[];
}

export function keyOf([key]: Entry): unknown {
  return key;
}

export function valueOf([, value]: Entry): unknown {
  return value;
}

export function indexIn(values: Contents, value: unknown): number {
  return values.findIndex((each) => equals(each, value));
}

export function isAmong(values: Contents): (value: unknown) => boolean {
  return (value) => indexIn(values, value) >= 0;
}

export function not<T>(predicate: (each: T) => boolean): (each: T) => boolean {
  return (each) => !predicate(each);
}

export function reversed<T>(items: readonly T[]): T[] {
  return items.slice().reverse();
}

export function spliced<T>(items: readonly T[], index: number, count: number, added: readonly T[] = []): T[] {
  return [...items.slice(0, index), ...added, ...items.slice(index + count)];
}

export function withoutFirst(elements: Contents, element: unknown): Contents {
  const index = indexIn(elements, element);
  return index < 0 ? elements : spliced(elements, index, 1);
}

/** A stable sort that, unlike the native one, also passes undefined elements to `compare`. */
export function sorted<T>(items: readonly T[], compare: (a: T, b: T) => number): T[] {
  const positions = items.map((_, index) => index).sort((a, b) => compare(items[a], items[b]));
  return positions.map((index) => items[index]);
}

/** Each distinct key with its items, in the order in which the keys first appear. */
export function grouped<T>(items: readonly T[], keyFn: (item: T) => unknown = (item) => item): [unknown, T[]][] {
  const groups: [unknown, T[]][] = [];
  for (const item of items) {
    const key = keyFn(item);
    const group = groups.find((each) => equals(each[0], key));
    if (group === undefined) groups.push([key, [item]]);
    else group[1].push(item);
  }
  return groups;
}

export function distinct<T>(items: readonly T[], keyFn?: (item: T) => unknown): T[] {
  return grouped(items, keyFn).map((group) => group[1][0]);
}

/** Each key of a multimap with its values. */
export function valuesByKey(contents: Contents): [unknown, unknown[]][] {
  return grouped(asEntries(contents), keyOf).map(([key, entries]) => [key, entries.map(valueOf)]);
}

/** The contents of a collection of that shape, once `items` have been added to it in order. */
export function contentsAfterAdding(shape: Shape, items: Contents): Contents {
  const { kind, order, values } = shape;
  if (values !== undefined) {
    return valuesByKey(items).flatMap(([key, group]) =>
      contentsAfterAdding(values, group).map((value) => [key, value]),
    );
  }
  if (!isMapShape(shape) && !groupsEqualElements(kind))
    return typeof order === 'function' ? sorted(items, order) : items;
  const unsorted: [unknown, Contents][] = isMapShape(shape) ? valuesByKey(items) : grouped(items);
  const groups = typeof order === 'function' ? sorted(unsorted, (a, b) => order(a[0], b[0])) : unsorted;
  if (isMapShape(shape)) return groups.map(([key, group]) => [key, group.at(-1)]);
  return KINDS[kind].repeats === 'dropped' ? groups.map(keyOf) : groups.flatMap((group) => group[1]);
}

/** The members that the suites use to compare a collection with the model. A given collection may lack any of them. */
export interface Readable extends Iterable<unknown> {
  readonly kind?: KindName;
  readonly form?: Form;
  size(): number;
  entries(): Iterable<unknown>;
  contains(element: unknown): boolean;
  get(key: unknown): unknown;
  containsKeyAndValue(key: unknown, value: unknown): boolean;
}

export function isCollection(value: unknown): value is Readable {
  return typeof value === 'object' && value !== null && 'kind' in value && Symbol.iterator in value;
}

/** More than any suite puts in a collection, so that an iterator that never ends fails rather than hangs. */
const MAX_ITEMS = 10_000;

export function itemsOf(iterable: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  for (const each of iterable) if (items.push(each) > MAX_ITEMS) break;
  return items;
}

export function contentsOf(collection: unknown): Contents {
  if (!isCollection(collection)) return [];
  const { kind } = collection;
  return itemsOf(isKindName(kind) && isMapShape({ kind }) ? collection.entries() : collection);
}
