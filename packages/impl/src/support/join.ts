import { illegal } from './checks.js';
import { checkFits, checkTextLength } from './limits.js';

/** How many pieces are concatenated before they are copied into one flat string. */
const PIECES_PER_CHUNK = 1024;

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
 *
 * Concatenating is faster than gathering an array to join, but the engine keeps each piece as a node of a tree, at several
 * times the memory of its characters. So the text is flattened chunk by chunk.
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
  let flattened = '';
  let chunk = start;
  let count = 0;
  let length = checkTextLength(start.length + end.length) - separator.length;
  printing.push(owner);
  try {
    traverse((each) => {
      const text = toText(each);
      checkTextLength((length += separator.length + text.length));
      chunk = count === 0 ? chunk + text : chunk + separator + text;
      if (++count % PIECES_PER_CHUNK === 0) {
        // Empty texts never reach the limit on length, so an endless source is also refused by its count.
        checkFits(count);
        flattened += flatten(chunk);
        chunk = '';
      }
      return false;
    });
  } finally {
    printing.pop();
  }
  return flattened + chunk + end;
}

/** `text` as one run of characters in memory: engines flatten a string in order to slice it. */
function flatten(text: string): string {
  return text.slice(0, -1) + text.slice(-1);
}
