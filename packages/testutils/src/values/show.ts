/** Short texts for failure messages. Their length is bounded, and making one never traverses a lazy iterable. */
import {
  classNameOf,
  entriesOf,
  hasMethod,
  isArray,
  isBuiltIn,
  isIterable,
  isKind,
  isObject,
  isRecord,
  isRich,
  isStored,
  isTuple,
  kindOf,
  runsOf,
  sizeOf,
  type Run,
} from './contents.js';

/** The most items that one listing shows. */
export const MOST_SHOWN = 10;

/** The most characters of a string that are shown. */
export const LONGEST_STRING = 80;

/** Roughly the characters that a listing may fill. What is nested in it shares them. */
const ROOM = 160;
const NESTING_COST = 25;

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
): string {
  const shown: string[] = [];
  for (const each of items) {
    if (shown.length === MOST_SHOWN || room <= 0) {
      shown.push(total === undefined ? '…' : `… ${showCount(total - shown.length)} more`);
      break;
    }
    const text = showItem(each, room - NESTING_COST);
    shown.push(text);
    room -= text.length;
  }
  return shown.join(', ');
}

export function showRun([element, count]: Run, room?: number): string {
  return count === 1 ? show(element, room) : `${show(element, room)} × ${showCount(count)}`;
}

function clip(text: string): string {
  return text.length > LONGEST_STRING ? `${text.slice(0, LONGEST_STRING)}…` : text;
}

function showString(text: string): string {
  return `'${JSON.stringify(clip(text)).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function showStored(values: Iterable<unknown>, room: number): string {
  const total = isKind(values, 'bag') || isKind(values, 'multimap') ? values.sizeDistinct() : sizeOf(values);
  const entries = entriesOf(values);
  const body = entries
    ? listing(entries, ([key, value], left) => `${show(key, left)} => ${show(value, left)}`, total, room)
    : listing(runsOf(values), showRun, total, room);
  if (isTuple(values)) return `(${body})`;
  if (Array.isArray(values)) return `[${body}]`;
  const name = isRich(values) ? values.kind : classNameOf(values);
  return isArray(values) || name === 'list' || name === 'stack' ? `${name} [${body}]` : `${name} {${body}}`;
}

function showFields(value: object, room: number): string {
  const name = isRecord(value) ? 'Record' : classNameOf(value);
  const fields = Object.keys(value);
  // An object that hides its state, such as a RegExp or a URL, may still describe itself.
  const text =
    fields.length === 0 && !isRecord(value) && hasMethod(value, 'toString') ? String(value.toString()) : '[object';
  if (!text.startsWith('[object')) return `${name}(${clip(text)})`;
  const showField = (field: string, left: number): string => `${clip(field)}: ${show(Reflect.get(value, field), left)}`;
  const body = `{${listing(fields, showField, fields.length, room)}}`;
  return name === 'Object' ? body : `${name} ${body}`;
}

function showObject(value: object, room: number): string {
  if (isStored(value)) return showStored(value, room);
  if (isKind(value, 'lazy')) return 'lazy […]';
  if (hasMethod(value, 'next') && isIterable(value)) return 'iterator […]';
  if (isBuiltIn(value, 'Date') && hasMethod(value, 'toJSON')) return `Date(${String(value.toJSON() ?? 'invalid')})`;
  if (isBuiltIn(value, 'Error') && 'message' in value) return `${classNameOf(value)}(${show(value.message)})`;
  return showFields(value, room);
}

/** A short description of any value, in which `7`, `'7'` and `7n` differ. */
export function show(value: unknown, room: number = ROOM): string {
  if (typeof value === 'string') return showString(value);
  if (typeof value === 'bigint') return `${clip(String(value))}n`;
  if (typeof value === 'function') return `function ${value.name || '(anonymous)'}`;
  if (isObject(value)) return showObject(value, room);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** What to call `values` in a sentence: `list`, `array`, `lazy iterable`. */
export function nounFor(values: unknown): string {
  if (typeof values === 'string') return 'string';
  if (isKind(values, 'lazy')) return 'lazy iterable';
  return kindOf(values) ?? (isArray(values) ? 'array' : 'iterable');
}
