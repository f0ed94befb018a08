import { NoSuchElementError, type MutableDeque, type MutableDequeKind } from '@rich-collections/api';
import { ListStore } from '../../storage/list/list-store.js';
import { RingStore } from '../../storage/ring/ring-store.js';
import type { Access } from '../../support/access.js';
import { nameClass } from '../../support/brands.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkIndex } from '../../support/checks.js';
import { AbstractMutableList } from '../list/abstract-mutable-list.js';

type End = 'First' | 'Last';

/**
 * The double-ended queue: a mutable list on a ring buffer. `Deques.mutable` makes these.
 * @example new ArrayDeque(['a', 'b']).removeFirst(); // 'a'
 */
export class ArrayDeque<T> extends AbstractMutableList<T, MutableDequeKind> implements MutableDeque<T> {
  /** The store, if it is a ring that this deque may change. That of a `subList` is a slice of one. */
  readonly #ring: RingStore<T> | undefined;

  /** A deque of a copy of `elements`. */
  constructor(elements?: Iterable<T>);
  /** @internal */
  constructor(store: ListStore<T>, access: Access);
  constructor(source: Iterable<T> | ListStore<T> = [], access: Access = 'mutable') {
    super(source instanceof ListStore ? source : new RingStore(arrayOf(source)), access);
    this.#ring = access === 'mutable' && this.store instanceof RingStore ? this.store : undefined;
  }

  /** @internal */
  get 'rich-collections.deque'(): true {
    return true;
  }

  // These repeat the inherited methods. Those serve every class of store, so the engine cannot inline their calls.
  override size(): number {
    return this.store.size;
  }

  override isEmpty(): boolean {
    return this.store.size === 0;
  }

  override notEmpty(): boolean {
    return this.store.size > 0;
  }

  override get(index: number): T {
    const { store } = this;
    return store.get(checkIndex(index, store.size));
  }

  override add(element: T): boolean {
    this.addLast(element);
    return true;
  }

  override getFirst(): T | undefined {
    const { store } = this;
    return store.size === 0 ? undefined : store.get(0);
  }

  override getLast(): T | undefined {
    const { store } = this;
    return store.size === 0 ? undefined : store.get(store.size - 1);
  }

  addFirst(element: T): void {
    if (this.#ring === undefined) this.addAtIndex(0, element);
    else this.#ring.unshift(element);
  }

  addLast(element: T): void {
    if (this.#ring === undefined) super.add(element);
    else this.#ring.push(element);
  }

  removeFirst(): T {
    const ring = this.#ring;
    return ring !== undefined && ring.size > 0 ? ring.shift() : this.removeChecked('First');
  }

  removeLast(): T {
    const ring = this.#ring;
    return ring !== undefined && ring.size > 0 ? ring.pop() : this.removeChecked('Last');
  }

  pollFirst(): T | undefined {
    const ring = this.#ring;
    return ring !== undefined && ring.size > 0 ? ring.shift() : this.pollChecked('First');
  }

  pollLast(): T | undefined {
    const ring = this.#ring;
    return ring !== undefined && ring.size > 0 ? ring.pop() : this.pollChecked('Last');
  }

  protected over(store: ListStore<T>, access: Access): MutableDeque<T> {
    return new ArrayDeque(store, access);
  }

  /** The removal from a view, or from an empty deque. */
  private removeChecked(end: End): T {
    const { size } = this.storeFor('remove');
    if (size > 0) return this.removeAtIndex(end === 'First' ? 0 : size - 1);
    throw new NoSuchElementError(`remove${end} needs an element, but there are none: poll${end} gives undefined`);
  }

  private pollChecked(end: End): T | undefined {
    return this.storeFor('remove').size === 0 ? undefined : this.removeChecked(end);
  }
}
nameClass(ArrayDeque, 'ArrayDeque');
