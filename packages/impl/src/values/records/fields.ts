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

/** The symbols that name enumerable properties of `object`. */
export function symbolKeysOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length === 0
    ? symbols
    : symbols.filter((each) => Object.prototype.propertyIsEnumerable.call(object, each));
}
