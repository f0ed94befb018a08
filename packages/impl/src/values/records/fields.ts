import type { RecordOps } from '@rich-collections/api';
import { hasBrand } from '../../support/brands.js';

/** An object seen as its own properties. */
export type Fields = Readonly<Record<PropertyKey, unknown>>;

/** Recognises a record from any loaded copy of the library. */
export function isRecord(value: unknown): value is Fields & RecordOps {
  return hasBrand(value, 'rich-collections.record');
}

/** Whether `fields` has this very value as its own. */
export function holds(fields: Fields, name: PropertyKey, value: unknown): boolean {
  return Object.hasOwn(fields, name) && Object.is(fields[name], value);
}

/** A plain object like `original` but for one property. It is frozen if the original is. */
export function withProperty(original: Fields, name: PropertyKey, value: unknown): Fields {
  const copy = Object.setPrototypeOf({ ...original, [name]: value }, Object.getPrototypeOf(original));
  return Object.isFrozen(original) ? Object.freeze(copy) : copy;
}
