// A record or an immutable collection keeps its hash code even if a Date or mutable collection within it is changed. The
// reader computes the code afresh, and may then find two keys equal. So the writer checks copies of such keys.
import { hasValueEquality } from '@rich-collections/api';
import { isInterval } from '../../collections/interval/interval.js';
import { isRecord } from '../../values/records/fields.js';
import { isTuple } from '../../values/tuple.js';
import { descriptorOf, fromDescriptor, objectFrom, type Descriptor } from '../descriptor.js';
import { isStoredCollection } from '../families.js';
import type { KeyLayout } from '../keys.js';
import { isObject } from '../walk.js';
import { contentsOf, traversalOf, type Traversal } from './key-traversal.js';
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
  return builtIn !== undefined && (builtIn.traversal === 'structural' || builtIn.parts.some(isStructural));
}

/** Copies the parts of keys that hashing visits, each object only once. */
export class KeyCopies {
  private readonly copies: Partial<Record<Traversal, ObjectMap<unknown>>> = {};

  /** The items of a hashed collection, with copies of its keys. */
  itemsOf({ type, rule, items }: Descriptor, keys: KeyLayout): readonly unknown[] {
    const traversal = isStructural(rule) ? 'structural' : 'default';
    return items.map((item, index) => (keys.isKey(index) ? this.copyOfItem(type, item, index, traversal) : item));
  }

  /** The keys of a multimap follow the default rule, and its groups are arrays that stand for no value. */
  private copyOfItem(type: string, item: unknown, index: number, traversal: Traversal): unknown {
    if (!type.endsWith('multimap')) return this.copyOf(item, traversal);
    const isGroup = index % 2 === 1 && Array.isArray(item);
    return isGroup ? item.map((each) => this.copyOf(each, traversal)) : this.copyOf(item, 'default');
  }

  private copyOf(value: unknown, asked: Traversal): unknown {
    if (!isObject(value) || isRegisteredInstance(value) || isInterval(value)) return value;
    const traversal = traversalOf(value, asked);
    if (traversal === 'default' && !hasValueEquality(value)) return value;
    const copies = (this.copies[traversal] ??= new ObjectMap());
    let copy = copies.get(value);
    if (copy === undefined) copies.set(value, (copy = this.build(value, traversal)));
    return copy;
  }

  private build(value: object, traversal: Traversal): unknown {
    const contents = isTuple(value) ? descriptorOf(value) : contentsOf(value, traversal);
    if (contents === undefined || !contents.items.some(isObject)) return value;
    const items = contents.items.map((item, index) => this.copyOfItem(contents.type, item, index, traversal));
    if (contents.type === 'array') return items;
    return contents.type === 'object' ? objectFrom(items) : fromDescriptor({ ...contents, items });
  }
}
