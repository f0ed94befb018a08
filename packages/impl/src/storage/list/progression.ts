import { newArray } from '../../support/arrays.js';
import { ReadOnlyStore } from './read-only-store.js';

/**
 * `size` safe integers from `first` on, `step` apart. The distance between two of them may be past the safe integers,
 * and is then worked out in bigints.
 */
export class Progression extends ReadOnlyStore<number> {
  constructor(
    readonly first: number,
    readonly step: number,
    readonly size: number,
  ) {
    super();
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

  /** Each sum is a safe integer, and so is exact. */
  override slice(from: number, to: number): number[] {
    const { step } = this;
    const elements = newArray<number>(to - from);
    for (let i = 0, value = this.get(from); i < elements.length; i++, value += step) elements[i] = value;
    return elements;
  }

  private getFar(index: number): number {
    return Number(BigInt(this.first) + BigInt(index) * BigInt(this.step));
  }
}
