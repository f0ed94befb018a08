import {
  countsRepeats,
  entriesOf,
  factsOf,
  firstOf,
  isBuiltIn,
  isObject,
  isRich,
  isStored,
  runsOf,
} from '../values/contents.js';
import { show } from '../values/show.js';

const MOST_ITEMS = 50;
const MOST_VALUES = 2000;
const DEEPEST = 8;
const LONGEST_TEXT = 2000;

/**
 * `value` as data that a runner can print and diff in no time: collections become arrays, Sets and Maps, cut short
 * where they are large, and a lazy iterable becomes a text. An object that needs none of this stays itself.
 */
export function excerpt(value: unknown): unknown {
  let budget = MOST_VALUES;

  function cutStored(values: Iterable<unknown>, cut: (part: unknown) => unknown): unknown {
    const entries = countsRepeats(values) ? runsOf(values) : entriesOf(values);
    if (entries) return new Map(firstOf(entries, MOST_ITEMS).map(([key, each]) => [cut(key), cut(each)]));
    const elements = firstOf(values, MOST_ITEMS).map(cut);
    if (factsOf(values)?.repeats === 'dropped') return new Set(elements);
    const isWhole = Array.isArray(values) && values.every((each, i) => i < MOST_ITEMS && Object.is(each, elements[i]));
    return isWhole ? values : elements;
  }

  function cutFields(object: object, cut: (part: unknown) => unknown): unknown {
    const fields = Object.entries(object);
    const kept = fields.slice(0, MOST_ITEMS).map(([name, field]) => [name, cut(field)]);
    return fields.every(([, field], i) => i < MOST_ITEMS && Object.is(field, kept[i][1]))
      ? object
      : Object.fromEntries(kept);
  }

  function cutAt(part: unknown, depth: number): unknown {
    budget--;
    if (typeof part === 'string' && part.length > LONGEST_TEXT) return `${part.slice(0, LONGEST_TEXT)}…`;
    if (!isObject(part) || isBuiltIn(part, 'Error')) return part;
    if (depth > DEEPEST || budget < 0) return show(part, 0);
    const cut = (inner: unknown): unknown => cutAt(inner, depth + 1);
    if (isStored(part)) return cutStored(part, cut);
    return isRich(part) ? show(part) : cutFields(part, cut);
  }

  return cutAt(value, 0);
}
