// Which parts of a key are visited when it is hashed or compared.
import { hasValueEquality } from '@rich-collections/api';
import { isPlainObject } from '../../support/plain.js';
import { isTuple } from '../../values/tuple.js';
import { descriptorOf, nativeDescriptorOf, type Descriptor } from '../descriptor.js';
import { isStoredCollection, type StoredCollection } from '../families.js';
import { errorClassOf } from './errors.js';

/**
 * How a rule looks into a key:
 * - `identity`: not at all;
 * - `default`: as `hash` and `equals` do, into collections, tuples and records;
 * - `structural`: also into arrays and plain objects;
 * - `natural`: as the natural order does, into arrays, tuples and sorted bags;
 * - `whole`: into all that the key leads to, as registered code might.
 */
export type Traversal = 'identity' | 'default' | 'structural' | 'natural' | 'whole';

export function isSortedBag(value: unknown): value is StoredCollection {
  return isStoredCollection(value) && value.kind === 'bag' && value.comparator !== undefined;
}

/** The traversal that applies to `value`: a structural rule leaves all but arrays and plain objects to the default one. */
export function traversalOf(value: object, asked: Traversal): Traversal {
  return asked === 'structural' && !Array.isArray(value) && !isPlainObject(value) ? 'default' : asked;
}

/** What `traversal` visits of `value`, one level deep; undefined if it does not look into it. */
export function contentsOf(value: object, traversal: Traversal): Descriptor | undefined {
  if (Array.isArray(value)) {
    return traversal !== 'default' || isTuple(value) ? { type: 'array', items: value } : undefined;
  }
  if (traversal === 'natural') return isSortedBag(value) ? descriptorOf(value) : undefined;
  if (isPlainObject(value)) {
    return traversal === 'default' ? undefined : { type: 'object', items: Object.entries(value).flat() };
  }
  if (traversal === 'whole') return descriptorOf(value) ?? nativeDescriptorOf(value) ?? errorContentsOf(value);
  return hasValueEquality(value) ? descriptorOf(value) : undefined;
}

function errorContentsOf(value: object): Descriptor | undefined {
  if (errorClassOf(value) === undefined) return undefined;
  return { type: 'error', items: Object.getOwnPropertyNames(value).map((name) => Reflect.get(value, name)) };
}

/** The items of `contents`, with those of a multimap's groups in place of their arrays. */
export function valuesIn({ type, items }: Descriptor): readonly unknown[] {
  return type.endsWith('multimap') ? items.flatMap((each, index) => (index % 2 === 0 ? [each] : each)) : items;
}
