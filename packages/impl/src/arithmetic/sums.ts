import { IllegalArgumentError } from '@rich-collections/api';
import { checkNumber, illegal } from '../support/checks.js';

/** A sum that carries the rounding error of each addition along. */
export class CompensatedSum {
  /** The sum without that error. */
  private plain: number = 0;
  private error: number = 0;

  add(value: number, occurrences: number = 1): void {
    if (typeof value !== 'number') checkNumber(value);
    const { plain } = this;
    const term = value * occurrences;
    const sum = (this.plain = plain + term);
    // Knuth's two-sum: `termShare` is how much of `term` the rounded sum took in.
    const termShare = sum - plain;
    this.error += plain - (sum - termShare) + (term - termShare);
  }

  /** An infinite sum has a NaN error, which must not hide it. */
  get value(): number {
    return Number.isFinite(this.error) ? this.plain + this.error : this.plain;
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
