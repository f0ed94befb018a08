/** An object that is compared by content. It needs both methods: with only one it is compared by identity. */
export interface ValueObject {
  /** Whether `other` has the same content. */
  equals(other: unknown): boolean;
  /** A number that is the same for equal objects. It differs from process to process, so never store it. */
  hashCode(): number;
}

export function isValueObject(value: object): value is ValueObject {
  const candidate: Partial<ValueObject> = value;
  return typeof candidate.equals === 'function' && typeof candidate.hashCode === 'function';
}

/** Unlike `instanceof`, this recognises a Date of another realm, such as an iframe or a test sandbox. */
export function isDate(value: object): value is Date {
  const candidate: Partial<Date> = value;
  return typeof candidate.getTime === 'function' && Object.prototype.toString.call(value) === '[object Date]';
}

/** Whether `value` is an object that is compared by content rather than identity: a value object or a Date. */
export function hasValueEquality(value: unknown): value is ValueObject | Date {
  return typeof value === 'object' && value !== null && (isValueObject(value) || isDate(value));
}

/**
 * The equality rule of every collection. Primitives are compared as in a native Set (SameValueZero). Objects that have
 * both `equals` and `hashCode` are compared by their `equals`, Dates by their time, and any other object or array by
 * identity.
 *
 * @example
 * equals(NaN, NaN); // true
 * equals(new Date(0), new Date(0)); // true
 * equals([1], [1]); // false
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return a !== a && b !== b;
  if (a === null || b === null) return false;
  if (isValueObject(a)) return isValueObject(b) && a.equals(b);
  return isDate(a) && isDate(b) && !isValueObject(b) && Object.is(a.getTime(), b.getTime());
}
