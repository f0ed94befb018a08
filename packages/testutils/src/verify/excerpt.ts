import {
  countsRepeats,
  entriesOf,
  factsOf,
  firstOf,
  isAsymmetricMatcher,
  isBuiltIn,
  isObject,
  isOpenEnded,
  isStored,
  runsOf,
} from '../values/contents.js';
import { show } from '../values/show.js';

const MAX_ITEMS = 50;
const MAX_VALUES = 2000;
const MAX_DEPTH = 8;
const MAX_TEXT_LENGTH = 2000;

let collator: Intl.Collator | undefined;

/** Runners diff Sets and Maps line by line, so another order of insertion would show as a difference. */
function inOrderOfText<T>(items: T[], keyOf: (item: T) => unknown): T[] {
  const { compare } = (collator ??= new Intl.Collator('en', { numeric: true }));
  const described = items.map((item) => ({ item, text: show(keyOf(item)) }));
  return described.sort((one, other) => compare(one.text, other.text)).map(({ item }) => item);
}

/**
 * Converts `value` to data that a runner can print and diff quickly. Collections become arrays, Sets and Maps,
 * truncated if they are large, and a lazy iterable becomes a string. An object that needs no conversion is returned as
 * it is.
 */
export function excerpt(value: unknown): unknown {
  let budget = MAX_VALUES;

  function cutStored(values: Iterable<unknown>, cut: (part: unknown) => unknown): unknown {
    const entries = countsRepeats(values) ? runsOf(values) : entriesOf(values);
    if (entries) {
      const sorted = inOrderOfText(firstOf(entries, MAX_ITEMS), ([key]) => key);
      return new Map(sorted.map(([key, each]) => [cut(key), cut(each)]));
    }
    const elements = firstOf(values, MAX_ITEMS).map(cut);
    if (factsOf(values)?.repeats === 'dropped') return new Set(inOrderOfText(elements, (each) => each));
    const isWhole = Array.isArray(values) && values.every((each, i) => i < MAX_ITEMS && Object.is(each, elements[i]));
    return isWhole ? values : elements;
  }

  function cutFields(object: object, cut: (part: unknown) => unknown): unknown {
    const fields = Object.entries(object);
    const kept = fields.slice(0, MAX_ITEMS).map(([name, field]) => [name, cut(field)]);
    return fields.every(([, field], i) => i < MAX_ITEMS && Object.is(field, kept[i][1]))
      ? object
      : Object.fromEntries(kept);
  }

  function cutAt(part: unknown, depth: number): unknown {
    budget--;
    if (typeof part === 'string' && part.length > MAX_TEXT_LENGTH) return `${part.slice(0, MAX_TEXT_LENGTH)}…`;
    if (!isObject(part) || isBuiltIn(part, 'Error') || isAsymmetricMatcher(part)) return part;
    if (depth > MAX_DEPTH || budget < 0) return show(part, 0);
    const cut = (inner: unknown): unknown => cutAt(inner, depth + 1);
    if (isStored(part)) return cutStored(part, cut);
    return isOpenEnded(part) ? show(part) : cutFields(part, cut);
  }

  return cutAt(value, 0);
}
