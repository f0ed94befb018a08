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
import { BiTable } from '../storage/bi-table/bi-table.js';
import { TreeTable } from '../storage/btree/tree-table.js';
import { HashKeyTable, HashTable } from '../storage/hash/hash-table.js';
import { keyTableOf, withEntries, withKeys, type KeyTable } from '../storage/hash/keys.js';
import type { Table } from '../storage/table/table.js';
import { Tally } from '../storage/tally/tally.js';
import { ArrayBuilder } from '../support/arrays.js';
import { arrayOf, keysOf, OwnedArray } from '../support/bulk-arguments.js';
import { checkFunction, checkTarget } from '../support/checks.js';
import { joinEach, joinText, type Joiner } from '../support/join.js';
import { KINDS } from '../support/kinds.js';
import { checkFits, MAX_TABLE_SIZE } from '../support/limits.js';
import { sort, sortBy } from '../support/sorting.js';
import { contentsText } from '../support/text.js';
import { byFunction } from '../values/comparators.js';
import { AbstractReductions } from './abstract-reductions.js';
import { Buckets } from './loops/buckets.js';
import { addKeys, countKeys, putEntries, tallyOfTotals } from './loops/grouping.js';
import type { Total } from './loops/reducing.js';
import { addEach } from './loops/transforming.js';
import { make } from './makers.js';
import { addAllTo, isMapTarget, putAllIn } from './targets.js';

/** The layer of {@link AbstractRichIterable} that copies the elements into other shapes. */
export abstract class AbstractConversions<T> extends AbstractReductions<T> implements ConversionOps<T> {
  /** How many elements there are at least, found without a traversal. A copy that cannot fit is then refused at once. */
  protected leastSize(): number {
    return this.size();
  }

  /** How many distinct elements there are at least, found without a traversal. */
  protected leastDistinct(): number {
    return 0;
  }

  /** Puts an entry for each element in `table`, and gives it back. */
  protected tabulate<Key, V>(
    keyFn: Function1<T, Key>,
    valueFn: Function1<T, V>,
    table: Table<Key, V> = new HashTable(),
  ): Table<Key, V> {
    checkFunction(keyFn);
    checkFunction(valueFn);
    // A bag's repeats are visited once, so only its distinct elements count.
    if (!KINDS[this.kind].countsRepeats) checkFits(this.leastSize());
    this.runLoopOnRuns(putEntries, keyFn, valueFn, table);
    return table;
  }

  /** How often `keyFn` gives each key or, without it, how often each element occurs. */
  protected tallyBy<Key>(keyFn: Function1<T, Key> | undefined): Tally<Key> {
    const totals = new Buckets<Key, Total>(this.leastSize());
    this.runLoopOnRuns(countKeys, keyFn, totals, undefined);
    return tallyOfTotals(totals);
  }

  into<R extends Target<T>>(target: R): R {
    checkTarget(target, 'add');
    return addAllTo<T, R>(target, KINDS[this.kind].countsRepeats ? this : this.toArray());
  }

  toArray(): T[] {
    checkFits(this.leastSize());
    const elements = new ArrayBuilder<T>();
    this.runLoop(addEach, elements, undefined, undefined);
    return elements.finish();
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
    if (target === undefined) return make.map(this.tabulate(keyFn, valueFn));
    checkTarget(target, 'put');
    // Only a map is sure to ignore a repeated entry.
    return putAllIn(target, this.entriesBy(keyFn, valueFn, isMapTarget(target) ? keysOf : arrayOf));
  }

  toBiMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): MutableBiMap<K, V> {
    return make.biMap(this.tabulate(keyFn, valueFn, new BiTable()));
  }

  toSortedList(comparator?: Comparator<T>): MutableList<T> {
    return make.list(sort(this.toArray(), comparator));
  }

  toSortedListBy(fn: Function1<T, unknown>): MutableList<T> {
    return make.list(sortBy(this.toArray(), fn));
  }

  toSortedSet(comparator?: Comparator<T>): MutableSortedSet<T> {
    return make.sortedSet(withKeys(this, TreeTable.by(comparator)));
  }

  toSortedSetBy(fn: Function1<T, unknown>): MutableSortedSet<T> {
    return this.toSortedSet(byFunction(fn));
  }

  toSortedBag(comparator?: Comparator<T>): MutableSortedBag<T> {
    return make.sortedBag(new Tally<T>(TreeTable.by(comparator)).withAll(this));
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
    const table = TreeTable.by<K, V>(comparator);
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
    return make.immutableList(this.toArray());
  }

  toImmutableSet(): ImmutableSet<T> {
    return make.immutableSet(this.toKeyTable().seal());
  }

  toImmutableBag(): ImmutableBag<T> {
    const { counts, size } = this.toTally();
    return make.immutableBag(counts.seal(), size);
  }

  toImmutableMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): ImmutableMap<K, V> {
    return make.immutableMap(this.tabulate(keyFn, valueFn).seal());
  }

  toImmutableBiMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>): ImmutableBiMap<K, V> {
    const table = new BiTable<K, V>();
    this.tabulate(keyFn, valueFn, table);
    return make.immutableBiMap(table.seal());
  }

  toImmutableSortedList(comparator?: Comparator<T>): ImmutableList<T> {
    return make.immutableList(sort(this.toArray(), comparator));
  }

  toImmutableSortedListBy(fn: Function1<T, unknown>): ImmutableList<T> {
    return make.immutableList(sortBy(this.toArray(), fn));
  }

  toImmutableSortedSet(comparator?: Comparator<T>): ImmutableSortedSet<T> {
    return this.toSortedSet(comparator).toImmutable();
  }

  toImmutableSortedSetBy(fn: Function1<T, unknown>): ImmutableSortedSet<T> {
    return this.toSortedSetBy(fn).toImmutable();
  }

  toImmutableSortedBag(comparator?: Comparator<T>): ImmutableSortedBag<T> {
    return this.toSortedBag(comparator).toImmutable();
  }

  toImmutableSortedBagBy(fn: Function1<T, unknown>): ImmutableSortedBag<T> {
    return this.toSortedBagBy(fn).toImmutable();
  }

  asLazy(): LazyIterable<T> {
    return make.lazy(this.source());
  }

  makeString(separator?: string): string;
  makeString(start: string, separator: string, end: string): string;
  makeString(first: string = ', ', separator?: string, end: string = ''): string {
    checkFits(this.leastSize());
    const write = (joiner: Joiner): boolean => this.runLoop(joinEach, joiner, undefined, undefined);
    return separator === undefined
      ? joinText(this, '', first, '', write)
      : joinText(this, first, separator, end, write);
  }

  override toString(): string {
    checkFits(this.leastSize());
    return contentsText<T>(this, '[', ', ', ']', (visit) => this.traverse(visit));
  }

  abstract toJSON(): unknown[];

  private entriesBy<Key, V>(
    keyFn: Function1<T, Key>,
    valueFn: Function1<T, V>,
    read: (values: Iterable<T>) => T[],
  ): [Key, V][] {
    checkFunction(keyFn);
    checkFunction(valueFn);
    return read(this).map((each) => [keyFn(each), valueFn(each)]);
  }

  private toKeyTable(): KeyTable<T> {
    checkFits(this.leastDistinct(), MAX_TABLE_SIZE);
    const { isStored, countsRepeats } = KINDS[this.kind];
    // A native Set is filled twice as fast from an array as key by key.
    if (isStored && !countsRepeats && this.size() <= MAX_TABLE_SIZE) return keyTableOf(new OwnedArray(this.toArray()));
    const table = new HashKeyTable<T>();
    this.runLoopOnRuns(addKeys, table, undefined, undefined);
    return table;
  }

  private toTally(): Tally<T> {
    checkFits(this.leastDistinct(), MAX_TABLE_SIZE);
    return this.tallyBy<T>(undefined);
  }
}
