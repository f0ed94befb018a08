import { isCollection, isRecord, type AnyCollection } from '../data/guards.js';
import { hasBrand } from '../support/brands.js';
import { kindOf } from '../support/kinds.js';
import { showThrown } from '../support/show.js';
import { headingOf, INSPECT, listingOf, rowsBetween, UNEVALUATED, type Inspected } from '../text/inspection.js';
import { isTuple } from '../values/tuple.js';

/** What a row's label is: its position, the key of an entry, or the name of a field. */
export type Labels = 'positions' | 'keys' | 'names';

export type Row = readonly [label: unknown, value: unknown];

/** What DevTools shows of one of the library's values. */
export interface Outline {
  readonly heading: string;
  /** Absent if the contents cannot or must not be read. */
  readonly contents?: Contents;
}

export interface Contents {
  readonly labels: Labels;
  readonly count: number;
  /** The rows at the positions from `from` up to `to`. No later row is read. */
  rowsBetween(from: number, to: number): Row[];
}

function outlineOfCollection(collection: AnyCollection & Inspected): Outline {
  try {
    const { count, keyed } = listingOf(collection);
    const labelledRows = (from: number, to: number): Row[] => {
      // A list is read by index, since the end of an Interval may be too far to walk to.
      if (collection.kind === 'list') {
        return Array.from({ length: to - from }, (_, i) => [from + i, collection.get(from + i)]);
      }
      const rows = rowsBetween(listingOf(collection), from, to);
      return keyed ? (rows as Row[]) : rows.map((each, i) => [from + i, each]); // A keyed listing's rows are entries.
    };
    return {
      heading: headingOf(collection),
      contents: { labels: keyed ? 'keys' : 'positions', count, rowsBetween: labelledRows },
    };
  } catch (cause) {
    return { heading: `${collection[Symbol.toStringTag]} <${showThrown(cause)}>` };
  }
}

function outlineOfRows(heading: string, labels: Labels, rows: Row[]): Outline {
  return { heading, contents: { labels, count: rows.length, rowsBetween: (from, to) => rows.slice(from, to) } };
}

/** A collection that is not built on the library's classes is left to DevTools. */
function isInspected(value: object): value is Inspected {
  return INSPECT in value;
}

/** Undefined for a value that is not the library's. It reads no element of a collection. */
export function outlineOf(value: unknown): Outline | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (isCollection(value)) return isInspected(value) ? outlineOfCollection(value) : undefined;
  if (isRecord(value)) return outlineOfRows('Record', 'names', Object.entries(value));
  if (hasBrand(value, 'rich-collections.partition')) return outlineOfRows('Partition', 'names', Object.entries(value));
  if (isTuple(value)) return outlineOfRows(value.length === 2 ? 'Pair' : 'Triple', 'positions', [...value.entries()]);
  // A view's inspection hook gives the collection that it views.
  if (hasBrand(value, 'rich-collections.set-view') || hasBrand(value, 'rich-collections.map-view')) {
    return outlineOf(Reflect.get(value, INSPECT).call(value));
  }
  return INSPECT in value && kindOf(value) === 'lazy' ? { heading: UNEVALUATED } : undefined;
}
