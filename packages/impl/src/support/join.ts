import { illegal } from './checks.js';
import { checkFits } from './limits.js';
import { TextBuilder } from './text-builder.js';

/** The objects whose text is being made, further up the call stack. */
const printing: object[] = [];

/** `String(value)`, even for an object without a prototype, or with data in a field named `toString`. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return '' + value;
  const isBare = typeof value === 'object' && value !== null && typeof value.toString !== 'function';
  return isBare ? '[object Object]' : String(value);
}

/**
 * Joins the texts of the values that `traverse` visits, which are the contents of `owner`. If `owner` is within its own
 * contents, it shows there as `[Circular]`.
 */
export function joinText<T>(
  owner: object,
  start: string,
  separator: string,
  end: string,
  traverse: (visit: (each: T) => false) => unknown,
  toText: (each: T) => string,
): string {
  if (typeof start !== 'string') throw illegal('a string', start);
  if (typeof separator !== 'string') throw illegal('a string', separator);
  if (typeof end !== 'string') throw illegal('a string', end);
  if (printing.includes(owner)) return '[Circular]';
  const text = new TextBuilder();
  let count = 0;
  printing.push(owner);
  try {
    traverse((each) => {
      // Empty texts never reach the limit on length, so an endless source is also refused by its count.
      checkFits(++count);
      text.append(count === 1 ? start : separator, toText(each));
      return false;
    });
  } finally {
    printing.pop();
  }
  text.append(count === 0 ? start : '', end);
  return text.toString();
}
