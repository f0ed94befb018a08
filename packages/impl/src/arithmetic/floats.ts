/** Whether `value` is a number that a 32-bit float can stand for: any but one that rounding would make infinite. */
export function fitsFloat(value: unknown): value is number {
  return typeof value === 'number' && (Number.isFinite(Math.fround(value)) || !Number.isFinite(value));
}

/** `value` rounded to 32 bits. What does not fit a float is left alone. */
export function roundedToFloat(value: unknown): unknown {
  return fitsFloat(value) ? Math.fround(value) : value;
}
