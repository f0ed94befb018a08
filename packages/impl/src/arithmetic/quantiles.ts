import { checkNumber } from '../support/checks.js';
import { append } from '../support/limits.js';

/** The point at `fraction` of the way from `low` to `high`. */
function interpolate(low: number, high: number, fraction: number): number {
  if (fraction === 0 || low === high) return low;
  const gap = high - low;
  return Number.isFinite(gap) ? low + gap * fraction : low * (1 - fraction) + high * fraction;
}

/** Numbers, each of which may occur many times, of which one quantile is wanted. NaN comes last, as in natural order. */
export class Sample {
  size: number = 0;
  /** All but NaN. */
  private readonly numbers: number[] = [];
  /** How often each occurs. It stays empty unless they come with counts. */
  private readonly weights: number[] = [];

  /** Either every call gives `occurrences`, or none does. */
  add(value: number, occurrences: number | undefined): void {
    this.size += occurrences ?? 1;
    if (checkNumber(value) !== value) return;
    // Adding 0 turns -0 into 0, so that the answer does not depend on which of the two becomes a pivot.
    append(this.numbers, value + 0);
    if (occurrences !== undefined) this.weights.push(occurrences);
  }

  /**
   * A quickselect, which uses the sample up. Each round weighs the numbers against a pivot, and keeps only the side that
   * has the wanted rank. The pivot is random, so no order of the input is slow.
   */
  quantile(q: number): number {
    const { numbers, weights } = this;
    const isWeighted = weights.length > 0;
    const position = q * (this.size - 1);
    let rank = Math.floor(position);
    const fraction = position - rank;
    /** The least number above all that are kept. */
    let ceiling = NaN;
    for (let length = numbers.length; length > 0;) {
      const pivot = numbers[Math.floor(Math.random() * length)];
      let below = 0;
      let through = 0;
      let next = ceiling;
      for (let i = 0; i < length; i++) {
        const each = numbers[i];
        const weight = isWeighted ? weights[i] : 1;
        if (each < pivot) below += weight;
        if (each <= pivot) through += weight;
        else if (!(each >= next)) next = each;
      }
      const isBelow = rank < below;
      if (isBelow) ceiling = pivot;
      else if (rank < through) return interpolate(pivot, rank + 1 < through ? pivot : next, fraction);
      else rank -= through;
      let kept = 0;
      for (let i = 0; i < length; i++) {
        if (isBelow ? numbers[i] >= pivot : numbers[i] <= pivot) continue;
        if (isWeighted) weights[kept] = weights[i];
        numbers[kept++] = numbers[i];
      }
      length = kept;
    }
    return NaN;
  }
}
