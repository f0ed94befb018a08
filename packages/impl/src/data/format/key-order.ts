// The natural order of version 1 had no place for arrays, sorted bags or Temporal values, so a sorted collection that
// compares any of those needs version 2.
import type { Comparator } from '@rich-collections/api';
import { blockFromRecipe } from '../../blocks/catalogue.js';
import { checkedComparator, compareNaturally } from '../../ordering/order.js';
import { isTuple } from '../../values/tuple.js';
import type { KeyTable } from '../keys.js';
import { isObject } from '../walk.js';
import type { Version } from './format.js';
import { isSortedBag } from './key-traversal.js';
import { builtInRuleOf } from './rules.js';

/** `rule`, with `order` wherever it would use the natural order or its reverse. */
function withNaturalOrder(rule: unknown, order: Comparator<unknown>): unknown {
  const builtIn = builtInRuleOf(rule);
  if (builtIn === undefined) return rule ?? order;
  const { name, parts } = builtIn;
  if (/naturalOrder$/i.test(name)) return order;
  const args = parts.length === 0 ? [order] : parts.map((part) => withNaturalOrder(part, order));
  return blockFromRecipe({ name, args });
}

function isUnorderedInVersion1(value: unknown): boolean {
  if (!isObject(value) || Object.prototype.toString.call(value) === '[object Date]') return false;
  return isSortedBag(value) || !('compareTo' in value);
}

/**
 * The first version whose reader can sort `table`. A reader compares the first key with itself. If two other keys tie up
 * to some part, so do all between them, so comparing neighbours reaches every part that the reader does.
 */
export function versionOfOrder({ keys, rule }: KeyTable): Version {
  if ((rule !== undefined && builtInRuleOf(rule) === undefined) || !keys.some(isObject)) return 1;
  let needsVersion2 = false;
  const observedOrder = (a: unknown, b: unknown): number => {
    if (!isTuple(a) || !isTuple(b)) {
      needsVersion2 ||= isUnorderedInVersion1(a) || isUnorderedInVersion1(b);
      return compareNaturally(a, b);
    }
    let order = 0;
    for (let i = 0; order === 0 && i < a.length; i++) order = observedOrder(a[i], b[i]);
    return order;
  };
  // The rule of a sorted table is a comparator.
  const compare = checkedComparator(withNaturalOrder(rule, observedOrder) as Comparator<unknown>);
  for (let i = 0; i < keys.length && !needsVersion2; i++) compare(keys[i], keys[Math.max(0, i - 1)]);
  return needsVersion2 ? 2 : 1;
}
