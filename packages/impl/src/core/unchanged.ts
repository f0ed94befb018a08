// An operation that has no effect on an immutable collection gives back that very collection.
import type { Form } from '@rich-collections/api';
import type { Cursor } from '../traversal/cursor.js';
import { matchCursors } from '../traversal/searching.js';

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
    matchCursors(a.openContents(), b.openContents(), Object.is, Object.is)
  );
}

/** `result`, or the `original` that it was derived from if nothing tells them apart. It stops at the first difference. */
export function orOriginal<R>(original: object, result: R): R {
  return areInterchangeable(original, result) ? (original as R) : result; // They are of one type.
}
