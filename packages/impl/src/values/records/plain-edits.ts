// Changed copies of plain objects and arrays. A copy has the prototype of its original, and is frozen if that is.
import type { Fields } from './fields.js';

export function frozenLike<T extends object>(original: object, copy: T): T {
  return Object.isFrozen(original) ? Object.freeze(copy) : copy;
}

export function objectLike(original: Fields, copy: Fields): Fields {
  return frozenLike(original, Object.setPrototypeOf(copy, Object.getPrototypeOf(original)));
}

/** The enumerable properties of `original` but for one, in an ordinary object. */
export function omit(original: Fields, name: PropertyKey): Fields {
  const copy = { ...original };
  delete copy[name];
  return copy;
}

export function withProperty(original: Fields, name: PropertyKey, value: unknown): Fields {
  return objectLike(original, { ...original, [name]: value });
}

export function withoutProperty(original: Fields, name: PropertyKey): Fields {
  return objectLike(original, omit(original, name));
}

export function withArrayElement(original: readonly unknown[], index: number, value: unknown): readonly unknown[] {
  const copy = original.slice();
  copy[index] = value;
  return frozenLike(original, copy);
}

export function withoutArrayElement(original: readonly unknown[], index: number): readonly unknown[] {
  const copy = original.slice();
  copy.splice(index, 1);
  return frozenLike(original, copy);
}
