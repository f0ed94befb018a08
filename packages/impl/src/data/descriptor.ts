import type { Form } from '@rich-collections/api';
import { Interval, isInterval } from '../collections/interval/interval.js';
import { pairUp } from '../core/factories/keyed-factory.js';
import { hasBrand } from '../support/brands.js';
import { isNativeMap, isNativeSet } from '../support/built-ins.js';
import { illegal } from '../support/checks.js';
import { kindOf } from '../support/kinds.js';
import { PartitionResult } from '../values/partition.js';
import { isRecord } from '../values/records/fields.js';
import { Records } from '../values/records/records.js';
import { isTuple, pair, triple } from '../values/tuple.js';
import {
  familyNamed,
  familyNameOf,
  isStoredCollection,
  ruleOf,
  type AnyMutable,
  type Family,
  type StoredCollection,
} from './families.js';
import { filled, type Layout } from './layouts.js';
import { hasAddedFields } from './subclasses.js';

/** One of the library's collections, tuples, records or partitions, taken apart into what is needed to build it again. */
export interface Descriptor {
  /** A form and a family, such as `immutable sorted map`; or `pair`, `triple`, `record`, `partition` or `interval`. */
  readonly type: string;
  /** Its comparator or hashing strategy, if it has one. */
  readonly rule?: unknown;
  /** Its contents, one level deep, as `layouts.ts` describes. */
  readonly items: readonly unknown[];
}

function areCollections(halves: readonly unknown[]): boolean {
  return halves.every((half) => kindOf(half) !== undefined);
}

/** A partition is not frozen, so its fields may have been added to or replaced. */
function partitionDescriptorOf(partition: object): Descriptor | undefined {
  const { selected, rejected, ...others }: Partial<PartitionResult<unknown>> = partition;
  const items = [selected, rejected];
  return Reflect.ownKeys(others).length === 0 && areCollections(items) ? { type: 'partition', items } : undefined;
}

/**
 * The descriptor of `value`, or undefined unless it is one of the library's own values. A lazy iterable has none, nor
 * has a collection of a user's subclass that adds fields.
 */
export function descriptorOf(value: unknown): Descriptor | undefined {
  if (isTuple(value) && (value.length === 2 || value.length === 3))
    return { type: value.length === 2 ? 'pair' : 'triple', items: [...value] };
  if (isRecord(value)) return { type: 'record', items: Object.entries(value).flat() };
  if (isInterval(value) && value.notEmpty()) {
    return { type: 'interval', items: [value.getFirst(), value.getLast(), value.step] };
  }
  // Only an object has a brand.
  if (hasBrand(value, 'rich-collections.partition')) return partitionDescriptorOf(value as object);
  if (!isStoredCollection(value) || hasBrand(value, 'rich-collections.custom-list') || hasAddedFields(value))
    return undefined;
  const name = familyNameOf(value);
  const layout: Layout<StoredCollection> | undefined = familyNamed(name)?.layout;
  return layout && { type: `${value.form} ${name}`, rule: ruleOf(value), items: layout.itemsOf(value) };
}

/** The items of a native Set or Map, laid out as those of the library's own. `fromDescriptor` does not take it. */
export function nativeDescriptorOf(value: object): Descriptor | undefined {
  if (isNativeSet(value)) return { type: 'native set', items: [...value] };
  return isNativeMap(value) ? { type: 'native map', items: [...value].flat() } : undefined;
}

/** How each form is made from a mutable collection. It gives undefined if the family has no such form. */
const FORMS: Readonly<Record<Form, (mutable: AnyMutable, family: Family, rule: unknown) => unknown>> = {
  mutable: (mutable) => mutable,
  immutable: (mutable, family) => (family.lacksImmutableForm ? undefined : mutable.toImmutable()),
  unmodifiable: (mutable) => mutable.asUnmodifiable(),
  fixedSize: (mutable, family, rule) => family.fixedSize?.(mutable, rule),
};

function isForm(word: string): word is Form {
  return Object.hasOwn(FORMS, word);
}

/** The parts of a type such as `immutable sorted map`; undefined unless it is the type of a collection. */
export function parseCollectionType(type: string): { form: Form; name: string; family: Family } | undefined {
  const [form] = type.split(' ', 1);
  if (!isForm(form)) return undefined;
  const name = type.slice(form.length + 1);
  const family = familyNamed(name);
  return family && { form, name, family };
}

function collectionFrom({ type, rule, items }: Descriptor): unknown {
  const parsed = parseCollectionType(type);
  if (parsed === undefined) throw illegal('a known type', type);
  const { form, name, family } = parsed;
  const empty = family.empty(rule);
  if (ruleOf(empty) !== rule) throw illegal(`a comparator or hashing strategy that suits a ${name}`, rule);
  const collection = FORMS[form](filled(family.layout, empty, items), family, rule);
  if (collection === undefined) throw illegal('a known type', type);
  return collection;
}

/** A plain object of the names and values that alternate in `items`. Even `__proto__` is just a name. */
export function objectFrom(items: readonly unknown[]): Record<string, unknown> {
  const fields = pairUp(items);
  const object = fields.every(([name]) => typeof name === 'string') ? Object.fromEntries(fields) : {};
  if (Object.keys(object).length !== fields.length) throw illegal('distinct names, each followed by a value', items);
  return object;
}

function exactly(count: number, { type, items }: Descriptor): readonly unknown[] {
  if (items.length !== count) throw illegal(`${count} items for the type ${type}`, items);
  return items;
}

function checkBound(item: unknown): number {
  if (typeof item !== 'number') throw illegal('a safe integer', item);
  return item;
}

/**
 * Builds what `descriptor` describes.
 * @throws IllegalArgumentError if it describes nothing, or if some of its items would be lost as duplicates.
 */
export function fromDescriptor(descriptor: Descriptor): unknown {
  switch (descriptor.type) {
    case 'pair': {
      const [one, two] = exactly(2, descriptor);
      return pair(one, two);
    }
    case 'triple': {
      const [one, two, three] = exactly(3, descriptor);
      return triple(one, two, three);
    }
    case 'record':
      return Records.of<object>(objectFrom(descriptor.items));
    case 'partition': {
      const halves = exactly(2, descriptor);
      if (!areCollections(halves)) throw illegal('two collections as the halves of a partition', halves);
      return new PartitionResult(halves[0], halves[1]);
    }
    case 'interval': {
      const [first, last, step] = exactly(3, descriptor).map(checkBound);
      return Interval.fromToBy(first, last, step);
    }
    default:
      return collectionFrom(descriptor);
  }
}
