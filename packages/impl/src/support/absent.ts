/** Stands for no element, since `undefined` is an element like any other. */
export const ABSENT: unique symbol = Symbol('absent');
export type Absent = typeof ABSENT;

/** `value`, or undefined in place of {@link ABSENT}. */
export function orUndefined<T>(value: T | Absent): T | undefined {
  return value === ABSENT ? undefined : value;
}
