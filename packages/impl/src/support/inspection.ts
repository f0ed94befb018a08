import type { Form } from '@rich-collections/api';
import { show, showThrown } from './show.js';

/** The method that Node, Deno and Bun call to print an object. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** What the engine passes to that method. Chai and some versions of Vitest call it too, but without `inspect`. */
export type InspectArguments = [
  depth: number | null,
  options?: { readonly maxArrayLength?: number | null },
  inspect?: (value: unknown, options: object) => string,
];

/** A collection's contents as a console shows them: `count` rows, which are `[key, value]` if it is `keyed`. */
export interface Listing {
  readonly count: number;
  readonly rows: Iterable<unknown>;
  readonly keyed?: boolean;
}

interface Inspected {
  readonly [Symbol.toStringTag]: string;
  readonly form: Form;
  size(): number;
}

/** The collections being printed, further up the call stack. */
const inspecting = new Set<object>();

/** How many rows are shown to a caller that does not say. */
const DEFAULT_ROWS = 100;

/** The first rows of a listing, and how many more there are. */
interface Excerpt {
  readonly size: number;
  readonly rows: readonly unknown[];
  readonly hidden: number;
  readonly keyed?: boolean;
}

function excerptOf(collection: Inspected, { count, rows: all, keyed }: Listing, mostRows: number): Excerpt {
  const limit = Math.min(count, Math.max(mostRows, 0));
  const rows: unknown[] = [];
  for (const row of all) if (rows.length === limit || rows.push(row) === limit) break;
  return { size: collection.size(), rows, hidden: count - limit, keyed };
}

/** The rows of a keyed listing are entries. */
function entriesIn(rows: readonly unknown[]): readonly (readonly [unknown, unknown])[] {
  return rows as readonly [unknown, unknown][];
}

/** Has the engine lay out a native array or Map of the rows. */
function layOutNatively({ rows, hidden, keyed }: Excerpt, inspect: (standIn: object) => string): string {
  // One row too many makes the engine write "... 1 more item", whose number is then put right.
  const padded = hidden > 0 ? [...rows, keyed ? [{}, 0] : rows[0]] : rows;
  return inspect(keyed ? new Map(entriesIn(padded)) : padded)
    .replace(/^Map\(\d+\) /, '')
    .replace(/1 more item(?=\s*[\]}]$)/, hidden > 1 ? `${hidden} more items` : '$&');
}

function layOutPlainly({ rows, hidden, keyed }: Excerpt): string {
  const texts = keyed ? entriesIn(rows).map(([key, value]) => `${show(key)} => ${show(value)}`) : rows.map(show);
  if (hidden > 0) texts.push(`... ${hidden} more`);
  const body = texts.length === 0 ? '' : ` ${texts.join(', ')} `;
  return keyed ? `{${body}}` : `[${body}]`;
}

/**
 * The type, size and contents of `collection`. One that cannot be read, such as a stale `subList` or a draft whose call
 * has ended, shows the reason instead: logging an object must not fail because of what it holds.
 */
export function inspectCollection(
  collection: Inspected,
  list: () => Listing,
  [depth, options, inspect]: InspectArguments,
): string {
  const type = collection[Symbol.toStringTag];
  if (inspecting.has(collection)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${type}]`;

  let excerpt: Excerpt;
  try {
    const mostRows = options?.maxArrayLength;
    excerpt = excerptOf(collection, list(), mostRows === undefined ? DEFAULT_ROWS : (mostRows ?? Infinity));
  } catch (cause) {
    return `${type} <${showThrown(cause)}>`;
  }
  const { form } = collection;
  const heading = `${type}(${excerpt.size}) ${form === 'unmodifiable' || form === 'fixedSize' ? `[${form}] ` : ''}`;
  if (typeof inspect !== 'function') return heading + layOutPlainly(excerpt);
  inspecting.add(collection);
  try {
    return heading + layOutNatively(excerpt, (standIn) => inspect(standIn, { ...options, depth }));
  } finally {
    inspecting.delete(collection);
  }
}
