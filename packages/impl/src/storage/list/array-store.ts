import type { ElementIterator, Function1, Predicate } from '@rich-collections/api';
import { changedDuringTraversal } from '../../support/checks.js';
import { NativeIterator } from '../../support/iterators.js';
import { append, checkFits } from '../../support/limits.js';
import type { Visitor } from '../../support/traversal.js';
import { tagShowingSize } from '../deep-comparison/visible-contents.js';
import { ListStore } from './list-store.js';

/**
 * A result of unknown size is gathered in chunks and joined once, because each time that a larger array grows, the engine
 * maps fresh pages for it. The largest list makes few enough chunks to spread into a call.
 */
const CHUNK_SIZE = 8192;

/** A list's elements in a native array without holes. */
export class ArrayStore<T> extends ListStore<T> {
  #version: number = 0;

  /** Takes over `elements`. */
  constructor(private elements: T[]) {
    super();
  }

  get size(): number {
    return this.elements.length;
  }

  get [Symbol.toStringTag](): string {
    return tagShowingSize('ArrayStore', this.size);
  }

  get version(): number {
    return this.#version;
  }

  get(index: number): T {
    return this.elements[index];
  }

  set(index: number, element: T): void {
    this.elements[index] = element;
  }

  override push(element: T): void {
    append(this.elements, element);
    this.#version++;
  }

  splice(index: number, count: number, added: T[]): void {
    const { elements } = this;
    checkFits(elements.length - count + added.length);
    if (added.length === count) return added.forEach((each, i) => (elements[index + i] = each));
    this.#version++;
    if (count === elements.length) this.elements = added;
    else if (added.length === 1) elements.splice(index, count, added[0]);
    else if (added.length > 0) this.insertMany(index, count, added);
    else if (count === 1 && index === elements.length - 1) elements.pop();
    else if (count === 1 && index === 0) elements.shift();
    else elements.splice(index, count);
  }

  create(elements: T[]): ArrayStore<T> {
    return new ArrayStore(elements);
  }

  override slice(from: number, to: number): T[] {
    return this.elements.slice(from, to);
  }

  override traverse(visit: Visitor<T>): boolean {
    const { elements } = this;
    const version = this.#version;
    for (let i = 0; i < elements.length; i++) {
      if (visit(elements[i])) return true;
      if (this.#version !== version) throw changedDuringTraversal();
    }
    return false;
  }

  override [Symbol.iterator](): ElementIterator<T> {
    return new ArrayStoreIterator(this);
  }

  traverseWhere(predicate: Predicate<T>, visit: Visitor<T>): boolean {
    const { elements } = this;
    const version = this.#version;
    for (let i = 0; i < elements.length; i++) {
      const each = elements[i];
      if (predicate(each) && visit(each)) return true;
      if (this.#version !== version) throw changedDuringTraversal();
    }
    return false;
  }

  /** The loop of `select`, with one call for each element. */
  filter(predicate: Predicate<T>): T[] {
    const { elements } = this;
    const version = this.#version;
    const fullChunks: T[][] = [];
    let chunk: T[] = [];
    for (let i = 0; i < elements.length; i++) {
      const each = elements[i];
      if (predicate(each) && chunk.push(each) === CHUNK_SIZE) {
        fullChunks.push(chunk);
        chunk = [];
      }
      if (this.#version !== version) throw changedDuringTraversal();
    }
    return fullChunks.length === 0 ? chunk : new Array<T>().concat(...fullChunks, chunk);
  }

  /** The loop of `collect`, which knows the size of its result. */
  map<V>(fn: Function1<T, V>): V[] {
    const { elements } = this;
    const version = this.#version;
    const results = new Array<V>(elements.length);
    for (let i = 0; i < elements.length; i++) {
      results[i] = fn(elements[i]);
      if (this.#version !== version) throw changedDuringTraversal();
    }
    return results;
  }

  /** Spreading `added` into the native splice would overflow the call stack. */
  private insertMany(index: number, count: number, added: readonly T[]): void {
    const { elements } = this;
    const tail = elements.splice(index);
    for (const each of added) elements.push(each);
    for (let i = count; i < tail.length; i++) elements.push(tail[i]);
  }
}

/** A class of its own, so that the engine can inline it into a `for…of` loop. */
class ArrayStoreIterator<T> extends NativeIterator<T> {
  readonly #store: ArrayStore<T>;
  readonly #version: number;
  #index: number = 0;

  constructor(store: ArrayStore<T>) {
    super();
    this.#store = store;
    this.#version = store.version;
  }

  override next(): IteratorResult<T, undefined> {
    const store = this.#store;
    if (this.#index >= 0) {
      if (store.version !== this.#version) throw changedDuringTraversal();
      if (this.#index < store.size) return { value: store.get(this.#index++), done: false };
      this.#index = -1;
    }
    return { value: undefined, done: true };
  }
}
