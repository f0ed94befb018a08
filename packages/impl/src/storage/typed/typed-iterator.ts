import { NativeIterator, stepOf } from '../../support/iterators.js';
import type { Revision } from '../../support/segments.js';
import type { TypedStore } from './typed-store.js';

/** Steps through a typed store, and reads its array itself where that needs no decoding. */
export class TypedIterator<T> extends NativeIterator<T> {
  readonly #store: TypedStore<T>;
  readonly #revision: Revision;
  readonly #structure: number;
  readonly #end: number;
  readonly #step: number;
  #version: number;
  #array: ArrayLike<unknown> | undefined;
  #index: number;
  #hasEnded: boolean = false;

  constructor(store: TypedStore<T>, start: number, end: number, step: number) {
    super();
    const { revision } = store;
    this.#store = store;
    this.#revision = revision;
    this.#structure = revision.structure;
    this.#version = revision.version;
    this.#array = store.directArray;
    this.#end = end;
    this.#step = step;
    this.#index = start;
  }

  override next(): IteratorResult<T, undefined> {
    if (this.#revision.version !== this.#version) this.followChange();
    const index = this.#index;
    const done = index === this.#end;
    let value: T | undefined;
    if (done) this.#hasEnded = true;
    else {
      const array = this.#array;
      value = array === undefined ? this.#store.get(index) : (array[index] as T); // It has the store's elements.
      this.#index = index + this.#step;
    }
    return stepOf(value, done);
  }

  private followChange(): void {
    if (!this.#hasEnded) this.#revision.checkStructure(this.#structure);
    this.#version = this.#revision.version;
    this.#array = this.#store.directArray;
  }
}
