import { IllegalArgumentError } from '@rich-collections/api';
import { illegal } from './checks.js';

/** Just under V8's longest string. */
const MAX_TEXT_LENGTH = 2 ** 29 - 32;

/** The collections whose text is being made, further up the call stack. */
const printing = new Set<object>();

/** `String(value)`, even for an object without a prototype, or with data in a field named `toString`. */
export function textOf(value: unknown): string {
  const isBare = typeof value === 'object' && value !== null && typeof value.toString !== 'function';
  return isBare ? '[object Object]' : String(value);
}

/** Joins the texts that `write` emits for the contents of `owner`, unless `owner` is within its own contents. */
export function joinText(
  owner: object,
  [start, separator, end]: readonly [string, string, string],
  write: (emit: (text: string) => false) => void,
): string {
  for (const each of [start, separator, end]) if (typeof each !== 'string') throw illegal('a string', each);
  if (printing.has(owner)) return '[Circular]';
  printing.add(owner);
  try {
    let body: string | undefined;
    write((text) => {
      if ((body?.length ?? 0) + start.length + separator.length + text.length + end.length > MAX_TEXT_LENGTH) {
        throw new IllegalArgumentError(`Cannot make a string of over ${MAX_TEXT_LENGTH} characters: take() fewer`);
      }
      body = body === undefined ? text : body + separator + text;
      return false;
    });
    return start + (body ?? '') + end;
  } finally {
    printing.delete(owner);
  }
}

/** `{key=value, …}` for the entries that `traverse` visits. */
export function entriesText(
  owner: object,
  traverse: (visit: (key: unknown, value: unknown) => boolean) => unknown,
): string {
  return joinText(owner, ['{', ', ', '}'], (emit) => traverse((key, value) => emit(`${textOf(key)}=${textOf(value)}`)));
}
