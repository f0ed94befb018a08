// DevTools asks a formatter for the one-line header of each object that it shows, and for the body once that is expanded.
// Both are JsonML: `[tag, attributes, ...children]`, in which the tag `object` embeds a value that DevTools formats in turn.
import { show, showText, showThrown } from '../support/show.js';
import { outlineOf, type Labels, type Outline, type Row } from './outline.js';

type JsonMl = string | readonly [tag: string, attributes: object, ...children: unknown[]];

/** Marks an embedded collection as standing for its rows from `from` up to `to`. DevTools passes it back as `config`. */
interface Range {
  readonly from: number;
  readonly to: number;
}

const ROWS_IN_HEADER = 5;

/** A body that would have more lines is divided into ranges, each of which is read only when it is expanded. */
const LINES_IN_BODY = 100;

const BODY_STYLE = 'list-style: none; margin: 0 0 0 1em; padding: 0';

/** The config of another formatter's `object` tag may be anything. */
function rangeIn(config: unknown): Range | undefined {
  return Object(config).richCollectionsRange;
}

/** A value within a header, where a nested collection shows only its heading. */
function briefly(value: unknown): string {
  const outline = outlineOf(value);
  return outline === undefined ? show(value) : outline.heading;
}

function summaryOf({ heading, contents }: Outline): string {
  if (contents === undefined) return heading;
  const { labels, count } = contents;
  const texts = contents.rowsBetween(0, Math.min(count, ROWS_IN_HEADER)).map(([label, value]) => {
    if (labels === 'positions') return briefly(value);
    return (labels === 'keys' ? `${briefly(label)} => ` : `${showText(String(label))}: `) + briefly(value);
  });
  if (count > ROWS_IN_HEADER) texts.push('…');
  return labels === 'positions' ? `${heading} [${texts.join(', ')}]` : `${heading} {${texts.join(', ')}}`;
}

/** The `object` tag cannot hold `undefined`. */
function embedded(value: unknown): JsonMl {
  return value === undefined || value === null ? String(value) : ['object', { object: value }];
}

function lineOf([label, value]: Row, labels: Labels): JsonMl {
  return labels === 'keys'
    ? ['li', {}, embedded(label), ' => ', embedded(value)]
    : ['li', {}, `${String(label)}: `, embedded(value)];
}

function linesOf(object: unknown, range: Range | undefined): JsonMl[] {
  const outline = outlineOf(object);
  if (outline?.contents === undefined) return [['li', {}, outline?.heading ?? '']];
  const { contents } = outline;
  // A mutable collection may have shrunk since the range was made.
  const to = Math.min(range?.to ?? Infinity, contents.count);
  const from = Math.min(range?.from ?? 0, to);
  let step = 1;
  while (to - from > step * LINES_IN_BODY) step *= LINES_IN_BODY;
  if (step === 1) return contents.rowsBetween(from, to).map((row) => lineOf(row, contents.labels));
  return Array.from({ length: Math.ceil((to - from) / step) }, (_, i) => {
    const part: Range = { from: from + i * step, to: Math.min(from + (i + 1) * step, to) };
    return ['li', {}, ['object', { object, config: { richCollectionsRange: part } }]];
  });
}

/** An entry of `globalThis.devtoolsFormatters`. It never throws, since DevTools would log that as an error of the page. */
export const formatter = {
  /** Null leaves the object to the next formatter, or to the default view of its fields. */
  header(object: unknown, config?: unknown): JsonMl | null {
    try {
      const range = rangeIn(config);
      if (range !== undefined) return ['span', {}, `[${range.from} … ${range.to - 1}]`];
      const outline = outlineOf(object);
      return outline === undefined ? null : ['span', {}, summaryOf(outline)];
    } catch {
      return null;
    }
  },

  hasBody(object: unknown): boolean {
    return (outlineOf(object)?.contents?.count ?? 0) > 0;
  },

  body(object: unknown, config?: unknown): JsonMl {
    try {
      return ['ol', { style: BODY_STYLE }, ...linesOf(object, rangeIn(config))];
    } catch (cause) {
      return ['span', {}, `<${showThrown(cause)}>`];
    }
  },
};
