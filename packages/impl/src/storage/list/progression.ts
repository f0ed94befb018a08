import type { ElementIterator } from '@rich-collections/api';
import { newArray } from '../../support/arrays.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { checkFits } from '../../support/limits.js';
import { Span, type Loop } from '../../support/segments.js';
import type { Indexed } from './list-store.js';

/** A loop gets this many elements at a time. One that stops early has not paid much for the rest. */
const BATCH_SIZE = 64;

/**
 * `size` safe integers from `first` on, `step` apart. The distance between two of them may be past the safe integers,
 * and is then worked out in bigints.
 */
export class Progression implements Indexed<number> {
  constructor(
    readonly first: number,
    readonly step: number,
    readonly size: number,
  ) {}

  get version(): number {
    return 0;
  }

  get(index: number): number {
    const distance = index * this.step;
    return Math.abs(distance) <= Number.MAX_SAFE_INTEGER ? this.first + distance : this.getFar(index);
  }

  indexOf(value: number): number {
    if (!Number.isSafeInteger(value)) return -1;
    const distance = value - this.first;
    // A distance too great to be exact is also too great to be an index.
    if (this.step === 1) return distance >= 0 && distance < this.size ? distance + 0 : -1;
    const index = Number.isSafeInteger(distance)
      ? Math.trunc(distance / this.step) + 0
      : Number((BigInt(value) - BigInt(this.first)) / BigInt(this.step));
    return index >= 0 && index < this.size && this.get(index) === value ? index : -1;
  }

  reversed(): Progression {
    return this.size < 2 ? this : new Progression(this.get(this.size - 1), -this.step, this.size);
  }

  /** The exact total. */
  sum(): bigint {
    const size = BigInt(this.size);
    return size * BigInt(this.first) + ((size * (size - 1n)) / 2n) * BigInt(this.step);
  }

  /** How many digits and minus signs the elements have in all. */
  countCharacters(): number {
    const { size } = this;
    const least = Math.min(this.first, this.get(size - 1));
    const countBelow = (bound: number): number =>
      Math.min(Math.max(Math.ceil((bound - least) / Math.abs(this.step)), 0), size);
    let count = size + countBelow(0);
    // Each power of ten adds a digit to the elements of at least that magnitude.
    for (let power = 10; power <= Number.MAX_SAFE_INTEGER; power *= 10) {
      count += size - countBelow(power) + countBelow(1 - power);
    }
    return count;
  }

  toArray(): number[] {
    checkFits(this.size);
    const elements = newArray<number>(this.size);
    this.fill(elements, 0, elements.length);
    return elements;
  }

  runLoop<A, B, C>(loop: Loop<number, A, B, C>, a: A, b: B, c: C): boolean {
    const { size } = this;
    const batch = newArray<number>(Math.min(size, BATCH_SIZE));
    const span = new Span(batch);
    for (let index = 0; index < size; index += BATCH_SIZE) {
      this.fill(batch, index, (span.end = Math.min(size - index, BATCH_SIZE)));
      if (loop(span, a, b, c)) return true;
    }
    return false;
  }

  iterate(): ElementIterator<number> {
    return new ProgressionIterator(this.first, this.step, this.size);
  }

  private getFar(index: number): number {
    return Number(BigInt(this.first) + BigInt(index) * BigInt(this.step));
  }

  /** Writes `count` elements from `index` on to the start of `target`. Each sum is a safe integer, and so is exact. */
  private fill(target: number[], index: number, count: number): void {
    const { step } = this;
    for (let i = 0, value = this.get(index); i < count; i++, value += step) target[i] = value;
  }
}

class ProgressionIterator extends NativeIterator<number> {
  #value: number;
  readonly #step: number;
  #remaining: number;

  constructor(first: number, step: number, size: number) {
    super();
    this.#value = first;
    this.#step = step;
    this.#remaining = size;
  }

  override next(): IteratorResult<number, undefined> {
    const value = this.#value;
    const done = this.#remaining === 0;
    if (!done && --this.#remaining > 0) this.#value = value + this.#step;
    return stepOf(done ? undefined : value, done);
  }
}
