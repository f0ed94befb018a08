import type {
  ElementIterator,
  Form,
  Function1,
  Function2,
  LazyIterable,
  MultimapKind,
  MultimapOps,
  MutableMap,
  MutableMultimap,
  OrderedIterable,
  Pair,
  Predicate2,
  Procedure,
  Procedure2,
  Result,
} from '@rich-collections/api';
import { hashEntries, hasSameEntries } from '../../core/entry-equality.js';
import { make } from '../../core/makers.js';
import { keysView, tableView } from '../../core/views/table-view.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { Tally } from '../../storage/tally/tally.js';
import { typeNameOf } from '../../support/brands.js';
import { checkEntry } from '../../support/bulk-arguments.js';
import { accepts, identity, not2, visiting, visiting2 } from '../../support/callbacks.js';
import { checkFunction } from '../../support/checks.js';
import { hashOnce } from '../../support/hashing.js';
import { INSPECT, inspectCollection, type InspectArguments } from '../../support/inspection.js';
import { checkedIterator } from '../../support/iterators.js';
import { isBag, isMultimap } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import { entriesText } from '../../support/text.js';
import type { Source } from '../../support/traversal.js';
import { pair } from '../../values/tuple.js';

/** The values of one key. */
type Values<V> = OrderedIterable<V>;

/** A multimap like the receiver, from `K` to `V`. */
export type SameMultimap<M extends MultimapKind, K, V> = Result<M, 'grouped', V, K>;

/** Everything that reads a multimap, over a table from each key to its values, which are never empty. */
export abstract class AbstractMultimap<K, V, M extends MultimapKind> implements MultimapOps<K, V, M> {
  protected abstract get table(): ReadableTable<K, Values<V>>;

  /** Throws if a value has been added or removed since `guardTraversal` was called. */
  protected abstract guardTraversal(): () => void;

  /** The values of an absent key. */
  protected abstract get noValues(): Values<V>;

  /** One key's values as users may see them. */
  protected abstract expose(values: Values<V>): Result<M, 'same', V>;

  /** An empty, mutable multimap that keeps values as this one does. */
  protected abstract newMutable<Key>(): MutableMultimap<Key, V>;

  abstract get form(): Form;

  abstract size(): number;

  abstract keySet<Own extends MultimapKind = M>(): Result<Own, 'set', K>;

  get kind(): 'multimap' {
    return 'multimap';
  }

  /** Besides naming the class, this tells Vue not to wrap a multimap in a Proxy. */
  get [Symbol.toStringTag](): string {
    return typeNameOf(this);
  }

  [Symbol.iterator](): ElementIterator<Pair<K, V>> {
    return this.keyValuePairsView()[Symbol.iterator]();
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
    return this.expose(this.table.get(key) ?? this.noValues);
  }

  containsKey(key: K): boolean {
    return this.table.has(key);
  }

  containsValue(value: V): boolean {
    return this.table.traverse((_, values) => values.contains(value));
  }

  containsKeyAndValue(key: K, value: V): boolean {
    return this.table.get(key)?.contains(value) ?? false;
  }

  forEachKey(procedure: Procedure<K>): void {
    this.table.traverse(visiting(procedure));
  }

  forEachValue(procedure: Procedure<V>): void {
    this.valuesView().forEach(procedure);
  }

  forEachKeyValue(procedure: Procedure2<K, V>): void {
    this.traverse(visiting2(procedure));
  }

  forEachKeyMultiValues(procedure: Procedure2<K, Result<M, 'same', V>>): void {
    checkFunction(procedure);
    this.forEachGroup((key, values) => procedure(key, this.expose(values)));
  }

  keysView(): LazyIterable<K> {
    return keysView(this.table);
  }

  keyBag<Own extends MultimapKind = M>(): Result<Own, 'bag', K> {
    return this.finish(make.bag(new Tally(this.table.mapValues((_, values) => values.size()))));
  }

  valuesView(): LazyIterable<V> {
    return make.lazy(this.sourceOf((_, value) => value));
  }

  multiValuesView(): LazyIterable<Result<M, 'same', V>> {
    return tableView(this.table, (_, values) => this.expose(values));
  }

  keyValuePairsView(): LazyIterable<Pair<K, V>> {
    return make.lazy(this.sourceOf(pair));
  }

  keyMultiValuePairsView(): LazyIterable<Pair<K, Result<M, 'same', V>>> {
    return tableView(this.table, (key, values) => pair(key, this.expose(values)));
  }

  selectKeysValues(predicate: Predicate2<K, V>): SameMultimap<M, K, V> {
    checkFunction(predicate);
    return this.filtered((key, values) => values.select((value) => predicate(key, value)));
  }

  rejectKeysValues(predicate: Predicate2<K, V>): SameMultimap<M, K, V> {
    return this.selectKeysValues(not2(predicate));
  }

  selectKeysMultiValues(predicate: Predicate2<K, Result<M, 'same', V>>): SameMultimap<M, K, V> {
    checkFunction(predicate);
    return this.filtered((key, values) => (accepts(predicate(key, this.expose(values))) ? values : []));
  }

  rejectKeysMultiValues(predicate: Predicate2<K, Result<M, 'same', V>>): SameMultimap<M, K, V> {
    return this.selectKeysMultiValues(not2(predicate));
  }

  collectValues<R, Own extends MultimapKind = M>(fn: Function1<V, R>): Result<Own, 'regrouped', R, K> {
    checkFunction(fn);
    const { kind } = this.noValues.collect(fn);
    const groups = (kind === 'set' ? make.setMultimap : kind === 'bag' ? make.bagMultimap : make.listMultimap)<K, R>();
    return this.finish(this.fill(groups, (_, values) => values.collect(fn)));
  }

  collectKeysValues<K2, V2, Own extends MultimapKind = M>(
    fn: Function2<K, V, readonly [K2, V2]>,
  ): Result<Own, 'rekeyed', V2, K2> {
    checkFunction(fn);
    return this.refiled(make.bagMultimap<K2, V2>(), (key) => (value) => checkEntry(fn(key, value)));
  }

  collectKeyMultiValues<K2, V2, Own extends MultimapKind = M>(
    keyFn: Function1<K, K2>,
    valueFn: Function1<V, V2>,
  ): Result<Own, 'rekeyed', V2, K2> {
    checkFunction(keyFn);
    checkFunction(valueFn);
    return this.refiled(make.bagMultimap<K2, V2>(), (key) => {
      const newKey = keyFn(key);
      return (value) => [newKey, valueFn(value)];
    });
  }

  flip<Own extends MultimapKind = M>(): Result<Own, 'flipped', K, V> {
    const flipped = this.noValues.kind === 'set' ? make.setMultimap<V, K>() : make.bagMultimap<V, K>();
    return this.refiled(flipped, (key) => (value) => [value, key]);
  }

  toMap(): MutableMap<K, Result<M, 'mutableValues', V>> {
    const copy = this.fill(this.newMutable<K>(), (_, values) => values);
    return asResult(make.map(this.table.mapValues((key) => copy.removeAll(key))));
  }

  toMutable(): Result<M, 'mutable', V, K> {
    return asResult(this.fill(this.newMutable<K>(), (_, values) => values));
  }

  newEmpty(): SameMultimap<M, K, V> {
    return this.finish(this.newMutable<K>());
  }

  toString(): string {
    return entriesText(this, (visit) => this.table.traverse(visit));
  }

  toJSON(): [K, V[]][] {
    return [...this.table.iterate((key, values): [K, V[]] => [key, values.toArray()])];
  }

  equals(other: unknown): boolean {
    if (!isMultimap<K, V>(other) || other.size() !== this.size() || other.sizeDistinct() !== this.sizeDistinct()) {
      return false;
    }
    const quickAnswer = other instanceof AbstractMultimap ? this.table.matches(other.table, true) : undefined;
    return quickAnswer ?? hasSameEntries<K, unknown>(this.table, other.keyMultiValuePairsView());
  }

  hashCode(): number {
    return hashOnce(this, () => hashEntries(this.kind, this.table));
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectCollection(
      this,
      () => ({ count: this.sizeDistinct(), rows: this.table.iterate(pair), keyed: true }),
      args,
    );
  }

  private traverse(visit: Predicate2<K, V>): boolean {
    const checkUnchanged = this.guardTraversal();
    return this.table.traverse((key, values) =>
      values.asLazy().anySatisfy((value) => {
        if (visit(key, value)) return true;
        checkUnchanged();
        return false;
      }),
    );
  }

  private sourceOf<R>(project: (key: K, value: V) => R): Source<R> {
    const pull = (): ElementIterator<R> => {
      const results = tableView(this.table, (key, values) => values.asLazy().collect((value) => project(key, value)));
      return checkedIterator(results.flatCollect(identity)[Symbol.iterator](), this.guardTraversal());
    };
    return { traverse: (visit) => this.traverse((key, value) => visit(project(key, value))), [Symbol.iterator]: pull };
  }

  private forEachGroup(procedure: Procedure2<K, Values<V>>): void {
    const checkUnchanged = this.guardTraversal();
    this.table.traverse((key, values) => {
      procedure(key, values);
      checkUnchanged();
      return false;
    });
  }

  /** Puts the result of `derive` for each key in `target`, and gives it back. */
  private fill<R>(target: MutableMultimap<K, R>, derive: Function2<K, Values<V>, Iterable<R>>): MutableMultimap<K, R> {
    this.forEachGroup((key, values) => target.putAll(key, derive(key, values)));
    return target;
  }

  /** Puts an entry for each key and value in `target`, and finishes it. A bag's repeats take one step. */
  private refiled<K2, V2, R>(
    target: MutableMultimap<K2, V2>,
    entryFor: (key: K) => (value: V) => readonly [K2, V2],
  ): R {
    this.forEachGroup((key, values) => {
      const entryOf = entryFor(key);
      if (!isBag(values)) return values.forEach((value) => target.add(entryOf(value)));
      values.forEachWithOccurrences((value, count) => {
        const [newKey, newValue] = entryOf(value);
        target.putAll(newKey, make.bag(new Tally<V2>()).withOccurrences(newValue, count));
      });
    });
    return this.finish(target);
  }

  private filtered(keep: Function2<K, Values<V>, Iterable<V>>): SameMultimap<M, K, V> {
    const kept = this.fill(this.newMutable<K>(), keep);
    return this.form === 'immutable' && kept.size() === this.size() ? asResult(this) : this.finish(kept);
  }

  /** `result` in the form of this multimap's results. */
  private finish<R>(result: { toImmutable(): unknown }): R {
    return asResult(this.form === 'immutable' ? result.toImmutable() : result);
  }
}
