import type { Function2, Procedure } from '@rich-collections/api';
import type { EntryBatches } from '../../storage/table/entry-batches.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { runLoopInBatches, type Loop, type Revision } from '../../support/segments.js';
import { Group, ListGroup, NO_VALUES } from './group.js';

/** The values of one key as a multimap's table has them: a {@link Group}, or an immutable collection. */
export type StoredValues<V> = Group<V> | (Iterable<V> & Pick<Group<V>, 'size' | 'contains' | 'toArray'>);

/** All the values in an array that must not be changed. */
export function elementsOf<V>(stored: StoredValues<V>): readonly V[] {
  return stored instanceof ListGroup ? stored.elements : stored.toArray();
}

/** No more than this many values are copied at a time, so that a reader that stops early has not paid for many. */
const MOST_COPIED = 64;

/** Goes through the values of a multimap an array at a time. Each of its traversals throws once `revision` has changed. */
export class ValueCursor<K, V> {
  /** The key of `values`. It is set by the first `advance`. */
  key: K = undefined as K;
  values: readonly V[] = NO_VALUES;
  private readonly version: number;
  /** The position of the next key in the batch. */
  private position: number = 0;
  /** The rest of the values of `key`, if it has many. */
  private rest: Iterator<V> | undefined = undefined;

  constructor(
    private readonly groups: EntryBatches<K, StoredValues<V>>,
    private readonly revision: Revision,
  ) {
    this.version = revision.version;
  }

  checkUnchanged(): void {
    if (this.revision.version !== this.version) throw changedDuringTraversal();
  }

  /** Moves on to further values, of which there is at least one, and tells whether there are any. */
  advance(): boolean {
    if (this.rest !== undefined && this.copyFrom(this.rest)) return true;
    const { groups } = this;
    if (this.position === groups.size) {
      this.position = 0;
      if (!groups.advance()) return false;
    }
    this.key = groups.keys[this.position];
    const stored = groups.values[this.position++];
    if (stored instanceof ListGroup) this.values = stored.elements;
    else this.startCopying(stored);
    return true;
  }

  forEachValue(procedure: Procedure<V>): void {
    while (this.advance()) {
      const { values } = this;
      for (let i = 0; i < values.length; i++) {
        procedure(values[i]);
        this.checkUnchanged();
      }
    }
  }

  /** Calls `visit` with each key and value. If it `canStop`, a truthy result stops it, which this then tells. */
  visitEach(visit: Function2<K, V, unknown>, canStop: boolean): boolean {
    while (this.advance()) {
      const { key, values } = this;
      for (let i = 0; i < values.length; i++) {
        if (visit(key, values[i]) && canStop) return true;
        this.checkUnchanged();
      }
    }
    return false;
  }

  runLoop<A, B, C>(loop: Loop<V, A, B, C>, a: A, b: B, c: C): boolean {
    let position = 0;
    // Most keys have few values, so those of many keys go in one batch.
    const fill = (batch: V[], capacity: number): number => {
      let size = 0;
      let next = position;
      while (size < capacity) {
        if (next === this.values.length) {
          next = 0;
          if (!this.advance()) break;
        }
        const { values } = this;
        while (next < values.length && size < capacity) batch[size++] = values[next++];
      }
      position = next;
      return size;
    };
    return runLoopInBatches(loop, a, b, c, fill, this.revision);
  }

  private startCopying(stored: StoredValues<V>): void {
    if (stored.size() <= MOST_COPIED) this.values = stored.toArray();
    else this.copyFrom((stored instanceof Group ? stored.view() : stored)[Symbol.iterator]());
  }

  private copyFrom(rest: Iterator<V>): boolean {
    const values: V[] = [];
    for (let step; values.length < MOST_COPIED && (step = rest.next()).done !== true;) values.push(step.value);
    this.values = values;
    this.rest = values.length === MOST_COPIED ? rest : undefined;
    return values.length > 0;
  }
}

/** Gives the result of `project` for each key and value. */
export class KeyValueIterator<K, V, R> extends NativeIterator<R> {
  readonly #cursor: ValueCursor<K, V>;
  readonly #project: Function2<K, V, R>;
  #position: number = 0;
  #hasEnded: boolean = false;

  constructor(cursor: ValueCursor<K, V>, project: Function2<K, V, R>) {
    super();
    this.#cursor = cursor;
    this.#project = project;
  }

  override next(): IteratorResult<R, undefined> {
    const cursor = this.#cursor;
    if (!this.#hasEnded) {
      cursor.checkUnchanged();
      if (this.#position === cursor.values.length) {
        this.#position = 0;
        this.#hasEnded = !cursor.advance();
      }
    }
    const done = this.#hasEnded;
    return stepOf(done ? undefined : this.#project(cursor.key, cursor.values[this.#position++]), done);
  }
}
