import {
  equals,
  hash,
  type Bag,
  type Comparator,
  type HashingStrategy,
  type MapIterable,
  type SetIterable,
} from '@rich-collections/api';
import { compareNaturally } from '../../ordering/order.js';
import { ABSENT } from '../../support/absent.js';
import { familyMember, hasBrand } from '../../support/brands.js';
import { floatStrategy } from '../../values/hashing-strategies.js';

export type Diffable = MapIterable<unknown, unknown> | SetIterable<unknown> | Bag<unknown>;

/**
 * One argument of `diff`, seen as keys with values: a set's values are all `true`, and a bag's are its counts. It is read
 * through public methods, which the collections of another loaded copy of the library have too.
 */
export interface Operand {
  forEach(visit: (key: unknown, value: unknown) => void): void;
  /** The value of `key`, or {@link ABSENT}. */
  find(key: unknown): unknown;
}

export function operandOf(collection: Diffable): Operand {
  switch (collection.kind) {
    case 'map':
      return {
        forEach: (visit) => collection.forEachKeyValue(visit),
        find: (key) => collection.getIfAbsentValue(key, ABSENT),
      };
    case 'set':
      return {
        forEach: (visit) => collection.forEach((each) => visit(each, true)),
        find: (each) => collection.contains(each) || ABSENT,
      };
    case 'bag':
      return {
        forEach: (visit) => collection.forEachWithOccurrences(visit),
        find: (each) => collection.occurrencesOf(each) || ABSENT,
      };
  }
}

/** How a collection tells its keys apart. It has neither of these under the default rule. */
export interface KeyRule {
  readonly comparator?: Comparator<unknown>;
  readonly strategy?: HashingStrategy<unknown>;
}

/** The members that only sorted and primitive collections have. */
interface Specialised {
  comparator?(): Comparator<unknown> | undefined;
  readonly keyType?: string;
  readonly elementType?: string;
}

export function keyRuleOf(collection: Diffable & Specialised): KeyRule {
  const order = familyMember(collection, 'comparator');
  if (order !== undefined) return { comparator: order.call(collection) ?? compareNaturally };
  // A collection of Floats rounds a key before it looks for it.
  const keyType = familyMember(collection, collection.kind === 'map' ? 'keyType' : 'elementType');
  const strategy = keyType === 'float' ? floatStrategy() : collection.hashingStrategy();
  // The look-ups of a user's own class may be wider than `equals`, so it shares its rule with no other collection.
  const isCustom = hasBrand(collection, 'rich-collections.custom-list');
  return { strategy: strategy ?? (isCustom ? { equals, hashCode: hash } : undefined) };
}
