/** Describes values in failure messages. The length of a description is bounded, even for a value with a cycle. */
import {
  classNameOf,
  countsRepeats,
  entriesOf,
  factsOf,
  hasMethod,
  isArray,
  isAsymmetricMatcher,
  isBuiltIn,
  isIterable,
  isLazy,
  isMultimap,
  isObject,
  isOpenEnded,
  isRecord,
  isRich,
  isStored,
  isTuple,
  runsOf,
  sizeOf,
  typeNameOf,
  type Entry,
  type Run,
} from './contents.js';
import { KINDS } from './kinds.js';

/** The most items that one listing shows. */
export const MAX_SHOWN = 10;

/** The most characters of a string that are shown. */
export const MAX_STRING_LENGTH = 80;

/** Roughly how many characters a listing may take, including the values nested in it. */
const DEFAULT_BUDGET = 160;

/** Each level of nesting takes this much from the budget, which bounds the depth. */
const NESTING_COST = 25;

/** How a family of messages departs from the usual descriptions. It applies to nested values too. */
export interface Style {
  /** The most items that one listing shows. */
  readonly maxItems: number;
  /** The style's own description of `value`, or `undefined` for the usual one. */
  showSpecial?(value: unknown, budget: number): string | undefined;
}

/** The style of `Verify` and the matchers. It never traverses a lazy iterable. */
const BRIEF: Style = { maxItems: MAX_SHOWN };

/** A count with separators: `1,000,000`. */
export function showCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** A count with its noun: `1 element`, `2 elements`. */
export function countWithNoun(count: number, noun: string): string {
  return `${showCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first few `items`, then an ellipsis and, if `total` is given, how many were left out. */
export function listing<T>(
  items: Iterable<T>,
  showItem: (item: T, budget: number) => string,
  total?: number,
  budget: number = DEFAULT_BUDGET,
  maxItems: number = MAX_SHOWN,
): string {
  const shown: string[] = [];
  for (const each of items) {
    if (shown.length === maxItems || budget <= 0) {
      shown.push(total === undefined ? '…' : `… ${showCount(total - shown.length)} more`);
      break;
    }
    const text = showItem(each, budget - NESTING_COST);
    shown.push(text);
    budget -= text.length;
  }
  return shown.join(', ');
}

export function showRun([element, count]: Run, budget?: number, style?: Style): string {
  return show(element, budget, style) + (count === 1 ? '' : ` × ${showCount(count)}`);
}

function clip(text: string): string {
  return text.length > MAX_STRING_LENGTH ? `${text.slice(0, MAX_STRING_LENGTH)}…` : text;
}

function showString(text: string): string {
  return `'${JSON.stringify(clip(text)).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function showStored(values: Iterable<unknown>, budget: number, style: Style): string {
  const total = countsRepeats(values) || isMultimap(values) ? values.sizeDistinct() : sizeOf(values);
  const entries = entriesOf(values);
  const showEntry = ([key, value]: Entry, left: number): string =>
    `${show(key, left, style)} => ${show(value, left, style)}`;
  const body = entries
    ? listing(entries, showEntry, total, budget, style.maxItems)
    : listing(runsOf(values), (run, left) => showRun(run, left, style), total, budget, style.maxItems);
  if (isTuple(values)) return `(${body})`;
  if (Array.isArray(values)) return `[${body}]`;
  const [open, close] = factsOf(values)?.brackets ?? '[]';
  return `${isRich(values) ? values.kind : typeNameOf(values)} ${open}${body}${close}`;
}

function showFields(value: object, budget: number, style: Style): string {
  const name = typeNameOf(value);
  const fields = Object.keys(value);
  // An object that hides its state, such as a RegExp or a URL, may still describe itself.
  const text =
    fields.length === 0 && !isRecord(value) && hasMethod(value, 'toString') ? String(value.toString()) : '[object';
  if (!text.startsWith('[object')) return `${name}(${clip(text)})`;
  const showField = (field: string, left: number): string =>
    `${clip(field)}: ${show(Reflect.get(value, field), left, style)}`;
  const body = `{${listing(fields, showField, fields.length, budget, style.maxItems)}}`;
  return name === 'Object' ? body : `${name} ${body}`;
}

/** An asymmetric matcher describes itself better than its fields do. */
function showMatcher(matcher: object, budget: number, style: Style): string {
  if (hasMethod(matcher, 'toAsymmetricMatcher')) return clip(String(matcher.toAsymmetricMatcher()));
  const sample: unknown = Reflect.get(matcher, 'sample');
  return sample === undefined ? String(matcher) : `${String(matcher)} ${show(sample, budget - NESTING_COST, style)}`;
}

function showObject(value: object, budget: number, style: Style): string {
  if (isStored(value)) return showStored(value, budget, style);
  if (isOpenEnded(value)) return `${isLazy(value) ? 'lazy' : isIterable(value) ? 'iterator' : 'async iterable'} […]`;
  if (isAsymmetricMatcher(value)) return showMatcher(value, budget, style);
  if (isBuiltIn(value, 'Date') && hasMethod(value, 'toJSON')) return `Date(${String(value.toJSON() ?? 'invalid')})`;
  if (isBuiltIn(value, 'Error') && 'message' in value) return `${classNameOf(value)}(${show(value.message)})`;
  return showFields(value, budget, style);
}

/** A short description of any value, in which `7`, `'7'` and `7n` differ. */
export function show(value: unknown, budget: number = DEFAULT_BUDGET, style: Style = BRIEF): string {
  const special = style.showSpecial?.(value, budget);
  if (special !== undefined) return special;
  if (typeof value === 'string') return showString(value);
  if (typeof value === 'bigint') return `${clip(String(value))}n`;
  if (typeof value === 'function') return `function ${value.name || '(anonymous)'}`;
  if (isObject(value)) return showObject(value, budget, style);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** What to call `values` in a sentence: `list`, `array`, `lazy iterable`. */
export function nounFor(values: unknown): string {
  if (typeof values === 'string') return 'string';
  if (isRich(values)) return KINDS[values.kind].noun;
  return factsOf(values)?.noun ?? (isArray(values) ? 'array' : 'iterable');
}
