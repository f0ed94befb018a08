import type {
  ElementIterator,
  Form,
  HashingStrategy,
  ImmutableMap,
  LazyIterable,
  MapIterable,
  MutableListKind,
  MutableMap,
  Owner,
  Pair,
  Result,
  SetIterable,
} from '@rich-collections/api';
import { make, makeImmutable, type Builders } from '../../core/makers.js';
import { checkOverrides } from '../../core/required-methods.js';
import { CustomMapTable } from '../../storage/adapted/custom-table.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import type { Table } from '../../storage/table/table.js';
import { nameClass } from '../../support/brands.js';
import { asResult } from '../../support/results.js';
import type { Cursor } from '../../traversal/cursor.js';
import { projectedCursor } from '../../traversal/cursors.js';
import { iterateAndClose } from '../../traversal/iterators.js';
import { pair } from '../../values/tuple.js';
import { AbstractSetIterable } from '../set/abstract-set-iterable.js';
import { AbstractMap } from './abstract-map.js';

/** The result types of an {@link AbstractMapIterable}: those of a mutable map, but its key set is only read. */
export interface CustomMapKind extends MutableListKind {
  readonly sameMap: MutableMap<this['key'], this['element']>;
  readonly revalued: MutableMap<this['key'], this['element']>;
  readonly keySet: SetIterable<this['element']>;
}

/** The cursor is open already, so that the iterator notices a change before its first step. */
function closingIterator<T>(cursor: Cursor<T>): ElementIterator<T> {
  return iterateAndClose({ openCursor: () => cursor });
}

/** The keys of a user's map, live. */
class KeySet<K> extends AbstractSetIterable<K> {
  readonly #structureVersion: () => number;

  constructor(
    private readonly wholeMap: MapIterable<K, unknown>,
    structureVersion: () => number,
  ) {
    super();
    this.#structureVersion = structureVersion;
  }

  override get form(): Form {
    return this.wholeMap.form;
  }

  size(): number {
    return this.wholeMap.size();
  }

  contains(key: K): boolean {
    return this.wholeMap.containsKey(key);
  }

  [Symbol.iterator](): ElementIterator<K> {
    return this.wholeMap.keys();
  }

  override hashingStrategy(): HashingStrategy<K> | undefined {
    return this.wholeMap.hashingStrategy();
  }

  /** @public */
  protected override structureVersion(): number {
    return this.#structureVersion();
  }
}
nameClass(KeySet, 'KeySet');

/**
 * The base class for a map of your own. Write `size`, `get`, `containsKey` and `entries`, and it has every method of
 * `MapIterable`; their results are ordinary mutable collections, and `keySet` gives a live, read-only set. Keep the
 * entries in ordinary fields rather than `#private` ones, so that test runners can tell two maps apart.
 *
 * @example
 * class Squares extends AbstractMapIterable<number, number> {
 *   size() { return 10; }
 *   containsKey(n: number) { return Number.isInteger(n) && n >= 0 && n < 10; }
 *   get(n: number) { return this.containsKey(n) ? n * n : undefined; }
 *   *entries(): Generator<[number, number]> { for (let n = 0; n < 10; n++) yield [n, n * n]; }
 * }
 */
export abstract class AbstractMapIterable<K, V> extends AbstractMap<K, V, CustomMapKind> implements MapIterable<K, V> {
  #table: ReadableTable<K, V> | undefined;

  /** The number of entries, best in O(1). */
  abstract override size(): number;

  /** The value of `key`, or undefined if it is absent. */
  abstract override get(key: K): V | undefined;

  /** Whether `key` is present. Every look-up asks this. Unless it goes by `equals`, override `hashingStrategy`. */
  abstract override containsKey(key: K): boolean;

  /** A new iterator, which gives each entry once, in the same order every time. It is closed if it is left early. */
  abstract override entries(): ElementIterator<[K, V]> | Generator<[K, V]>;

  /** @internal */
  get 'rich-collections.custom-list'(): true {
    return true;
  }

  /** @internal By this a lazy view knows that there is an iterator to close. */
  get chainLength(): number {
    return 0;
  }

  get form(): Form {
    return 'mutable';
  }

  /** The rule by which `get` and `containsKey` go, if it is not the default. Results keep it. */
  override hashingStrategy(): HashingStrategy<K> | undefined {
    return undefined;
  }

  override [Symbol.iterator](): ElementIterator<V> {
    return closingIterator(this.openCursor());
  }

  override keys(): ElementIterator<K> {
    return closingIterator(this.table.cursor('keys'));
  }

  override values(): ElementIterator<V> {
    return closingIterator(this.openCursor());
  }

  override keysView(): LazyIterable<K> {
    return make.lazy({ chainLength: 0, openCursor: () => this.table.cursor('keys') });
  }

  override keyValuesView(): LazyIterable<Pair<K, V>> {
    return make.lazy({ chainLength: 0, openCursor: () => projectedCursor(this.table.cursor('entries'), pair) });
  }

  keySet<Own = Owner<this>>(): Result<CustomMapKind & Own, 'keySet', K> {
    return asResult(new KeySet<K>(this, () => this.structureVersion()));
  }

  toImmutable(): ImmutableMap<K, V> {
    return makeImmutable.map(this.table.copy());
  }

  /**
   * A number that changes whenever keys are added or removed, by which a traversal notices it. It is the size unless
   * overridden, so count the changes yourself if one can leave the size as it was.
   * @public
   */
  protected structureVersion(): number {
    return this.size();
  }

  protected override get builders(): Builders {
    return this.form === 'immutable' ? makeImmutable : make;
  }

  protected get table(): ReadableTable<K, V> {
    if (this.#table !== undefined) return this.#table;
    checkOverrides<MapIterable<K, V>>(this, AbstractMapIterable.prototype, ['size', 'get', 'containsKey', 'entries']);
    return (this.#table = new CustomMapTable(
      {
        size: () => this.size(),
        has: (key) => this.containsKey(key),
        hashingStrategy: () => this.hashingStrategy(),
        structureVersion: () => this.structureVersion(),
        [Symbol.iterator]: () => this.entries(),
      },
      (key) => this.get(key),
    ));
  }

  protected sameOver(table: Table<K, V>): MutableMap<K, V> {
    return asResult(this.builders.map(table));
  }

  protected viewOver(range: Table<K, V>): MutableMap<K, V> {
    return this.sameOver(range);
  }
}
nameClass(AbstractMapIterable, 'AbstractMapIterable');
