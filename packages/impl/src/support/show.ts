// Describes users' values for error messages. A description is short, stays on one line, and never throws.
import { typeNameOf } from './brands.js';

const LONGEST_TEXT = 80;
const LONGEST_DESCRIPTION = 400;
const MOST_ELEMENTS = 5;

/** Printing a bigint in decimal takes more than linear time, so a larger one is not printed. */
const BIGINT_LIMIT = 1e80;

/** What would break a line, command a terminal, reorder the text or be invisible, and half of a surrogate pair. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escape(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

/** The first `longest` characters of `text`, without quotes, and with escapes for what cannot be printed. */
export function showText(text: string, longest: number = LONGEST_TEXT): string {
  const escaped = text.slice(0, longest + 1).replace(UNPRINTABLE, escape);
  return escaped.length > longest ? `${escaped.slice(0, longest).replace(/[\ud800-\udbff]$/, '')}…` : escaped;
}

/** The name of the class of `value`, or `Object` if that has none to show. */
export function classNameOf(value: object): string {
  // An own field called `constructor` is data.
  const prototype: object | null = Object.getPrototypeOf(value);
  const name: unknown = typeof prototype?.constructor === 'function' ? typeNameOf(prototype) : undefined;
  return typeof name === 'string' && name !== '' ? showText(name) : 'Object';
}

/** Reads a property without running its getter, which might throw or have an effect. */
function showProperty(owner: object, name: PropertyKey, depth: number): string {
  const property = Object.getOwnPropertyDescriptor(owner, name);
  return property?.get === undefined ? showAt(property?.value, depth + 1) : '[Getter]';
}

function showArray(array: readonly unknown[], depth: number): string {
  const shown = Array.from({ length: Math.min(array.length, MOST_ELEMENTS) }, (_, i) => showProperty(array, i, depth));
  return `[${shown.join(', ')}${array.length > MOST_ELEMENTS ? ', …' : ''}]`;
}

function showObject(value: object, depth: number): string {
  if (depth > 1) return '…';
  if (Array.isArray(value)) return showArray(value, depth);
  const type = classNameOf(value);
  // An iterable may be huge, endless or one-shot, so it is never traversed.
  if (Symbol.iterator in value) return type;
  if (Object.prototype.toString.call(value) === '[object Date]') {
    return `Date(${Date.prototype.toJSON.call(value) ?? 'invalid'})`;
  }
  const names = Object.keys(value).slice(0, MOST_ELEMENTS);
  const body = `{${names.map((name) => `${showText(name)}: ${showProperty(value, name, depth)}`).join(', ')}}`;
  return type === 'Object' ? body : `${type} ${body}`;
}

function showAt(value: unknown, depth: number): string {
  try {
    switch (typeof value) {
      case 'string':
        return `'${showText(value)}'`;
      case 'symbol':
        return `Symbol(${showText(value.description ?? '')})`;
      case 'bigint':
        return value > -BIGINT_LIMIT && value < BIGINT_LIMIT ? `${value}n` : 'a bigint of over 80 digits';
      case 'function':
        return `function ${(typeof value.name === 'string' && showText(value.name)) || '(anonymous)'}`;
      case 'object':
        return value === null ? 'null' : showObject(value, depth);
      default:
        return String(value);
    }
  } catch {
    // A Proxy may be revoked, or throw from any trap.
    return '<unreadable>';
  }
}

/** A description of any value, in which `7`, `'7'` and `7n` differ. */
export function show(value: unknown): string {
  return showText(showAt(value, 0), LONGEST_DESCRIPTION);
}

/** The message of an error from any realm, or else a description of what was thrown. */
export function showThrown(thrown: unknown): string {
  try {
    const { message }: { message?: unknown } = Object(thrown);
    if (typeof message === 'string') return showText(message, 2 * LONGEST_DESCRIPTION);
  } catch {
    // It is described like any other value.
  }
  return show(thrown);
}
