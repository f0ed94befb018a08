import { Interval } from '../collections/interval/interval.js';
import { AbstractListIterable } from '../collections/list/abstract-list-iterable.js';
import { pairUp } from '../core/factories/keyed-factory.js';
import { illegal } from '../support/checks.js';
import { kindOf } from '../support/kinds.js';
import { asResult } from '../support/results.js';
import { isRecord } from '../values/records/fields.js';
import { Records } from '../values/records/records.js';
import { isTuple, pair, triple } from '../values/tuple.js';
import { collectionOf, emptyOf, familyOf, ruleOf, type Stored } from './families.js';
import { fill, itemsOf } from './layouts.js';

/** One of the library's collections, tuples or records, taken apart into what is needed to build it again. */
export interface Descriptor {
  /** A form and a family, such as `immutable sorted map`; or `pair`, `triple`, `record` or `interval`. */
  readonly type: string;
  /** Its comparator or hashing strategy, if it has one. */
  readonly rule?: unknown;
  /** Its contents, one level deep, as `layouts.ts` describes. */
  readonly items: readonly unknown[];
}

/** The descriptor of `value`, or undefined unless it is one of the library's own values. A lazy iterable has none. */
export function descriptorOf(value: unknown): Descriptor | undefined {
  if (isTuple(value)) return { type: value.length === 2 ? 'pair' : 'triple', items: [...value] };
  if (isRecord(value)) return { type: 'record', items: Object.entries(value).flat() };
  if (value instanceof Interval && value.notEmpty()) {
    return { type: 'interval', items: [value.getFirst(), value.getLast(), value.step] };
  }
  if ((kindOf(value) ?? 'lazy') === 'lazy' || value instanceof AbstractListIterable) return undefined;
  const collection: Stored = asResult(value);
  return { type: `${collection.form} ${familyOf(collection)}`, rule: ruleOf(collection), items: itemsOf(collection) };
}

function collectionFrom({ type, rule, items }: Descriptor): unknown {
  const [, form, family = ''] = /^(mutable|immutable|unmodifiable|fixedSize) (.*)$/.exec(type) ?? [];
  const empty = emptyOf(family, rule);
  if (empty === undefined) throw illegal('a known type', type);
  if (ruleOf(empty) !== rule) throw illegal(`a comparator or hashing strategy that suits a ${family}`, rule);
  const mutable: { toImmutable(): unknown; asUnmodifiable(): unknown } = asResult(fill(empty, items));
  if (form === 'immutable') return mutable.toImmutable();
  if (form === 'unmodifiable') return mutable.asUnmodifiable();
  if (form === 'mutable') return mutable;
  const fixedSize = collectionOf(family, 'fixedSize', rule, mutable);
  if (fixedSize === undefined) throw illegal('a known type', type);
  return fixedSize;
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

/**
 * Builds what `descriptor` describes.
 * @throws IllegalArgumentError if it describes nothing, or if some of its items would be lost as duplicates.
 */
export function fromDescriptor(descriptor: Descriptor): unknown {
  switch (descriptor.type) {
    case 'pair':
      return pair(...asResult<[unknown, unknown]>(exactly(2, descriptor)));
    case 'triple':
      return triple(...asResult<[unknown, unknown, unknown]>(exactly(3, descriptor)));
    case 'record':
      return Records.of(asResult<object>(objectFrom(descriptor.items)));
    case 'interval':
      return Interval.fromToBy(...asResult<[number, number, number]>(exactly(3, descriptor)));
    default:
      return collectionFrom(descriptor);
  }
}
