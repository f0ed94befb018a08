import { checkString } from './checks.js';
import { checkFits } from './limits.js';
import type { Segment } from './segments.js';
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
    readonly separator: string,
  ) {}

  /** Adds the text of one element, or of `count` that are joined already. It gives false, to serve in a visitor. */
  add(text: string, count: number = 1): false {
    this.text.append(this.count === 0 ? this.start : this.separator, text);
    // Empty texts never reach the limit on length, so an endless source is also refused by its count.
    checkFits((this.count += count));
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

/** Up to these sizes, the native `join` is faster than concatenating, and its result cannot be too long for a string. */
const MOST_JOINED_NATIVELY = 4096;
const LONGEST_JOINED_NATIVELY = 2 ** 15;

function isShortString(value: unknown): boolean {
  return typeof value === 'string' && value.length <= LONGEST_JOINED_NATIVELY;
}

function suitsNativeJoin({ elements, start, end }: Segment<unknown>, separator: string): boolean {
  if (start !== 0 || end !== elements.length || end < 2 || end > MOST_JOINED_NATIVELY) return false;
  // The native join leaves out null and undefined, and refuses symbols.
  for (let i = 0; i < end; i++) if (typeof elements[i] !== 'number' && !isShortString(elements[i])) return false;
  return isShortString(separator);
}

/** The loop of `makeString`. */
export function joinEach(segment: Segment<unknown>, joiner: Joiner): boolean {
  const { elements, end, version } = segment;
  if (suitsNativeJoin(segment, joiner.separator)) return joiner.add(elements.join(joiner.separator), end);
  for (let i = segment.start; i !== end; i = segment.after(i, version)) joiner.add(textOf(elements[i]));
  return false;
}
