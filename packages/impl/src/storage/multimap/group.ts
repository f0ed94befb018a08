import { arrayOf } from '../../support/bulk-arguments.js';
import { checkFits } from '../../support/limits.js';
import type { Cursor, Source } from '../../traversal/cursor.js';
import { repeatingCursor } from '../../traversal/cursors.js';
import { indexOfEqual } from '../../traversal/searching.js';
import { toArray } from '../../traversal/visiting.js';
import { withKeys, type KeyTable } from '../hash/keys.js';
import { ArrayStore } from '../list/array-store.js';
import type { Undo } from '../table/table.js';
import type { Tally } from '../tally/tally.js';

/** What a multimap reads of one key's values, which are a {@link Group} or an immutable collection. */
export interface StoredValues<V> extends Source<V> {
  size(): number;
  contains(value: V): boolean;
  toArray(): V[];
}

/**
 * The values of one key of a mutable multimap: just the storage of a list, set or bag. The multimap makes the collection
 * when someone asks for it. A method that throws has changed nothing.
 */
export abstract class Group<V> implements StoredValues<V> {
  #view: unknown;

  abstract size(): number;
  abstract openCursor(): Cursor<V>;
  abstract contains(value: V): boolean;
  /** Tells whether the group has grown. Only a list or a bag is given more than one occurrence. */
  abstract add(value: V, occurrences?: number): boolean;
  abstract addAll(values: Iterable<V>): void;
  abstract remove(value: V): boolean;
  /** Adds the values of `source`, a group of the same sort. */
  abstract addGroup(source: this): Undo;
  /** Takes the values of `source`, a group of the same sort that is given up, in place of its own. */
  abstract refill(source: this): void;
  abstract copy(): Group<V>;
  /** An empty group of the same sort. */
  abstract empty(): Group<V>;

  /** Where the multimap keeps the live collection that users get, so that it is one instance. */
  get view(): unknown {
    return this.#view;
  }

  set view(view: unknown) {
    this.#view = view;
  }

  toArray(): V[] {
    return toArray(this.openCursor(), this.size());
  }

  /** A new group of the same sort, of `values`. */
  of(values: Iterable<V>): Group<V> {
    const group = this.empty();
    group.addAll(values);
    return group;
  }

  /** A new group of the same sort, of the one `value`. */
  ofOne(value: V, occurrences?: number): Group<V> {
    const group = this.empty();
    group.add(value, occurrences);
    return group;
  }
}

export class ListGroup<V> extends Group<V> {
  constructor(readonly store: ArrayStore<V> = new ArrayStore([])) {
    super();
  }

  size(): number {
    return this.store.size;
  }

  openCursor(): Cursor<V> {
    return this.store.cursor();
  }

  contains(value: V): boolean {
    return indexOfEqual(this.openCursor(), value) >= 0;
  }

  add(value: V, occurrences: number = 1): boolean {
    if (occurrences > 1) checkFits(this.size() + occurrences);
    do this.store.push(value);
    while (--occurrences > 0);
    return true;
  }

  addAll(values: Iterable<V>): void {
    this.store.splice(this.size(), 0, arrayOf(values));
  }

  remove(value: V): boolean {
    return this.store.removeFound(() => indexOfEqual(this.openCursor(), value));
  }

  addGroup(source: this): Undo {
    const size = this.size();
    this.store.splice(size, 0, source.store.elements);
    return () => this.store.splice(size, this.size() - size, []);
  }

  refill(source: this): void {
    // In two steps, so that it counts as a change of structure even if the size stays.
    this.store.splice(0, this.size(), []);
    this.store.splice(0, 0, source.store.elements);
  }

  copy(): Group<V> {
    return new ListGroup(new ArrayStore(this.toArray()));
  }

  empty(): Group<V> {
    return new ListGroup();
  }

  override toArray(): V[] {
    return this.store.elements.slice();
  }

  override ofOne(value: V, occurrences: number = 1): Group<V> {
    return occurrences > 1 ? super.ofOne(value, occurrences) : new ListGroup(new ArrayStore([value]));
  }
}

/** The template of every list multimap. */
export const EMPTY_LIST_GROUP: Group<never> = /* @__PURE__ */ new ListGroup();

export class SetGroup<V> extends Group<V> {
  constructor(readonly table: KeyTable<V>) {
    super();
  }

  size(): number {
    return this.table.size;
  }

  openCursor(): Cursor<V> {
    return this.table.cursor('keys');
  }

  contains(value: V): boolean {
    return this.table.has(value);
  }

  add(value: V): boolean {
    return this.table.add(value);
  }

  addAll(values: Iterable<V>): void {
    withKeys(values, this.table);
  }

  remove(value: V): boolean {
    return this.table.remove(value);
  }

  addGroup(source: this): Undo {
    return this.table.putAllUndoably(source.table.keyArray(), () => true);
  }

  refill(source: this): void {
    this.table.refill(source.table);
  }

  copy(): Group<V> {
    return new SetGroup(this.table.copyKeys());
  }

  empty(): Group<V> {
    return new SetGroup(this.table.emptyForKeys());
  }
}

export class BagGroup<V> extends Group<V> {
  constructor(readonly tally: Tally<V>) {
    super();
  }

  size(): number {
    return this.tally.size;
  }

  openCursor(): Cursor<V> {
    return repeatingCursor(this.tally.runs());
  }

  contains(value: V): boolean {
    return this.tally.counts.has(value);
  }

  add(value: V, occurrences: number = 1): boolean {
    this.tally.adjust(value, occurrences);
    return true;
  }

  addAll(values: Iterable<V>): void {
    this.tally.withAll(values);
  }

  remove(value: V): boolean {
    return this.tally.adjust(value, -1) > 0;
  }

  addGroup(source: this): Undo {
    return this.tally.addUndoably(source.tally);
  }

  refill(source: this): void {
    this.tally.refill(source.tally);
  }

  copy(): Group<V> {
    return new BagGroup(this.tally.copy());
  }

  empty(): Group<V> {
    return new BagGroup(this.tally.empty());
  }
}
