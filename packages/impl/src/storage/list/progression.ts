import type { Indexed } from './list-store.js';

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
    if (Number.isSafeInteger(distance)) return this.first + distance;
    return Number(BigInt(this.first) + BigInt(index) * BigInt(this.step));
  }

  indexOf(value: number): number {
    if (!Number.isSafeInteger(value)) return -1;
    const distance = value - this.first;
    const index = Number.isSafeInteger(distance)
      ? Math.trunc(distance / this.step) + 0
      : Number((BigInt(value) - BigInt(this.first)) / BigInt(this.step));
    return index >= 0 && index < this.size && this.get(index) === value ? index : -1;
  }
}
