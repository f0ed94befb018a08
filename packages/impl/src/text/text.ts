// The text that `toString` gives for the contents of collections, tuples and records. It is what `String` gives, except
// that an object shows its fields where that would be `[object Object]`.
import { isNativeArray, isNativeDate, isNativeMap, isNativeSet } from '../support/built-ins.js';
import { kindOf } from '../support/kinds.js';
import { isPlainObject } from '../support/plain.js';
import { classNameOf, show } from '../support/show.js';
import { traverseIterable } from '../traversal/iterators.js';
import { joinText, textOf } from './join.js';

/** Objects nested deeper than this show as `…`, so that a long linked structure cannot overflow the stack. */
const MAX_DEPTH = 100;

/**
 * An object shows in full each time that it is reached, but a graph can have exponentially many paths to one. So a
 * repeat within another object uses up an allowance, which grows with each element and each new object. Once that is
 * spent, repeats show as `…`.
 */
const INITIAL_REPEATS = 1000;
const REPEATS_PER_OBJECT = 16;

/** What has been shown since the outermost `toString` began. */
let shown: { readonly objects: Set<object>; repeatsLeft: number } | undefined;
/** How many calls of `contentsText` are under way, and how many of those are showing the parts of an object. */
let nesting = 0;
let depth = 0;

/** Gives the text of one field or element of an object. */
type Part = () => string;

interface Outline {
  readonly start: string;
  readonly parts: readonly Part[];
  readonly end: string;
}

/** What an object holds, such as a revoked Proxy or a stale `subList`, is no reason for `toString` to fail. */
function unlessUnreadable<R>(read: () => R): R | string {
  try {
    return read();
  } catch {
    return '<unreadable>';
  }
}

function isDefaultText(text: string): boolean {
  return text.startsWith('[object ') && /^\[object [^\]]*\]$/.test(text);
}

function fieldsOf(value: object): Part[] {
  return Object.keys(value).map((name) => {
    const property = Object.getOwnPropertyDescriptor(value, name);
    // As in a console, printing runs no getter.
    return () => `${name}: ${property?.get === undefined ? fieldText(property?.value) : '[Getter]'}`;
  });
}

function outlineOf(value: object): Outline {
  if (isNativeArray(value)) return { start: '[', parts: value.map((each) => () => fieldText(each)), end: ']' };
  if (isNativeSet(value))
    return { start: 'Set {', parts: Array.from(value, (each) => () => fieldText(each)), end: '}' };
  const parts = isNativeMap(value)
    ? Array.from(
        value,
        ([key, each]) =>
          () =>
            `${fieldText(key)} => ${fieldText(each)}`,
      )
    : fieldsOf(value);
  return { start: isPlainObject(value) ? '{' : `${classNameOf(value)} {`, parts, end: '}' };
}

/** Notes that `value` is about to be shown, and tells whether the limits allow that. */
function mayExpand(value: object): boolean {
  shown ??= { objects: new Set(), repeatsLeft: INITIAL_REPEATS };
  const isRepeat = depth > 0 && shown.objects.has(value);
  if (depth >= MAX_DEPTH || (isRepeat && shown.repeatsLeft === 0)) return false;
  shown.objects.add(value);
  shown.repeatsLeft += isRepeat ? -1 : REPEATS_PER_OBJECT;
  return true;
}

function expanded(value: object): string {
  if (!mayExpand(value)) return '…';
  const outline = unlessUnreadable(() => outlineOf(value));
  if (typeof outline === 'string') return outline;
  const { start, parts, end } = outline;
  depth++;
  try {
    return contentsText<Part>(
      value,
      start,
      ', ',
      end,
      (visit) => parts.some(visit),
      (part) => part(),
    );
  } finally {
    depth--;
  }
}

/** The text of an object within a field, if it has one of its own. */
function ownTextOf(value: object): string | undefined {
  if (isNativeArray(value)) return undefined;
  if (isNativeDate(value)) return show(value);
  // Its text would run its callbacks, and might spend its source.
  if (kindOf(value) === 'lazy') return 'LazyIterable';
  const text = textOf(value);
  return isDefaultText(text) ? undefined : text;
}

/** The text of a value within an object, in which `7`, `'7'` and `7n` differ. */
function fieldText(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return show(value);
  if (typeof value !== 'object' || value === null) return String(value);
  return unlessUnreadable(() => ownTextOf(value)) ?? expanded(value);
}

/** The text of an element, key or value. */
export function elementText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return textOf(value);
  if (isNativeArray(value)) {
    // The layout is the one that `String` gives an array.
    return contentsText(
      value,
      '',
      ',',
      '',
      (visit) => traverseIterable(value, visit),
      (each) => elementText(each ?? ''),
    );
  }
  const text = textOf(value);
  const hasNothingToShow = Object.getPrototypeOf(value) === null && Object.keys(value).length === 0;
  return isDefaultText(text) && !hasNothingToShow ? expanded(value) : text;
}

/** {@link joinText} for a `toString`. When the outermost one ends, it forgets what has been shown. */
export function contentsText<T>(
  owner: object,
  start: string,
  separator: string,
  end: string,
  traverse: (visit: (each: T) => false) => unknown,
  toText: (each: T) => string = elementText,
): string {
  nesting++;
  try {
    return joinText(owner, start, separator, end, (joiner) => traverse((each) => joiner.add(toText(each))));
  } finally {
    if (--nesting === 0) shown = undefined;
  }
}

/** `{key=value, …}` for the entries that `traverse` visits. */
export function entriesText(
  owner: object,
  traverse: (visit: (key: unknown, value: unknown) => boolean) => unknown,
  start: string = '{',
): string {
  const traverseTexts = (visit: (text: string) => false): unknown =>
    traverse((key, value) => visit(`${elementText(key)}=${elementText(value)}`));
  return contentsText(owner, start, ', ', '}', traverseTexts);
}
