/**
 * What differs between the kinds of collection. Code that treats kinds differently asks this table for the fact that it
 * depends on, so a new kind does not compile until each fact is stated for it.
 */
import type {
  Bag,
  KindName,
  LazyIterable,
  ListIterable,
  MapIterable,
  Multimap,
  SetIterable,
  StackIterable,
} from '@rich-collections/api';

export interface KindFacts {
  /** What a message calls it. */
  readonly noun: string;
  /** What messages and snapshots put around its contents. */
  readonly brackets: '[]' | '{}';
  /** Whether it has a form and a known size. Otherwise it may be endless, or allow only one traversal. */
  readonly holdsContents: boolean;
  /** Whether the same elements in another order are different contents. */
  readonly orderCounts: boolean;
  /** Whether it has keys and, if so, whether each has one value or a collection of values. */
  readonly valuesPerKey: 'none' | 'one' | 'many';
  /** What becomes of an element that equals one already there. The elements of a keyed kind are its values. */
  readonly repeats: 'kept' | 'counted' | 'dropped';
  /** Whether iteration starts with the element that was added last. */
  readonly iteratesNewestFirst: boolean;
  /** Whether it has a list's access by position: a fast `get(index)`, `subList` and `asReversed`. */
  readonly isIndexed: boolean;
  /** Whether it has a `contains` that is safe to call. That of a lazy iterable may never end, or use up its source. */
  readonly isSearchable: boolean;
  /** Whether its immutable form has `withMutations`. */
  readonly hasDrafts: boolean;
  /** Whether its sorted variant, if it has one, gives ranges such as `headSet` or `headMap`. */
  readonly hasRanges: boolean;
}

export const KINDS = {
  list: {
    noun: 'list',
    brackets: '[]',
    holdsContents: true,
    orderCounts: true,
    valuesPerKey: 'none',
    repeats: 'kept',
    iteratesNewestFirst: false,
    isIndexed: true,
    isSearchable: true,
    hasDrafts: true,
    hasRanges: false,
  },
  set: {
    noun: 'set',
    brackets: '{}',
    holdsContents: true,
    orderCounts: false,
    valuesPerKey: 'none',
    repeats: 'dropped',
    iteratesNewestFirst: false,
    isIndexed: false,
    isSearchable: true,
    hasDrafts: true,
    hasRanges: true,
  },
  bag: {
    noun: 'bag',
    brackets: '{}',
    holdsContents: true,
    orderCounts: false,
    valuesPerKey: 'none',
    repeats: 'counted',
    iteratesNewestFirst: false,
    isIndexed: false,
    isSearchable: true,
    hasDrafts: true,
    hasRanges: false,
  },
  stack: {
    noun: 'stack',
    brackets: '[]',
    holdsContents: true,
    orderCounts: true,
    valuesPerKey: 'none',
    repeats: 'kept',
    iteratesNewestFirst: true,
    isIndexed: false,
    isSearchable: true,
    hasDrafts: false,
    hasRanges: false,
  },
  map: {
    noun: 'map',
    brackets: '{}',
    holdsContents: true,
    orderCounts: false,
    valuesPerKey: 'one',
    repeats: 'kept',
    iteratesNewestFirst: false,
    isIndexed: false,
    isSearchable: true,
    hasDrafts: true,
    hasRanges: true,
  },
  multimap: {
    noun: 'multimap',
    brackets: '{}',
    holdsContents: true,
    orderCounts: false,
    valuesPerKey: 'many',
    repeats: 'kept',
    iteratesNewestFirst: false,
    isIndexed: false,
    isSearchable: false,
    hasDrafts: false,
    hasRanges: false,
  },
  lazy: {
    noun: 'lazy iterable',
    brackets: '[]',
    holdsContents: false,
    orderCounts: true,
    valuesPerKey: 'none',
    repeats: 'kept',
    iteratesNewestFirst: false,
    isIndexed: false,
    isSearchable: false,
    hasDrafts: false,
    hasRanges: false,
  },
} as const satisfies Record<KindName, KindFacts>;

/** The interface that all collections of each kind implement. */
export interface KindInterfaces {
  list: ListIterable<unknown>;
  set: SetIterable<unknown>;
  bag: Bag<unknown>;
  stack: StackIterable<unknown>;
  map: MapIterable<unknown, unknown>;
  multimap: Multimap<unknown, unknown>;
  lazy: LazyIterable<unknown>;
}

/** The kinds whose row has that value for that fact. */
export type KindWith<Fact extends keyof KindFacts, Value> = {
  [Name in KindName]: (typeof KINDS)[Name][Fact] extends Value ? Name : never;
}[KindName];

/** The kinds that hold their contents. */
export type StoredKind = KindWith<'holdsContents', true>;

export function isKindName(value: unknown): value is KindName {
  return typeof value === 'string' && Object.hasOwn(KINDS, value);
}

export function isKeyedKind(kind: KindName): boolean {
  return KINDS[kind].valuesPerKey !== 'none';
}

/**
 * Whether it drops or counts repeats. Such a collection may have its own rule of equality: a strategy or comparator.
 */
export function groupsEqualElements(kind: KindName): boolean {
  return KINDS[kind].repeats !== 'kept';
}
