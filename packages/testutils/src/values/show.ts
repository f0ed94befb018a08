/** Describes values in failure messages. The length of a description is bounded, even for a value with a cycle. */
import {
  classNameOf,
  countsRepeats,
  entriesOf,
  factsOf,
  hasMethod,
  isArray,
  isBuiltIn,
  isIterable,
  isLazy,
  isMultimap,
  isObject,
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
export const MOST_SHOWN = 10;

/** The most characters of a string that are shown. */
export const LONGEST_STRING = 80;

/** Roughly the characters that a listing may fill. What is nested in it shares them. */
const ROOM = 160;
const NESTING_COST = 25;

/** How a family of messages departs from the usual descriptions. It applies to nested values too. */
export interface Style {
  /** The most items that one listing shows. */
  readonly maxItems: number;
  /** The style's own description of `value`, or `undefined` for the usual one. */
  showSpecial?(value: unknown, room: number): string | undefined;
}

/** The style of `Verify` and the matchers. It never traverses a lazy iterable. */
const BRIEF: Style = { maxItems: MOST_SHOWN };

/** A count with separators: `1,000,000`. */
export function showCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** A count with its noun: `1 element`, `2 elements`. */
export function counted(count: number, noun: string): string {
  return `${showCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first of `items`, with an ellipsis for the rest and, if `total` is given, their number. */
export function listing<T>(
  items: Iterable<T>,
  showItem: (item: T, room: number) => string,
  total?: number,
  room: number = ROOM,
  maxItems: number = MOST_SHOWN,
): string {
  const shown: string[] = [];
  for (const each of items) {
    if (shown.length === maxItems || room <= 0) {
      shown.push(total === undefined ? '…' : `… ${showCount(total - shown.length)} more`);
      break;
    }
    const text = showItem(each, room - NESTING_COST);
    shown.push(text);
    room -= text.length;
  }
  return shown.join(', ');
}

export function showRun([element, count]: Run, room?: number, style?: Style): string {
  return show(element, room, style) + (count === 1 ? '' : ` × ${showCount(count)}`);
}

function clip(text: string): string {
  return text.length > LONGEST_STRING ? `${text.slice(0, LONGEST_STRING)}…` : text;
}

function showString(text: string): string {
  return `'${JSON.stringify(clip(text)).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function showStored(values: Iterable<unknown>, room: number, style: Style): string {
  const total = countsRepeats(values) || isMultimap(values) ? values.sizeDistinct() : sizeOf(values);
  const entries = entriesOf(values);
  const showEntry = ([key, value]: Entry, left: number): string =>
    `${show(key, left, style)} => ${show(value, left, style)}`;
  const body = entries
    ? listing(entries, showEntry, total, room, style.maxItems)
    : listing(runsOf(values), (run, left) => showRun(run, left, style), total, room, style.maxItems);
  if (isTuple(values)) return `(${body})`;
  if (Array.isArray(values)) return `[${body}]`;
  const [open, close] = factsOf(values)?.brackets ?? '[]';
  return `${isRich(values) ? values.kind : typeNameOf(values)} ${open}${body}${close}`;
}

function showFields(value: object, room: number, style: Style): string {
  const name = typeNameOf(value);
  const fields = Object.keys(value);
  // An object that hides its state, such as a RegExp or a URL, may still describe itself.
  const text =
    fields.length === 0 && !isRecord(value) && hasMethod(value, 'toString') ? String(value.toString()) : '[object';
  if (!text.startsWith('[object')) return `${name}(${clip(text)})`;
  const showField = (field: string, left: number): string =>
    `${clip(field)}: ${show(Reflect.get(value, field), left, style)}`;
  const body = `{${listing(fields, showField, fields.length, room, style.maxItems)}}`;
  return name === 'Object' ? body : `${name} ${body}`;
}

function showObject(value: object, room: number, style: Style): string {
  if (isStored(value)) return showStored(value, room, style);
  if (isLazy(value)) return `${value.kind} […]`;
  if (hasMethod(value, 'next') && isIterable(value)) return 'iterator […]';
  if (isBuiltIn(value, 'Date') && hasMethod(value, 'toJSON')) return `Date(${String(value.toJSON() ?? 'invalid')})`;
  if (isBuiltIn(value, 'Error') && 'message' in value) return `${classNameOf(value)}(${show(value.message)})`;
  return showFields(value, room, style);
}

/** A short description of any value, in which `7`, `'7'` and `7n` differ. */
export function show(value: unknown, room: number = ROOM, style: Style = BRIEF): string {
  const special = style.showSpecial?.(value, room);
  if (special !== undefined) return special;
  if (typeof value === 'string') return showString(value);
  if (typeof value === 'bigint') return `${clip(String(value))}n`;
  if (typeof value === 'function') return `function ${value.name || '(anonymous)'}`;
  if (isObject(value)) return showObject(value, room, style);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** What to call `values` in a sentence: `list`, `array`, `lazy iterable`. */
export function nounFor(values: unknown): string {
  if (typeof values === 'string') return 'string';
  if (isRich(values)) return KINDS[values.kind].noun;
  return factsOf(values)?.noun ?? (isArray(values) ? 'array' : 'iterable');
}
