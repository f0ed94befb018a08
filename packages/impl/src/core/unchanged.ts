// An operation that has no effect on an immutable collection gives back that very collection.
import type { Form, Predicate2 } from '@rich-collections/api';
import type { Cursor } from '../traversal/cursor.js';

/** What is read of a collection of one of the library's classes. */
interface Derived {
  readonly form?: Form;
  readonly constructor: { readonly typeName?: string };
  size(): number;
  comparator?(): unknown;
  hashingStrategy?(): unknown;
  /** @internal */
  openContents(): Cursor<unknown, unknown>;
}

/** Whether two cursors of one length have the very same elements, each with the `sameValue`. */
export function haveIdenticalEntries<V>(
  one: Cursor<unknown, V>,
  other: Cursor<unknown, V>,
  sameValue: Predicate2<V, V>,
): boolean {
  return !one.some((each, value) => {
    const i = other.next();
    // Either both cursors have values, or neither has.
    return i < 0 || !Object.is(each, other.elements[i]) || !sameValue(value, other.values?.[i] as V);
  });
}

/** Whether two collections are immutable, of one type, rule and order, and have the same contents by `Object.is`. */
export function areInterchangeable(original: unknown, result: unknown): boolean {
  // Callers have them only by their public types.
  const a = original as Derived;
  const b = result as Derived;
  return (
    a.form === 'immutable' &&
    a.constructor.typeName === b.constructor.typeName &&
    a.size() === b.size() &&
    a.comparator?.() === b.comparator?.() &&
    a.hashingStrategy?.() === b.hashingStrategy?.() &&
    haveIdenticalEntries(a.openContents(), b.openContents(), Object.is)
  );
}

/** `result`, or the `original` that it was derived from if nothing tells them apart. It stops at the first difference. */
export function orOriginal<R>(original: object, result: R): R {
  return areInterchangeable(original, result) ? (original as R) : result; // They are of one type.
}
