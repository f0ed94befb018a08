import type { Form } from '@rich-collections/api';
import { hasBrand } from '../support/brands.js';
import { isBag, isMap, isMultimap, kindOf } from '../support/kinds.js';
import { show, showThrown } from '../support/show.js';
import { traverseIterable } from '../traversal/iterators.js';

/** The method that Node, Deno and Bun call to print an object. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** What the engine passes to that method. Chai and Vitest call it too, with a `truncate` option. */
export type InspectArguments = [
  depth: number | null,
  options?: { readonly maxArrayLength?: number | null; readonly truncate?: number },
  inspect?: (value: unknown, options: object) => string,
];

/** A collection's contents as a console shows them: `count` rows, which are `[key, value]` if it is `keyed`. */
export interface Listing {
  readonly count: number;
  /** Stops at the first row for which `visit` gives true. */
  readonly someRow: (visit: (row: unknown) => boolean) => unknown;
  readonly keyed?: boolean;
}

/** A collection that a console can show. */
export interface Inspected extends Iterable<unknown> {
  readonly [Symbol.toStringTag]: string;
  readonly form: Form;
  size(): number;
}

/** How a console shows any lazy iterable. */
export const UNEVALUATED = 'LazyIterable [ <not evaluated> ]';

/** It reads public methods alone, so it serves the collections of another loaded copy too. */
export function listingOf(collection: Inspected): Listing {
  if (isBag(collection)) {
    const someRow: Listing['someRow'] = (visit) =>
      collection.anySatisfyWithOccurrences((each, count) => visit([each, count]));
    return { count: collection.sizeDistinct(), someRow, keyed: true };
  }
  if (isMultimap(collection)) {
    // Whoever reads a console does not care that `get` gives a view, so a copy is shown.
    const someRow: Listing['someRow'] = (visit) =>
      collection
        .keyMultiValuePairsView()
        .anySatisfy(([key, values]) => visit([key, Object(values).clone?.() ?? values]));
    return { count: collection.sizeDistinct(), someRow, keyed: true };
  }
  const keyed = isMap(collection);
  return {
    count: collection.size(),
    someRow: (visit) => traverseIterable(keyed ? collection.entries() : collection, visit),
    keyed,
  };
}

/** The rows at the positions from `from` up to `to`. No later row is read. */
export function rowsBetween({ someRow }: Listing, from: number, to: number): unknown[] {
  const rows: unknown[] = [];
  let position = 0;
  if (from < to) someRow((row) => position++ >= from && rows.push(row) === to - from);
  return rows;
}

/** The collections being printed, further up the call stack. */
const inspecting = new Set<object>();

/** How many rows are shown to a caller that does not say. */
const DEFAULT_ROWS = 100;

/** How many levels of nested collections a plain layout shows at most. Its callers often ask for all. */
const PLAIN_DEPTH = 2;

/** The first rows of a listing, and how many more there are. */
interface Excerpt {
  readonly rows: readonly unknown[];
  readonly hidden: number;
  readonly keyed?: boolean;
}

function excerptOf(listing: Listing, mostRows: number): Excerpt {
  const { count, keyed } = listing;
  const limit = Math.min(count, Math.max(mostRows, 0));
  return { rows: rowsBetween(listing, 0, limit), hidden: count - limit, keyed };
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

/** Lays out the rows without the engine's help. */
function layOutPlainly({ rows, hidden, keyed }: Excerpt, textOf: (value: unknown) => string): string {
  const texts = keyed ? entriesIn(rows).map(([key, value]) => `${textOf(key)} => ${textOf(value)}`) : rows.map(textOf);
  if (hidden > 0) texts.push(`... ${hidden} more`);
  const body = texts.length === 0 ? '' : ` ${texts.join(', ')} `;
  return keyed ? `{${body}}` : `[${body}]`;
}

/** A value within a plain layout. A nested collection is shown by its own hook, and a view's hook gives its collection. */
function plainTextOf(value: unknown, depth: number): string {
  if (!hasOurHook(value)) return show(value);
  const shown = value[INSPECT](depth);
  return typeof shown === 'string' ? shown : plainTextOf(shown, depth);
}

/** Other libraries' hooks may need the arguments that a plain layout does not have, so only ours are called. */
function hasOurHook(value: unknown): value is { [INSPECT](depth: number): unknown } {
  const isView = hasBrand(value, 'rich-collections.set-view') || hasBrand(value, 'rich-collections.map-view');
  return (isView || kindOf(value) !== undefined) && INSPECT in Object(value);
}

function layOut(listing: Listing, [depth, options, inspect]: InspectArguments): string {
  // Chai and Vitest ask for every row of any collection, and pass no `inspect` or one with a format of its own.
  if (typeof inspect !== 'function' || options?.truncate !== undefined) {
    const depthWithin = Math.min(depth ?? PLAIN_DEPTH, PLAIN_DEPTH) - 1;
    return layOutPlainly(excerptOf(listing, DEFAULT_ROWS), (each) => plainTextOf(each, depthWithin));
  }
  const mostRows = options?.maxArrayLength;
  const excerpt = excerptOf(listing, mostRows === undefined ? DEFAULT_ROWS : (mostRows ?? Infinity));
  return layOutNatively(excerpt, (standIn) => inspect(standIn, { ...options, depth }));
}

/** The type and size of `collection`, and its form where the type does not tell. */
export function headingOf(collection: Inspected): string {
  const { form, [Symbol.toStringTag]: type } = collection;
  return `${type}(${collection.size()})${form === 'unmodifiable' || form === 'fixedSize' ? ` [${form}]` : ''}`;
}

/**
 * The type, size and contents of `collection`. One that cannot be read, such as a stale `subList` or a draft whose call
 * has ended, shows the reason instead: logging an object must not fail because of what it holds.
 */
export function inspectCollection(collection: Inspected, args: InspectArguments): string {
  const [depth] = args;
  const type = collection[Symbol.toStringTag];
  if (inspecting.has(collection)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${type}]`;

  inspecting.add(collection);
  try {
    return `${headingOf(collection)} ${layOut(listingOf(collection), args)}`;
  } catch (cause) {
    return `${type} <${showThrown(cause)}>`;
  } finally {
    inspecting.delete(collection);
  }
}
