/**
 * Finds the factories of primitive collections from the names in `elementType`, `keyType` and `valueType`, for
 * rebuilding a collection from plain data. Whatever imports this has every primitive structure in its bundle.
 */
import type { Entries, ImmutableMap, MutableMap, OrderedIterable, ValueOps } from '@rich-collections/api';
import {
  BOOLEAN,
  BYTE,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  LONG,
  OBJECT,
  SHORT,
  type ElementType,
  type ValueType,
} from '../../storage/typed/element-types.js';
import { illegal } from '../../support/checks.js';
import {
  bagFactories,
  listFactories,
  setFactories,
  stackFactories,
  type PrimitiveFactories,
} from './collection-factories.js';
import { asTypedByElement } from './layers.js';
import { mapFactories } from './map-factories.js';

type Collection = OrderedIterable<unknown> & ValueOps<unknown>;

/** The factories of one type of primitive map, as far as they can be typed without knowing which. */
export interface AnyMapFactories {
  readonly mutable: { withAll(entries: Entries<unknown, unknown>): MutableMap<unknown, unknown> };
  readonly immutable: { withAll(entries: Entries<unknown, unknown>): ImmutableMap<unknown, unknown> };
}

const ELEMENT_TYPES: readonly ElementType[] = [BOOLEAN, BYTE, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE];

const FACTORIES = { list: listFactories, set: setFactories, bag: bagFactories, stack: stackFactories };

function typeNamed<Type extends ValueType>(name: unknown, types: readonly Type[]): Type {
  const type = types.find((each) => each.name === name);
  if (type === undefined) throw illegal(`one of the types ${types.map((each) => each.name).join(', ')}`, name);
  return type;
}

/** @throws IllegalArgumentError if there is no such primitive type. */
export function elementTypeNamed(name: unknown): ElementType {
  return typeNamed(name, ELEMENT_TYPES);
}

/**
 * The factories of the lists, sets, bags or stacks whose `elementType` is given.
 * @throws IllegalArgumentError if there is no such type.
 */
export function primitiveFactories(
  kind: keyof typeof FACTORIES,
  elementType: unknown,
): PrimitiveFactories<unknown, Collection, Collection> {
  return asTypedByElement(FACTORIES[kind](elementTypeNamed(elementType)));
}

/**
 * The factories of the maps whose `keyType` and `valueType` are given.
 * @throws IllegalArgumentError if there is no such map.
 */
export function primitiveMapFactories(keyType: unknown, valueType: unknown): AnyMapFactories {
  const keys = typeNamed(keyType, [BYTE, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE, OBJECT]);
  const values = typeNamed<ValueType>(valueType, keys === OBJECT ? ELEMENT_TYPES : [...ELEMENT_TYPES, OBJECT]);
  return asTypedByElement(mapFactories(keys, values));
}
