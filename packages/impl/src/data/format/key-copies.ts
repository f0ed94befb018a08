// A record or an immutable collection keeps its hash code even if a Date or mutable collection within it is changed. The
// reader computes the code afresh, and may then find two keys equal. So the writer checks copies of such keys.
import { hasValueEquality } from '@rich-collections/api';
import { isInterval } from '../../collections/interval/interval.js';
import { isRecord } from '../../values/records/fields.js';
import { isTuple } from '../../values/tuple.js';
import { descriptorOf, fromDescriptor, objectFrom, type Descriptor } from '../descriptor.js';
import { isStoredCollection } from '../families.js';
import type { KeyLayout } from '../keys.js';
import { contentsOf, isObject, readingOf, type Reading } from './key-reading.js';
import { ObjectMap } from './object-map.js';
import { isRegisteredInstance } from './registry.js';
import { builtInRuleOf } from './rules.js';

/** Whether `value` is compared by its contents, and may itself be changed in place. */
export function isMutableValue(value: object): boolean {
  if (isStoredCollection(value)) return value.form !== 'immutable';
  return hasValueEquality(value) && !isTuple(value) && !isRecord(value);
}

function isStructural(rule: unknown): boolean {
  const builtIn = builtInRuleOf(rule);
  return builtIn !== undefined && (builtIn.reading === 'structural' || builtIn.parts.some(isStructural));
}

/** Copies what hashing reads of a key, and each object only once. */
export class KeyCopies {
  private readonly copies: Partial<Record<Reading, ObjectMap<unknown>>> = {};

  /** The items of a hashed collection, with copies of its keys. */
  itemsOf({ type, rule, items }: Descriptor, keys: KeyLayout): readonly unknown[] {
    const reading = isStructural(rule) ? 'structural' : 'default';
    return items.map((item, index) => (keys.isKey(index) ? this.copyOfItem(type, item, index, reading) : item));
  }

  /** The keys of a multimap follow the default rule, and its groups are arrays that stand for no value. */
  private copyOfItem(type: string, item: unknown, index: number, reading: Reading): unknown {
    if (!type.endsWith('multimap')) return this.copyOf(item, reading);
    const isGroup = index % 2 === 1 && Array.isArray(item);
    return isGroup ? item.map((each) => this.copyOf(each, reading)) : this.copyOf(item, 'default');
  }

  private copyOf(value: unknown, asked: Reading): unknown {
    if (!isObject(value) || isRegisteredInstance(value) || isInterval(value)) return value;
    const reading = readingOf(value, asked);
    if (reading === 'default' && !hasValueEquality(value)) return value;
    const copies = (this.copies[reading] ??= new ObjectMap());
    let copy = copies.get(value);
    if (copy === undefined) copies.set(value, (copy = this.build(value, reading)));
    return copy;
  }

  private build(value: object, reading: Reading): unknown {
    const contents = isTuple(value) ? descriptorOf(value) : contentsOf(value, reading);
    if (contents === undefined || !contents.items.some(isObject)) return value;
    const items = contents.items.map((item, index) => this.copyOfItem(contents.type, item, index, reading));
    if (contents.type === 'array') return items;
    return contents.type === 'object' ? objectFrom(items) : fromDescriptor({ ...contents, items });
  }
}
