import type { Bag, KindName, MapIterable, Multimap, RichIterable } from '@rich-collections/api';

/** What code that meets a collection of any kind needs to know about it. */
interface KindFacts {
  /** Whether it has the methods of `RichIterable`. */
  readonly isRichIterable: boolean;
  /** Whether it holds its contents, so that its size is known and reading it runs no callback. */
  readonly isStored: boolean;
  /** Whether it has entries of keys and values, rather than elements. */
  readonly isKeyed: boolean;
  /** Whether it files its elements by a hashing rule or a comparator. It then finds one quickly, and by that rule. */
  readonly indexesElements: boolean;
  /** Whether it keeps a count for each distinct element, so that its size may far exceed what fits in memory. */
  readonly countsRepeats: boolean;
}

/** A new kind does not compile until it has a row here. */
// prettier-ignore
export const KINDS: Readonly<Record<KindName, KindFacts>> = {
  list:     { isRichIterable: true,  isStored: true,  isKeyed: false, indexesElements: false, countsRepeats: false },
  set:      { isRichIterable: true,  isStored: true,  isKeyed: false, indexesElements: true,  countsRepeats: false },
  bag:      { isRichIterable: true,  isStored: true,  isKeyed: false, indexesElements: true,  countsRepeats: true },
  stack:    { isRichIterable: true,  isStored: true,  isKeyed: false, indexesElements: false, countsRepeats: false },
  map:      { isRichIterable: true,  isStored: true,  isKeyed: true,  indexesElements: false, countsRepeats: false },
  multimap: { isRichIterable: false, isStored: true,  isKeyed: true,  indexesElements: false, countsRepeats: false },
  lazy:     { isRichIterable: true,  isStored: false, isKeyed: false, indexesElements: false, countsRepeats: false },
};

/**
 * The kind of a collection; undefined for anything else. It reads public members only, so it recognises the collections
 * of another loaded copy of the library, and users' own.
 */
export function kindOf(value: unknown): KindName | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const { kind, size, notEmpty }: Partial<RichIterable<unknown>> = value;
  return typeof size === 'function' && typeof notEmpty === 'function' ? kind : undefined;
}

/** The facts about the kind of `value`; undefined unless it is a collection. */
export function factsOf(value: unknown): KindFacts | undefined {
  const kind = kindOf(value);
  return kind === undefined ? undefined : KINDS[kind];
}

export function isRichIterable<T>(values: Iterable<T>): values is RichIterable<T> {
  return factsOf(values)?.isRichIterable === true;
}

/** Whether `values` is a collection that knows its size, and whose traversal runs no callback. */
export function isStoredIterable<T>(values: Iterable<T>): values is Iterable<T> & { size(): number } {
  return factsOf(values)?.isStored === true;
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
