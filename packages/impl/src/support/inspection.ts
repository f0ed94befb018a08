import type { Form } from '@rich-collections/api';

/** The method that Node, Deno and Bun call to print an object. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** What the engine passes to that method. */
export type InspectArguments = [
  depth: number | null,
  options: { readonly maxArrayLength?: number | null },
  inspect: (value: unknown, options: object) => string,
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

/** The type, size and contents of `collection`. The engine lays out a native stand-in, which holds the first rows. */
export function inspectCollection(
  collection: Inspected,
  listing: Listing,
  [depth, options, inspect]: InspectArguments,
): string {
  const { form } = collection;
  const type = collection[Symbol.toStringTag];
  if (inspecting.has(collection)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${type}]`;

  const limit = Math.min(listing.count, Math.max(options.maxArrayLength ?? Infinity, 0));
  const rows: unknown[] = [];
  for (const row of listing.rows) if (rows.length === limit || rows.push(row) === limit) break;
  // One row too many makes the engine write "... 1 more item", whose number is then put right.
  const hidden = listing.count - limit;
  if (hidden > 0) rows.push(listing.keyed ? [{}, 0] : rows[0]);

  inspecting.add(collection);
  try {
    // The rows of a keyed listing are entries.
    const body = inspect(listing.keyed ? new Map(rows as [unknown, unknown][]) : rows, { ...options, depth })
      .replace(/^Map\(\d+\) /, '')
      .replace(/1 more item(?=\s*[\]}]$)/, hidden > 1 ? `${hidden} more items` : '$&');
    return `${type}(${collection.size()}) ${form === 'unmodifiable' || form === 'fixedSize' ? `[${form}] ` : ''}${body}`;
  } finally {
    inspecting.delete(collection);
  }
}
