// Which items of a node are keys: those that are hashed or compared when its collection is built.

/** How keys are found: by the library's hashing, by comparing them, or in a native Set or Map. */
export type Lookup = 'hashed' | 'sorted' | 'native';

/** Keys that must all differ. A BiMap has two such tables, and a multimap may have one for each key's values. */
export interface KeyTable {
  readonly keys: readonly unknown[];
  readonly lookup: Lookup;
  /** The hashing strategy or comparator, if there is one. */
  readonly rule?: unknown;
}

export interface KeyLayout {
  /** Whether the item at `index` is a key, or holds keys. */
  isKey(index: number): boolean;
  tablesOf(items: readonly unknown[], rule: unknown): KeyTable[];
}

const isEven = (index: number): boolean => index % 2 === 0;
const atEven = (items: readonly unknown[]): unknown[] => items.filter((_, index) => isEven(index));
const atOdd = (items: readonly unknown[]): unknown[] => items.filter((_, index) => !isEven(index));

export const NO_KEYS: KeyLayout = { isKey: () => false, tablesOf: () => [] };

export function allKeys(lookup: Lookup): KeyLayout {
  return { isKey: () => true, tablesOf: (keys, rule) => [{ keys, lookup, rule }] };
}

/** Each key is followed by its value or count. */
export function alternateKeys(lookup: Lookup): KeyLayout {
  return { isKey: isEven, tablesOf: (items, rule) => [{ keys: atEven(items), lookup, rule }] };
}

/** The values of a BiMap are the keys of its inverse. */
export const KEYS_BOTH_WAYS: KeyLayout = {
  isKey: () => true,
  tablesOf: (items) => [atEven(items), atOdd(items)].map((keys) => ({ keys, lookup: 'hashed' })),
};

/** Each key of a multimap is followed by an array of items, among which `values` finds further keys. */
export function groupedKeys(values: KeyLayout): KeyLayout {
  return {
    isKey: (index) => isEven(index) || values !== NO_KEYS,
    tablesOf: (items, rule) => [
      { keys: atEven(items), lookup: 'hashed' },
      ...atOdd(items).flatMap((group) => (Array.isArray(group) ? values.tablesOf(group, rule) : [])),
    ],
  };
}
