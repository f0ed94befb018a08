// A set of your own. Three methods, size, contains and an iterator, give it all of SetIterable. Its test runs the
// published contract suites over it.
import { AbstractSetIterable, IllegalArgumentError } from '@rich-collections/impl';

function isBitIndex(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < 32;
}

/** Integers from 0 to 31, such as days of the month, held in one number. They come in ascending order. */
export class BitSet extends AbstractSetIterable<number> {
  private bits: number = 0;

  size(): number {
    let count = 0;
    for (let rest = this.bits; rest !== 0; rest &= rest - 1) count++;
    return count;
  }

  contains(value: number): boolean {
    return isBitIndex(value) && (this.bits & (1 << value)) !== 0;
  }

  *[Symbol.iterator](): Generator<number> {
    for (let value = 0; value < 32; value++) if (this.contains(value)) yield value;
  }

  /** With this, it can be a target too. */
  add(value: number): void {
    if (!isBitIndex(value)) throw new IllegalArgumentError(`Expected an integer from 0 to 31, but got ${value}`);
    this.bits |= 1 << value;
  }
}
