import { checkString } from '../support/checks.js';
import { checkFits } from '../support/limits.js';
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

/** Joins texts, with `start` before the first and `separator` before each other. */
export class Joiner {
  private readonly text: TextBuilder = new TextBuilder();
  private count: number = 0;

  constructor(
    private readonly start: string,
    private readonly separator: string,
  ) {}

  /** Adds the text of one element. It gives false, so that it does not stop a traversal. */
  add(text: string): false {
    this.text.append(this.count === 0 ? this.start : this.separator, text);
    // Empty texts never reach the limit on length, so an endless source is also refused by its count.
    checkFits(++this.count);
    return false;
  }

  finish(end: string): string {
    this.text.append(this.count === 0 ? this.start : '', end);
    return this.text.toString();
  }
}

/** The text that `write` joins of the contents of `owner`. Within its own contents, `owner` shows as `[Circular]`. */
export function joinText(
  owner: object,
  start: string,
  separator: string,
  end: string,
  write: (joiner: Joiner) => unknown,
): string {
  checkString(start);
  checkString(separator);
  checkString(end);
  if (printing.length > 0 && printing.includes(owner)) return '[Circular]';
  const joiner = new Joiner(start, separator);
  printing.push(owner);
  try {
    write(joiner);
  } finally {
    printing.pop();
  }
  return joiner.finish(end);
}
