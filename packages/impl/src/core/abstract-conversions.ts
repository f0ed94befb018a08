import type {
  Comparator,
  ConversionOps,
  ElementOf,
  Function1,
  ImmutableBag,
  ImmutableBiMap,
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
  ImmutableSortedBag,
  ImmutableSortedSet,
  KeyedTarget,
  LazyIterable,
  MutableBag,
  MutableBiMap,
  MutableList,
  MutableMap,
  MutableSet,
  MutableSortedBag,
  MutableSortedMap,
  MutableSortedSet,
  Target,
} from '@rich-collections/api';
import { sort, sortBy } from '../ordering/sorting.js';
import { BiTable } from '../storage/bi-table/bi-table.js';
import { TreeTable } from '../storage/btree/tree-table.js';
import { HashTable } from '../storage/hash/hash-table.js';
import { keyTableOf, newKeyTable, withEntries, withKeys, type KeyTable } from '../storage/hash/keys.js';
import type { Table } from '../storage/table/table.js';
import { Tally } from '../storage/tally/tally.js';
import { arrayOf, keysOf, OwnedArray } from '../support/bulk-arguments.js';
import { checkFunction, checkKeyFunction, checkTarget } from '../support/checks.js';
import { KINDS } from '../support/kinds.js';
import { checkFits, MAX_TABLE_SIZE } from '../support/limits.js';
import { joinText, textOf, type Joiner } from '../text/join.js';
import { contentsText } from '../text/text.js';
import type { Source } from '../traversal/cursor.js';
import { forEach, toArray } from '../traversal/visiting.js';
import { byFunction } from '../values/comparators.js';
import { AbstractReductions } from './abstract-reductions.js';
import { tallyBy } from './grouping.js';
import { make, makeImmutable } from './makers.js';
import { addAllTo, isMapTarget, putAllIn } from './targets.js';
import { orOriginal } from './unchanged.js';

/** The layer of {@link AbstractRichIterable} that copies the elements into other shapes. */
export abstract class AbstractConversions<T> extends AbstractReductions<T> implements ConversionOps<T> {
  /** How many distinct elements there are at least, found without a traversal. */
  protected leastDistinct(): number {
    return 0;
  }

  /** What a lazy operation on these elements reads from. */
  protected asSource(): Source<T> {
    return this;
  }

  into<R extends Target<T>>(target: R): R {
    checkTarget(target, 'add');
    return addAllTo<T, R>(target, KINDS[this.kind].countsRepeats ? this : this.toArray());
  }

  toArray(): T[] {
    const size = this.leastSize();
    return this.openCursor().run(toArray, size);
  }

  toList(): MutableList<T> {
    return make.list(this.toArray());
  }

  toSet(): MutableSet<T> {
    return make.set(this.toKeyTable());
  }

  toBag(): MutableBag<T> {
    return make.bag(this.toTally());
  }

  toMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): MutableMap<K, V>;
  toMap<C, K, V>(this: C, keyFn: Function1<ElementOf<C>, K>, valueFn: Function1<ElementOf<C>, V>): MutableMap<K, V>;
  toMap<K, V, R>(keyFn: Function1<T, K>, valueFn: Function1<T, V>, target: R & KeyedTarget<K, V>): R;
  toMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>, target?: KeyedTarget<K, V>): unknown {
    if (target === undefined) return make.map(this.tabulate(keyFn, valueFn, new HashTable()));
    checkTarget(target, 'put');
    // Only a map is sure to ignore a repeated entry.
    return putAllIn(target, this.entriesBy(keyFn, valueFn, isMapTarget(target) ? keysOf : arrayOf));
  }

  toBiMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): MutableBiMap<K, V> {
    return make.biMap(this.tabulate(keyFn, valueFn, new BiTable()));
  }

  toSortedList(comparator?: Comparator<T>): MutableList<T> {
    return make.list(sort(this.toArray(), comparator, 'toSortedListBy'));
  }

  toSortedListBy(fn: Function1<T, unknown>): MutableList<T> {
    return make.list(sortBy(this.toArray(), fn));
  }

  toSortedSet(comparator?: Comparator<T>): MutableSortedSet<T> {
    return make.sortedSet(withKeys(this, TreeTable.by(comparator, 'toSortedSetBy')));
  }

  toSortedSetBy(fn: Function1<T, unknown>): MutableSortedSet<T> {
    return this.toSortedSet(byFunction(fn));
  }

  toSortedBag(comparator?: Comparator<T>): MutableSortedBag<T> {
    return make.sortedBag(new Tally<T>(TreeTable.by(comparator, 'toSortedBagBy')).withAll(this));
  }

  toSortedBagBy(fn: Function1<T, unknown>): MutableSortedBag<T> {
    return this.toSortedBag(byFunction(fn));
  }

  toSortedMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): MutableSortedMap<K, V>;
  toSortedMap<C, K, V>(
    this: C,
    keyFn: Function1<ElementOf<C>, K>,
    valueFn: Function1<ElementOf<C>, V>,
  ): MutableSortedMap<K, V>;
  toSortedMap<K, V>(
    comparator: Comparator<K> | undefined,
    keyFn: Function1<T, K>,
    valueFn: Function1<T, V>,
  ): MutableSortedMap<K, V>;
  toSortedMap<K, V>(
    ...args: [Function1<T, K>, Function1<T, V>] | [Comparator<K> | undefined, Function1<T, K>, Function1<T, V>]
  ): MutableSortedMap<K, V> {
    const [comparator, keyFn, valueFn] = args.length === 2 ? [undefined, ...args] : args;
    const table = TreeTable.by<K, V>(comparator, 'toSortedMapBy');
    return make.sortedMap(withEntries(this.entriesBy(keyFn, valueFn, keysOf), table));
  }

  toSortedMapBy<K, V>(
    sortBy: Function1<K, unknown>,
    keyFn: Function1<T, K>,
    valueFn: Function1<T, V>,
  ): MutableSortedMap<K, V> {
    return this.toSortedMap(byFunction(sortBy), keyFn, valueFn);
  }

  toImmutableList(): ImmutableList<T> {
    return orOriginal(this, makeImmutable.list(this.toArray()));
  }

  toImmutableSet(): ImmutableSet<T> {
    return orOriginal(this, makeImmutable.set(this.toKeyTable()));
  }

  toImmutableBag(): ImmutableBag<T> {
    return orOriginal(this, makeImmutable.bag(this.toTally()));
  }

  toImmutableMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): ImmutableMap<K, V> {
    return orOriginal(this, makeImmutable.map(this.tabulate(keyFn, valueFn, new HashTable())));
  }

  toImmutableBiMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): ImmutableBiMap<K, V> {
    return orOriginal(this, makeImmutable.biMap(this.tabulate(keyFn, valueFn, new BiTable<K, V>())));
  }

  toImmutableSortedList(comparator?: Comparator<T>): ImmutableList<T> {
    return orOriginal(this, makeImmutable.list(sort(this.toArray(), comparator, 'toImmutableSortedListBy')));
  }

  toImmutableSortedListBy(fn: Function1<T, unknown>): ImmutableList<T> {
    return orOriginal(this, makeImmutable.list(sortBy(this.toArray(), fn)));
  }

  toImmutableSortedSet(comparator?: Comparator<T>): ImmutableSortedSet<T> {
    return orOriginal(this, this.toSortedSet(comparator).toImmutable());
  }

  toImmutableSortedSetBy(fn: Function1<T, unknown>): ImmutableSortedSet<T> {
    return this.toSortedSetBy(fn).toImmutable();
  }

  toImmutableSortedBag(comparator?: Comparator<T>): ImmutableSortedBag<T> {
    return orOriginal(this, this.toSortedBag(comparator).toImmutable());
  }

  toImmutableSortedBagBy(fn: Function1<T, unknown>): ImmutableSortedBag<T> {
    return this.toSortedBagBy(fn).toImmutable();
  }

  asLazy(): LazyIterable<T> {
    return make.lazy(this);
  }

  makeString(separator?: string): string;
  makeString(start: string, separator: string, end: string): string;
  makeString(first: string = ', ', separator?: string, end: string = ''): string {
    checkFits(this.leastSize());
    const write = (joiner: Joiner): void => this.openCursor().run(forEach<T>, (each) => joiner.add(textOf(each)));
    return separator === undefined
      ? joinText(this, '', first, '', write)
      : joinText(this, first, separator, end, write);
  }

  override toString(): string {
    checkFits(this.leastSize());
    return contentsText<T>(this, '[', ', ', ']', (visit) => this.openCursor().some(visit));
  }

  abstract toJSON(): unknown[];

  private entriesBy<Key, V>(
    keyFn: Function1<T, Key>,
    valueFn: Function1<T, V>,
    read: (values: Iterable<T>) => T[],
  ): [Key, V][] {
    checkKeyFunction(keyFn);
    checkFunction(valueFn);
    return read(this).map((each) => [keyFn(each), valueFn(each)]);
  }

  /** Puts an entry for each element in `table`, and gives it back. */
  private tabulate<Key, V, Target>(
    keyFn: Function1<T, Key>,
    valueFn: Function1<T, V>,
    table: Target & Table<Key, V>,
  ): Target & Table<Key, V> {
    checkKeyFunction(keyFn);
    checkFunction(valueFn);
    // A bag's repeats are visited once, so only its distinct elements count.
    if (!KINDS[this.kind].countsRepeats) checkFits(this.leastSize());
    this.openRuns().run(forEach<T>, (each) => table.set(keyFn(each), valueFn(each)));
    return table;
  }

  private toKeyTable(): KeyTable<T> {
    checkFits(this.leastDistinct(), MAX_TABLE_SIZE);
    const { isStored, countsRepeats } = KINDS[this.kind];
    // A native Set is filled twice as fast from an array as key by key.
    if (isStored && !countsRepeats && this.size() <= MAX_TABLE_SIZE) return keyTableOf(new OwnedArray(this.toArray()));
    const table = newKeyTable<T>();
    this.openRuns().run(forEach<T>, (each) => table.add(each));
    return table;
  }

  private toTally(): Tally<T> {
    checkFits(this.leastDistinct(), MAX_TABLE_SIZE);
    return this.openRuns().run(tallyBy<T, T>);
  }
}
