import { IllegalArgumentError } from '@rich-collections/api';
import { checkNumber, illegal } from './checks.js';

/** A sum that carries the rounding error of each addition along (Neumaier's method). */
export class CompensatedSum {
  #sum: number = 0;
  #error: number = 0;

  add(value: number, occurrences: number = 1): void {
    const term = checkNumber(value) * occurrences;
    const sum = this.#sum + term;
    this.#error += Math.abs(this.#sum) >= Math.abs(term) ? this.#sum - sum + term : term - sum + this.#sum;
    this.#sum = sum;
  }

  /** An infinite sum has a NaN error, which must not hide it. */
  get value(): number {
    return Number.isFinite(this.#sum) ? this.#sum + this.#error : this.#sum;
  }
}

/** `sum + value × occurrences`, or an error where that would not be exact. */
export function addExactly(sum: number, value: number, occurrences: number = 1): number {
  if (!Number.isSafeInteger(value)) throw illegal('a safe integer', value);
  const term = value * occurrences;
  if (!Number.isSafeInteger(term) || !Number.isSafeInteger(sum + term)) {
    throw new IllegalArgumentError(`Adding ${term} to ${sum} leaves the safe integers: use sumOfLong with bigints`);
  }
  return sum + term;
}

/** `total` as a number, or an error where that would not be exact. `name` says what it is the total of. */
export function toSafeInteger(total: bigint, name: string): number {
  if (Number.isSafeInteger(Number(total))) return Number(total);
  throw new IllegalArgumentError(`The ${name}, ${total}, leaves the safe integers: use sumOfLong with bigints`);
}
