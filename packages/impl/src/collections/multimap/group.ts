import type { ImmutableCollection, MutableCollection } from '@rich-collections/api';
import { make } from '../../core/makers.js';
import { tagShowingSize } from '../../storage/deep-comparison/visible-contents.js';
import { withKeys, type KeyTable } from '../../storage/hash/keys.js';
import { ArrayStore } from '../../storage/list/array-store.js';
import type { Undo } from '../../storage/table/table.js';
import type { Tally } from '../../storage/tally/tally.js';
import type { Access } from '../../support/access.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { append, checkFits } from '../../support/limits.js';

/**
 * The values of one key of a mutable multimap. A group holds only the storage of a list, set or bag, and makes the
 * collection when someone asks for it. A method that throws has changed nothing.
 */
export abstract class Group<V> {
  #view: MutableCollection<V> | undefined;

  abstract size(): number;

  /** Tells whether the group has grown. */
  abstract add(value: V): boolean;

  /** Adds the values of `source`, a group of the same sort. */
  abstract addGroup(source: this): Undo;

  /** Takes the values of `source`, a group of the same sort that is given up, in place of its own. */
  abstract refill(source: this): void;

  /** A new group of the same sort, of `values`. */
  abstract of(values: Iterable<V>): Group<V>;

  /** A collection over this group's storage. */
  abstract collection(access?: Access): MutableCollection<V>;

  /** What users get: a live collection that they cannot change. */
  view(): MutableCollection<V> {
    return (this.#view ??= this.collection('unmodifiable'));
  }

  /** A new group of the same sort, of the one `value`. */
  ofOne(value: V): Group<V> {
    const group = this.of(NO_VALUES);
    group.add(value);
    return group;
  }

  addAll(values: Iterable<V>): void {
    this.collection().addAll(values);
  }

  remove(value: V): boolean {
    return this.collection().remove(value);
  }

  contains(value: V): boolean {
    return this.view().contains(value);
  }

  toArray(): V[] {
    return this.view().toArray();
  }

  toImmutable(): ImmutableCollection<V> {
    return this.collection().toImmutable();
  }
}

export const NO_VALUES: readonly never[] = [];

/** It is a bare array until a collection is made of it. From then on changes go through the store, which counts them. */
export class ListGroup<V> extends Group<V> {
  #store: ArrayStore<V> | undefined;

  /** Takes over `elements`. */
  constructor(public elements: V[]) {
    super();
  }

  get [Symbol.toStringTag](): string {
    return tagShowingSize('ListGroup', this.size());
  }

  size(): number {
    return this.elements.length;
  }

  add(value: V): boolean {
    if (this.#store === undefined) append(this.elements, value);
    else this.#store.push(value);
    return true;
  }

  addGroup(source: this): Undo {
    const size = this.size();
    this.addAll(source.elements);
    return () => this.splice(size, this.size() - size, []);
  }

  refill(source: this): void {
    // In two steps, so that it counts as a change of structure even if the size stays.
    this.splice(0, this.size(), []);
    this.splice(0, 0, source.elements);
  }

  of(values: Iterable<V>): Group<V> {
    return new ListGroup(arrayOf(values));
  }

  collection(access: Access = 'mutable'): MutableCollection<V> {
    return make.listOver(this.store, access);
  }

  override ofOne(value: V): Group<V> {
    return new ListGroup([value]);
  }

  override addAll(values: Iterable<V>): void {
    const added = arrayOf(values);
    checkFits(this.size() + added.length);
    for (let i = 0; i < added.length; i++) this.add(added[i]);
  }

  override remove(value: V): boolean {
    const wasPresent = super.remove(value);
    this.elements = this.store.elements;
    return wasPresent;
  }

  override toArray(): V[] {
    return this.elements.slice();
  }

  override toImmutable(): ImmutableCollection<V> {
    return make.immutableList(this.toArray());
  }

  private get store(): ArrayStore<V> {
    return (this.#store ??= new ArrayStore(this.elements));
  }

  /** The store may replace its array when it does anything but push. */
  private splice(index: number, count: number, added: V[]): void {
    this.store.splice(index, count, added);
    this.elements = this.store.elements;
  }
}

/** The template of every list multimap. */
export const EMPTY_LIST_GROUP: Group<never> = /* @__PURE__ */ new ListGroup([]);

export class SetGroup<V> extends Group<V> {
  /** `maker` names the member of `make` that suits `table`. */
  constructor(
    private readonly table: KeyTable<V>,
    private readonly maker: 'set' | 'sortedSet',
  ) {
    super();
  }

  size(): number {
    return this.table.size;
  }

  add(value: V): boolean {
    return this.table.add(value);
  }

  addGroup(source: this): Undo {
    return this.table.putAllUndoably(source.table.keyArray(), () => true);
  }

  refill(source: this): void {
    this.table.refill(source.table);
  }

  of(values: Iterable<V>): Group<V> {
    const table = this.table.emptyForKeys();
    return new SetGroup(values === NO_VALUES ? table : withKeys(values, table), this.maker);
  }

  collection(access?: Access): MutableCollection<V> {
    return make[this.maker](this.table, access);
  }

  override contains(value: V): boolean {
    return this.table.has(value);
  }
}

export class BagGroup<V> extends Group<V> {
  /** `maker` names the member of `make` that suits `tally`. */
  constructor(
    private readonly tally: Tally<V>,
    private readonly maker: 'bag' | 'sortedBag',
  ) {
    super();
  }

  size(): number {
    return this.tally.size;
  }

  add(value: V, occurrences: number = 1): boolean {
    this.tally.adjust(value, occurrences);
    return true;
  }

  addGroup(source: this): Undo {
    return this.tally.addUndoably(source.tally);
  }

  refill(source: this): void {
    this.tally.refill(source.tally);
  }

  of(values: Iterable<V>): Group<V> {
    const tally = this.tally.empty();
    return new BagGroup(values === NO_VALUES ? tally : tally.withAll(values), this.maker);
  }

  collection(access?: Access): MutableCollection<V> {
    return make[this.maker](this.tally, access);
  }
}
