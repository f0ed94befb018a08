/**
 * A sum from which a term can be taken out again without a trace. Every finite number is a multiple of 2⁻¹⁰⁷⁴, so
 * `units` counts those. The infinities of each sign are counted apart, and NaN as one of each.
 */
export type ExactSum = readonly [units: bigint, positiveInfinities: number, negativeInfinities: number];

export const ZERO_SUM: ExactSum = [0n, 0, 0];

/** `sum` with `term` put in or, with a `sign` of -1, taken out. */
export function withTerm([units, positive, negative]: ExactSum, term: number, sign: 1 | -1): ExactSum {
  if (!Number.isFinite(term))
    return [units, term < 0 ? positive : positive + sign, term > 0 ? negative : negative + sign];
  let shift = 1074n;
  for (; !Number.isInteger(term); shift -= 64n) term *= 2 ** 64;
  return [units + (BigInt(term * sign) << shift), positive, negative];
}

/** The number nearest to `sum`. */
export function rounded([units, positive, negative]: ExactSum): number {
  if (positive + negative > 0) return (positive && Infinity) - (negative && Infinity);
  let unit = Number.MIN_VALUE;
  // The lowest bit records whether anything was shifted out, so that a little over half is not rounded as a tie.
  for (; Math.abs(Number(units)) > 2 ** 128; unit *= 2 ** 64) {
    units = (units >> 64n) | (BigInt.asUintN(64, units) && 1n);
  }
  return Number(units) * unit;
}
