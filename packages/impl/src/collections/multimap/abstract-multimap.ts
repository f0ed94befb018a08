import type {
  ElementIterator,
  Form,
  Function1,
  Function2,
  LazyIterable,
  MultimapKind,
  MultimapOps,
  MutableMap,
  OrderedIterable,
  Owner,
  Pair,
  Predicate2Like,
  Procedure,
  Procedure2,
  Result,
} from '@rich-collections/api';
import { hashEntries, hasSameEntries } from '../../core/entry-equality.js';
import { make, makeImmutable, type NewMultimap } from '../../core/makers.js';
import { objectOf } from '../../core/to-object.js';
import { areInterchangeable } from '../../core/unchanged.js';
import { keysView, tableView } from '../../core/views/table-view.js';
import { ListGroup, type StoredValues } from '../../storage/multimap/group.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { Tally } from '../../storage/tally/tally.js';
import { typeNameOf } from '../../support/brands.js';
import { checkEntry, OwnedArray } from '../../support/bulk-arguments.js';
import { accepts, not2 } from '../../support/callbacks.js';
import { checkFunction, checkKeyFunction } from '../../support/checks.js';
import { hashOnce } from '../../support/hashing.js';
import { isBag, isMultimap } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import { INSPECT, inspectCollection, type InspectArguments } from '../../text/inspection.js';
import { entriesText } from '../../text/text.js';
import type { Cursor } from '../../traversal/cursor.js';
import { chainedCursor, projectedCursor } from '../../traversal/cursors.js';
import { iterate } from '../../traversal/iterators.js';
import type { Revision } from '../../traversal/revision.js';
import { matchCursors } from '../../traversal/searching.js';
import { filter, map } from '../../traversal/transforming.js';
import { forEach, forEachEntry } from '../../traversal/visiting.js';
import { pair } from '../../values/tuple.js';

/** The values of one key. */
type Values<V> = OrderedIterable<V>;

/** A multimap like the receiver, from `K` to `V`. */
export type SameMultimap<M extends MultimapKind, K, V> = Result<M, 'grouped', V, K>;

/** Everything that reads a multimap, over a table from each key to its values, which are never empty. */
export abstract class AbstractMultimap<K, V, M extends MultimapKind> implements MultimapOps<K, V, M> {
  protected abstract get table(): ReadableTable<K, StoredValues<V>>;

  /** Changes whenever a value is added or removed. */
  protected abstract get revision(): Revision;

  /** The table, with each key's values as a collection. It may take O(keys) to make. */
  protected abstract get collections(): ReadableTable<K, Values<V>>;

  /** What users get for an absent key. */
  protected abstract get noValues(): Values<V>;

  /** One key's values as a collection that is not for users. */
  protected abstract collectionOf(stored: StoredValues<V>): Values<V>;

  /** One key's values as users may see them. */
  protected abstract expose(stored: StoredValues<V>): Result<M, 'same', V>;

  /** An empty, mutable multimap that keeps values as this one does. */
  protected abstract newMutable<Key>(): NewMultimap<Key, V>;

  abstract get form(): Form;

  abstract size(): number;

  abstract keySet<Own = Owner<this>>(): Result<M & Own, 'set', K>;

  get kind(): 'multimap' {
    return 'multimap';
  }

  /** Besides naming the class, this tells Vue not to wrap a multimap in a Proxy. */
  get [Symbol.toStringTag](): string {
    return typeNameOf(this);
  }

  /** @internal Gives the collection itself, even when called on Jest's copy of it: see storage/deep-comparison. */
  get uncopied(): () => this {
    return () => this;
  }

  [Symbol.iterator](): ElementIterator<Pair<K, V>> {
    return iterate(this.openPairs());
  }

  sizeDistinct(): number {
    return this.table.size;
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  notEmpty(): boolean {
    return !this.isEmpty();
  }

  get(key: K): Result<M, 'same', V> {
    const stored = this.table.get(key);
    return stored === undefined ? asResult(this.noValues) : this.expose(stored);
  }

  containsKey(key: K): boolean {
    return this.table.has(key);
  }

  containsValue(value: V): boolean {
    return this.table.cursor('values').some((values) => values.contains(value));
  }

  containsKeyAndValue(key: K, value: V): boolean {
    return this.table.get(key)?.contains(value) ?? false;
  }

  forEachKey(procedure: Procedure<K>): void {
    forEach(this.table.cursor('keys'), checkFunction(procedure));
  }

  forEachValue(procedure: Procedure<V>): void {
    checkFunction(procedure);
    const { revision } = this;
    this.forEachGroup((_, values) => forEach(values.openCursor().watch(revision), procedure));
  }

  forEachKeyValue(procedure: Procedure2<K, V>): void {
    checkFunction(procedure);
    const { revision } = this;
    this.forEachGroup((key, group) => {
      const values = group.openCursor().watch(revision);
      for (let i = values.next(); i >= 0; i = values.next()) procedure(key, values.elements[i]);
    });
  }

  forEachKeyMultiValues(procedure: Procedure2<K, Result<M, 'same', V>>): void {
    checkFunction(procedure);
    this.forEachGroup((key, values) => procedure(key, this.expose(values)));
  }

  keysView(): LazyIterable<K> {
    return keysView(this.table);
  }

  keyBag<Own = Owner<this>>(): Result<M & Own, 'bag', K> {
    return this.finish(make.bag(new Tally(this.table.mapValues((_, values) => values.size()))));
  }

  valuesView(): LazyIterable<V> {
    return make.lazy({ openCursor: () => this.openValues() });
  }

  multiValuesView(): LazyIterable<Result<M, 'same', V>> {
    return tableView(this.table, (_, values) => this.expose(values));
  }

  keyValuePairsView(): LazyIterable<Pair<K, V>> {
    return make.lazy({ openCursor: () => this.openPairs() });
  }

  keyMultiValuePairsView(): LazyIterable<Pair<K, Result<M, 'same', V>>> {
    return tableView(this.table, (key, values) => pair(key, this.expose(values)));
  }

  selectKeysValues(predicate: Predicate2Like<K, V>): SameMultimap<M, K, V> {
    return this.selectWhere(checkFunction(predicate), true);
  }

  rejectKeysValues(predicate: Predicate2Like<K, V>): SameMultimap<M, K, V> {
    return this.selectWhere(checkFunction(predicate), false);
  }

  selectKeysMultiValues(predicate: Predicate2Like<K, Result<M, 'same', V>>): SameMultimap<M, K, V> {
    checkFunction(predicate);
    return this.filtered((key, stored) =>
      accepts(predicate(key, this.expose(stored))) ? this.copyOf(stored) : undefined,
    );
  }

  rejectKeysMultiValues(predicate: Predicate2Like<K, Result<M, 'same', V>>): SameMultimap<M, K, V> {
    return this.selectKeysMultiValues(not2(predicate));
  }

  collectValues<R, Own = Owner<this>>(fn: Function1<V, R>): Result<M & Own, 'regrouped', R, K> {
    checkFunction(fn);
    const { noValues, revision } = this;
    const kind = 'comparator' in noValues ? 'list' : noValues.kind;
    const target = (kind === 'set' ? make.setMultimap : kind === 'bag' ? make.bagMultimap : make.listMultimap)<K, R>();
    const collect = (_: K, stored: StoredValues<V>): Iterable<R> =>
      new OwnedArray(map(stored.openCursor().watch(revision), fn, stored.size()).elements);
    return this.finish(
      this.fillGroups(target, this.hasBags ? (_, bag) => this.collectionOf(bag).collect(fn) : collect),
    );
  }

  collectGroups<R, Own = Owner<this>>(fn: Function2<K, Result<M, 'same', V>, R>): Result<M & Own, 'map', R, K> {
    checkFunction(fn);
    const results: R[] = [];
    this.forEachGroup((key, values) => results.push(fn(key, this.expose(values))));
    const table = this.table.emptyForValues<R>().load(this.table.keyArray(), results);
    return asResult((this.form === 'immutable' ? makeImmutable : make).map(table));
  }

  collectKeysValues<K2, V2, Own = unknown>(fn: Function2<K, V, readonly [K2, V2]>): Result<M & Own, 'rekeyed', V2, K2> {
    checkFunction(fn);
    return this.refiled(make.bagMultimap<K2, V2>(), (key) => (value) => checkEntry(fn(key, value)));
  }

  collectKeyMultiValues<K2, V2, Own = unknown>(
    keyFn: Function1<K, K2>,
    valueFn: Function1<V, V2>,
  ): Result<M & Own, 'rekeyed', V2, K2> {
    checkKeyFunction(keyFn);
    checkFunction(valueFn);
    return this.refiled(make.bagMultimap<K2, V2>(), (key) => {
      const newKey = keyFn(key);
      return (value) => [newKey, valueFn(value)];
    });
  }

  flip<Own = Owner<this>>(): Result<M & Own, 'flipped', K, V> {
    const flipped = this.noValues.kind === 'set' ? make.setMultimap<V, K>() : make.bagMultimap<V, K>();
    return this.refiled(flipped, (key) => (value) => [value, key]);
  }

  pipe<C, R>(this: C, fn: Function1<C, R>): R {
    return checkFunction(fn)(this);
  }

  toMap(): MutableMap<K, Result<M, 'mutableValues', V>> {
    const copy = this.fillGroups(this.newMutable<K>(), (_, stored) => this.copyOf(stored));
    return asResult(
      make.map(copy.groupStore.table.mapValues((_, group) => asResult<typeof this>(copy).collectionOf(group))),
    );
  }

  toObject(): Record<string, V[]> {
    return objectOf(this.table, (values) => values.toArray());
  }

  toMutable(): Result<M, 'mutable', V, K> {
    return asResult(this.fillGroups(this.newMutable<K>(), (_, stored) => this.copyOf(stored)));
  }

  newEmpty(): SameMultimap<M, K, V> {
    return this.finish(this.newMutable<K>());
  }

  toString(): string {
    return entriesText(this, (visit) =>
      this.table.cursor('entries').some((key, stored) => visit(key, this.collectionOf(stored))),
    );
  }

  toJSON(): [K, V[]][] {
    return this.uncopied().table.arrayOf((key, values): [K, V[]] => [key, values.toArray()]);
  }

  equals(other: unknown): boolean {
    if (this === other) return true;
    if (!isMultimap<K, V>(other) || other.size() !== this.size() || other.sizeDistinct() !== this.sizeDistinct()) {
      return false;
    }
    const { collections } = this;
    const quickAnswer = other instanceof AbstractMultimap ? collections.matches(other.collections, true) : undefined;
    return quickAnswer ?? hasSameEntries<K, unknown>(collections, other.keyMultiValuePairsView());
  }

  hashCode(): number {
    return hashOnce(this, () => hashEntries(this.kind, this.collections));
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectCollection(this, args);
  }

  /** A bag may be too large for an array, and calls a callback once for each distinct element. */
  private get hasBags(): boolean {
    return this.noValues.kind === 'bag';
  }

  private forEachGroup(procedure: Procedure2<K, StoredValues<V>>): void {
    forEachEntry(this.table.cursor('entries').watch(this.revision), procedure);
  }

  /** A cursor over all the values, which tells `onKey` whose values come next. A change to any key's values ends it. */
  private openValues(onKey?: Procedure<K>): Cursor<V> {
    const { revision } = this;
    const groups = this.table.cursor('entries').watch(revision);
    return chainedCursor(() => {
      const i = groups.next();
      if (i < 0) return undefined;
      onKey?.(groups.elements[i]);
      return groups.values![i].openCursor().watch(revision);
    });
  }

  private openPairs(): Cursor<Pair<K, V>> {
    let key: K;
    return projectedCursor(
      this.openValues((next) => (key = next)),
      (value) => pair(key, value),
    );
  }

  /** One key's values in the form from which a group is most quickly made. */
  private copyOf(stored: StoredValues<V>): Iterable<V> {
    return !(stored instanceof ListGroup) && this.hasBags
      ? this.collectionOf(stored)
      : new OwnedArray(stored.toArray());
  }

  /** Gives each key the result of `derive`, if it has one, in `target`, which is new and empty, and gives that back. */
  private fillGroups<R>(
    target: NewMultimap<K, R>,
    derive: Function2<K, StoredValues<V>, Iterable<R> | undefined>,
  ): NewMultimap<K, R> {
    this.forEachGroup((key, stored) => {
      const values = derive(key, stored);
      if (values !== undefined) target.groupStore.append(key, values);
    });
    return target;
  }

  /** Puts an entry for each key and value in `target`, and finishes it. A bag's repeats take one step. */
  private refiled<K2, V2, R>(target: NewMultimap<K2, V2>, entryFor: (key: K) => (value: V) => readonly [K2, V2]): R {
    this.forEachGroup((key, stored) => {
      const entryOf = entryFor(key);
      const values = this.collectionOf(stored);
      if (!isBag(values)) return values.forEach((value) => target.add(entryOf(value)));
      values.forEachWithOccurrences((value, count) => {
        const [newKey, newValue] = entryOf(value);
        target.groupStore.add(newKey, newValue, count);
      });
    });
    return this.finish(target);
  }

  /** The keys and values to which `predicate` gives the `wanted` answer. */
  private selectWhere(predicate: Predicate2Like<K, V>, wanted: boolean): SameMultimap<M, K, V> {
    const { revision, hasBags } = this;
    return this.filtered((key, stored) => {
      const isKept = (value: V): boolean => accepts(predicate(key, value)) === wanted;
      if (hasBags) return this.collectionOf(stored).select(isKept);
      return new OwnedArray(filter(stored.openCursor().watch(revision), isKept, true).elements);
    });
  }

  private filtered(keep: Function2<K, StoredValues<V>, Iterable<V> | undefined>): SameMultimap<M, K, V> {
    const kept = this.fillGroups(this.newMutable<K>(), keep);
    return this.form === 'immutable' && kept.size() === this.size() ? asResult(this) : this.finish(kept);
  }

  /** `result` in the form of this multimap's results: this very one, if it is immutable and nothing tells them apart. */
  private finish<R>(result: { toImmutable(): unknown }): R {
    if (this.form !== 'immutable') return asResult(result);
    const frozen = result.toImmutable();
    const isUnchanged =
      frozen instanceof AbstractMultimap &&
      frozen.size() === this.size() &&
      areInterchangeable(this.noValues, frozen.noValues) &&
      matchCursors(this.table.cursor('entries'), frozen.table.cursor('entries'), Object.is, areInterchangeable);
    return asResult(isUnchanged ? this : frozen);
  }
}
