// The nodes that hold no other value, and are not binary data.
import { isDirectInstance } from '../../support/built-ins.js';
import { illegal } from '../../support/checks.js';
import { show } from '../../support/show.js';
import { TAG, type Json } from './format.js';
import { isCount, quoted, withFields, type JsonObject } from './nodes.js';
import type { Path } from './path.js';
import type { WorkBudget } from './work-budget.js';

/** Every host has this class, but it is no part of the language. */
declare const URL: new (text: string) => object;

const SPECIAL_NUMBERS: ReadonlyMap<Json, number> = new Map([
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['-0', -0],
]);

const ABSOLUTE_URL = /^[a-z][a-z\d+.-]*:[ -~]*$/;
const SCHEME_WITH_DOMAIN = /^(https?|wss?|ftp|file):/;
const SHORT_DOMAIN = /^(file:\/\/\/|\w+:\/\/([^/\\?#@]*@)?[^/\\?#@]{1,1000}\/)/;

/** Whether `text` is laid out as an `href` is. Parsing a domain takes quadratic time, so its length is limited. */
function isStorableUrl(text: string): boolean {
  return ABSOLUTE_URL.test(text) && (!SCHEME_WITH_DOMAIN.test(text) || SHORT_DOMAIN.test(text));
}

function scalarText(type: string, json: string): string {
  return `{"${TAG}":"${type}","value":${json}}`;
}

/** The text of anything but an object. */
export function primitiveText(value: unknown, path: Path): string {
  switch (typeof value) {
    case 'string':
      return quoted(value);
    case 'number':
      if (Object.is(value, -0)) return scalarText('number', '"-0"');
      return Number.isFinite(value) ? `${value}` : scalarText('number', `"${value}"`);
    case 'bigint':
      return scalarText('bigint', `"${value}"`);
    case 'undefined':
      return `{"${TAG}":"undefined"}`;
    case 'function':
    case 'symbol':
      throw path.refusal(show(value), 'functions and symbols cannot be stored');
    default:
      return `${value}`;
  }
}

export function dateText(date: Date): string {
  // An invalid Date gives null.
  return scalarText('date', JSON.stringify(Date.prototype.toJSON.call(date)));
}

export function isNativeRegExp(value: object): value is RegExp {
  return isDirectInstance(value, 'RegExp') && !(Symbol.toStringTag in value);
}

function countIn(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/**
 * The steps of parsing a pattern, beyond those in proportion to its length. V8 expands each Unicode property as it parses,
 * an emoji property to thousands of strings, and with the flag `v` it takes quadratic time for a long character class.
 */
export function regExpSteps({ source, flags }: Pick<RegExp, 'source' | 'flags'>): number {
  const properties = /[uv]/.test(flags) ? countIn(source, /\\p\{/gi) * 2 ** 9 : 0;
  if (!flags.includes('v')) return properties;
  return properties + countIn(source, /\\p\{RGI_/g) * 2 ** 16 + source.length ** 2 / 2 ** 11;
}

export function regExpText({ source, flags, lastIndex }: RegExp, path: Path): string {
  if (!isCount(lastIndex)) throw path.refusal(`a RegExp whose lastIndex is ${show(lastIndex)}`, 'set it to an index');
  return `{"${TAG}":"regexp","source":${quoted(source)},"flags":${quoted(flags)},"lastIndex":${lastIndex}}`;
}

export function isNativeUrl(value: object): value is { readonly href: string } {
  return isDirectInstance(value, 'URL') && 'href' in value && typeof value.href === 'string';
}

/** The own properties that the host gives to every object like `value`. Deno keeps the state of a URL in some. */
export function hostPropertiesOf(value: object): readonly PropertyKey[] {
  return isNativeUrl(value) ? Reflect.ownKeys(new URL(value.href)) : [];
}

export function urlText({ href }: { readonly href: string }, path: Path): string {
  try {
    readUrl(href);
  } catch (cause) {
    throw path.refusal(`the URL ${show(href)}`, 'it could not be read back, so store its href', { cause });
  }
  return scalarText('url', quoted(href));
}

function readDate(text: Json): Date {
  const date = new Date(typeof text === 'string' ? text : NaN);
  // Only the form that was written: engines read other forms differently, or by the local time zone.
  if (date.toJSON() !== text) throw illegal('a date such as 1970-01-01T00:00:00.000Z', text);
  return date;
}

function readUrl(text: Json): object {
  try {
    if (typeof text === 'string' && isStorableUrl(text)) return new URL(text);
  } catch {
    // The host's own error does not say what was expected.
  }
  throw illegal('a URL such as https://example.com/, with a host of at most 1000 characters', text);
}

/** Reads a node of the type `number`, `bigint`, `date` or `url`. */
export function readScalar(type: string, node: JsonObject): unknown {
  const { value: text } = withFields(node, TAG, 'value');
  if (type === 'date') return readDate(text);
  if (type === 'url') return readUrl(text);
  if (type === 'bigint' && typeof text === 'string' && /^-?\d+$/.test(text)) return BigInt(text);
  if (type === 'number' && SPECIAL_NUMBERS.has(text)) return SPECIAL_NUMBERS.get(text);
  throw illegal(`the text of a ${type}`, text);
}

export function readRegExp(node: JsonObject, budget: WorkBudget): RegExp {
  const { source, flags, lastIndex } = withFields(node, TAG, 'source', 'flags', 'lastIndex');
  if (!isCount(lastIndex)) throw illegal('an index as the lastIndex of a RegExp', lastIndex);
  if (typeof source === 'string' && typeof flags === 'string') {
    budget.spend(regExpSteps({ source, flags }), 'patterns');
    try {
      return Object.assign(new RegExp(source, flags), { lastIndex });
    } catch {
      // The engine's own error quotes all of the source.
    }
  }
  throw illegal('the source and flags of a RegExp that this engine accepts', [source, flags]);
}
