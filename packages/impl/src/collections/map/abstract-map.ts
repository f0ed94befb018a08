import {
  IllegalStateError,
  type ElementIterator,
  type Entries,
  type Form,
  type Function0,
  type Function1,
  type Function2,
  type Function3,
  type HashingStrategy,
  type LazyIterable,
  type MapIterable,
  type MapKind,
  type MapOps,
  type MutableMultimap,
  type Owner,
  type Pair,
  type Predicate2Like,
  type PredicateLike,
  type Procedure,
  type Procedure2,
  type Result,
} from '@rich-collections/api';
import { startOfLast } from '../../core/abstract-ordered-iterable.js';
import { AbstractRichIterable } from '../../core/abstract-rich-iterable.js';
import { hashEntries, hasSameEntries, matchTables } from '../../core/entry-equality.js';
import { make } from '../../core/makers.js';
import { objectOf } from '../../core/to-object.js';
import { orOriginal } from '../../core/unchanged.js';
import { ReadonlyMapView } from '../../core/views/readonly-map-view.js';
import { keysView, tableView } from '../../core/views/table-view.js';
import { HashTable } from '../../storage/hash/hash-table.js';
import { putUnique } from '../../storage/hash/keys.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import type { Table } from '../../storage/table/table.js';
import { ABSENT } from '../../support/absent.js';
import { checkEntry, entriesOf } from '../../support/bulk-arguments.js';
import { accepts, identity, not2 } from '../../support/callbacks.js';
import { checkFunction, checkKeyFunction, checkLimit } from '../../support/checks.js';
import { hashOnce, strategyIn } from '../../support/hashing.js';
import { isMap } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import { show } from '../../support/show.js';
import { INSPECT, inspectCollection, type InspectArguments } from '../../text/inspection.js';
import { entriesText } from '../../text/text.js';
import type { Cursor, Step } from '../../traversal/cursor.js';
import { iterate } from '../../traversal/iterators.js';
import { reversed } from '../../traversal/sources.js';
import { forEach } from '../../traversal/visiting.js';
import { pair } from '../../values/tuple.js';

/** A map like the receiver, from `K` to `V`. */
export type SameMap<M extends MapKind, K, V> = Result<M, 'sameMap', V, K>;

/** Everything that reads a map, over a table. */
export abstract class AbstractMap<K, V, M extends MapKind>
  extends AbstractRichIterable<V, M>
  implements MapOps<K, V, M>
{
  protected abstract readonly table: ReadableTable<K, V>;

  /** A map like this one, mutable unless this is immutable, which takes over `table`. */
  protected abstract sameOver(table: Table<K, V>): SameMap<M, K, V>;

  /** A map like this one over `range`, a live part of its table: a view of it, or a copy if this is immutable. */
  protected abstract viewOver(range: Table<K, V>): SameMap<M, K, V>;

  abstract get form(): Form;

  abstract keySet<Own = Owner<this>>(): Result<M & Own, 'keySet', K>;

  get kind(): 'map' {
    return 'map';
  }

  size(): number {
    return this.table.size;
  }

  /** @internal */
  openCursor(step?: Step): Cursor<V> {
    return this.table.cursor('values', step);
  }

  /** @internal */
  override openContents(): Cursor<K, V> {
    return this.table.cursor('entries');
  }

  override getLast(): V | undefined {
    return this.table.last((_, value) => value);
  }

  hashingStrategy(): HashingStrategy<K> | undefined {
    return strategyIn(this.table.keyRule);
  }

  get(key: K): V | undefined {
    return this.table.get(key);
  }

  getIfAbsent<D = V>(key: K, ifAbsent: Function0<D>): V | D {
    checkFunction(ifAbsent);
    const value = this.table.find(key);
    return value === ABSENT ? ifAbsent() : value;
  }

  getIfAbsentValue<D = V>(key: K, fallback: D): V | D {
    const value = this.table.find(key);
    return value === ABSENT ? fallback : value;
  }

  getIfAbsentWith<P, D = V>(key: K, ifAbsent: Function1<P, D>, parameter: P): V | D {
    checkFunction(ifAbsent);
    return this.getIfAbsent(key, () => ifAbsent(parameter));
  }

  getOrDefault<D = V>(key: K, fallback: D): V | D {
    return this.getIfAbsentValue(key, fallback);
  }

  getOrThrow(key: K): V {
    const value = this.table.find(key);
    if (value === ABSENT) throw new IllegalStateError(`The map has no key ${show(key)}: getIfAbsent takes a fallback`);
    return value;
  }

  ifPresentApply<R>(key: K, fn: Function1<V, R>): R | undefined {
    checkFunction(fn);
    const value = this.table.find(key);
    return value === ABSENT ? undefined : fn(value);
  }

  containsKey(key: K): boolean {
    return this.table.has(key);
  }

  containsValue(value: V): boolean {
    return this.contains(value);
  }

  forEachKey(procedure: Procedure<K>): void {
    this.table.cursor('keys').run(forEach<K>, checkFunction(procedure));
  }

  forEachValue(procedure: Procedure<V>): void {
    this.forEach(procedure);
  }

  forEachKeyValue(procedure: Procedure2<K, V>): void {
    this.table.forEach(checkFunction(procedure));
  }

  injectIntoKeyValue<A>(initial: A, fn: Function3<A, K, V, A>): A {
    checkFunction(fn);
    let result = initial;
    this.forEachKeyValue((key, value) => (result = fn(result, key, value)));
    return result;
  }

  keysView(): LazyIterable<K> {
    return keysView(this.table);
  }

  valuesView(): LazyIterable<V> {
    return this.asLazy();
  }

  keyValuesView(): LazyIterable<Pair<K, V>> {
    return tableView(this.table, pair);
  }

  keys(): ElementIterator<K> {
    return iterate(this.table.cursor('keys'));
  }

  values(): ElementIterator<V> {
    return iterate(this.openCursor());
  }

  override toArray(): V[] {
    return this.table.valueArray();
  }

  entries(): ElementIterator<[K, V]> {
    return this.table.entries();
  }

  selectKeysValues(predicate: Predicate2Like<K, V>): SameMap<M, K, V> {
    const kept = this.table.filter(checkFunction(predicate));
    return this.isImmutable && kept.size === this.size() ? asResult(this) : this.sameOver(kept);
  }

  rejectKeysValues(predicate: Predicate2Like<K, V>): SameMap<M, K, V> {
    return this.selectKeysValues(not2(predicate));
  }

  collectKeysValues<K2, V2, Skip extends never = never>(
    fn: Function2<K, V, readonly [K2, V2]>,
  ): Result<M, 'map', V2, K2> | Skip {
    checkFunction(fn);
    const table = new HashTable<K2, V2>();
    this.forEachKeyValue((key, value) => {
      const entry = checkEntry(fn(key, value));
      table.set(entry[0], entry[1]);
    });
    return asResult(orOriginal(this, this.builders.map(table)));
  }

  collectValues<R, Skip extends never = never>(fn: Function2<K, V, R>): Result<M, 'revalued', R, K> | Skip {
    return asResult(orOriginal(this, this.revaluedOver(this.table.mapValues(checkFunction(fn)))));
  }

  collectKeysUnique<R, Own = unknown>(fn: Function2<K, V, R>): Result<M & Own, 'map', V, R> {
    checkKeyFunction(fn);
    const table = new HashTable<R, V>();
    this.table.forEach((key, value) => putUnique(table, fn(key, value), value));
    return asResult(orOriginal(this, this.builders.map(table)));
  }

  detectKeyValue(predicate: Predicate2Like<K, V>): Pair<K, V> | undefined {
    checkFunction(predicate);
    let found: Pair<K, V> | undefined;
    this.table.cursor('entries').some((key, value) => {
      if (accepts(predicate(key, value))) found = pair(key, value);
      return found !== undefined;
    });
    return found;
  }

  allSatisfyKeyValue(predicate: Predicate2Like<K, V>): boolean {
    checkFunction(predicate);
    return !this.table.cursor('entries').some((key, value) => !accepts(predicate(key, value)));
  }

  take(count: number): SameMap<M, K, V> {
    return this.partBetween(0, checkLimit(count));
  }

  drop(count: number): SameMap<M, K, V> {
    return this.partBetween(checkLimit(count), Infinity);
  }

  takeLast(count: number): SameMap<M, K, V> {
    return this.partBetween(startOfLast(count, this.size()), Infinity);
  }

  dropLast(count: number): SameMap<M, K, V> {
    return this.partBetween(0, startOfLast(count, this.size()));
  }

  takeWhile(predicate: PredicateLike<V>): SameMap<M, K, V> {
    return this.take(this.prefixLength(predicate));
  }

  dropWhile(predicate: PredicateLike<V>): SameMap<M, K, V> {
    return this.drop(this.prefixLength(predicate));
  }

  detectIndex(predicate: PredicateLike<V>): number {
    return this.positionWhere(predicate, true);
  }

  toReversed(): SameMap<M, K, V> {
    return orOriginal(this, this.sameOver(this.table.reversed()));
  }

  asReversed(): LazyIterable<V> {
    return make.lazy(reversed(this));
  }

  flip<Own = Owner<this>>(): Result<M & Own, 'setMultimap', K, V> {
    const flipped = this.newFlipped();
    this.forEachKeyValue((key, value) => flipped.put(value, key));
    return asResult(this.builders.multimap(flipped));
  }

  flipUniqueValues<Own = Owner<this>>(): Result<M & Own, 'map', K, V> {
    const table = new HashTable<V, K>();
    this.table.forEach((key, value) => putUnique(table, value, key));
    return asResult(orOriginal(this, this.builders.map(table)));
  }

  toObject(): Record<string, V> {
    return objectOf(this.table, identity);
  }

  asReadonlyMap(): ReadonlyMap<K, V> {
    return new ReadonlyMapView<K, V>(this);
  }

  override toJSON(): [K, V][] {
    return this.uncopied().table.arrayOf((key, value): [K, V] => [key, value]);
  }

  override toString(): string {
    return entriesText(this, (visit) => this.table.cursor('entries').some(visit));
  }

  equals(other: unknown): boolean {
    if (!isMap<K, V>(other) || other.size() !== this.size()) return false;
    const quickAnswer = other instanceof AbstractMap ? matchTables(this.table, other.table, 'entries') : undefined;
    return quickAnswer ?? hasSameEntries(this.table, other.entries());
  }

  hashCode(): number {
    return hashOnce(this, () => hashEntries(this.kind, this.table));
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectCollection(this, args);
  }

  /** The map that `collectValues` gives, which takes over `table`. */
  protected revaluedOver<R>(table: Table<K, R>): MapIterable<K, R> {
    return this.builders.map(table);
  }

  /** An empty multimap for `flip`, whose sets tell the keys apart as this map does. */
  protected newFlipped(): MutableMultimap<V, K> {
    return make.setMultimap(this.table.emptyForKeys());
  }

  /** The entries to put in order to merge `entries` into this map, which is left as it is. */
  protected mergedEntries(entries: Entries<K, V>, merge: Function2<V, V, V>): Entries<K, V> {
    checkFunction(merge);
    // It takes any values, since one that is merged again need not be unique or fit a primitive type.
    const merged = this.table.emptyForValues<V>();
    for (const [key, incoming] of entriesOf(entries)) {
      const earlier = merged.find(key);
      const old = earlier === ABSENT ? this.table.find(key) : earlier;
      merged.set(key, old === ABSENT ? incoming : merge(old, incoming));
    }
    return merged.entries();
  }

  /** The entries at the positions from `from` up to `to`. Either may lie past the end. */
  private partBetween(from: number, to: number): SameMap<M, K, V> {
    const size = this.size();
    const isWhole = Math.min(from, size) === 0 && to >= size;
    return this.isImmutable && isWhole ? asResult(this) : this.sameOver(this.table.slice(from, to));
  }
}
