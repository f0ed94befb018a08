import type { PrimitiveType } from '@rich-collections/api';
import { isInterval } from '../../collections/interval/interval.js';
import type { Cells } from '../../storage/typed/element-types.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { isRichIterable, kindOf, KINDS } from '../../support/kinds.js';
import type { Task } from '../protocol/messages.js';

/** Consecutive elements of a source: as they are, or already encoded. */
export type Batch = unknown[] | { readonly length: number; readonly encoded: Task['batch'] };

/** Every batch has a fixed cost, so the first are large: a thread's share of the unread elements, divided by this. */
const REST_DIVISOR = 3;
/** The smallest batch is a thread's share of all elements, divided by this. Small last batches end close together. */
const TOTAL_DIVISOR = 16;
/** Beyond this, larger batches save no time, and only take memory and delay an early answer. */
const LARGEST_DEFAULT = 16_384;

interface PrimitiveList extends Iterable<unknown> {
  readonly elementType: PrimitiveType;
  subList(from: number, to: number): { toTypedArray(): Cells };
}

function isPrimitiveList(source: Iterable<unknown>): source is PrimitiveList {
  return kindOf(source) === 'list' && 'elementType' in source && 'toTypedArray' in source;
}

/** The number of elements, if `source` knows it. */
export function sizeOf(source: Iterable<unknown>): number | undefined {
  if (isRichIterable(source)) return KINDS[source.kind].isStored ? source.size() : undefined;
  const field = Array.isArray(source) || ArrayBuffer.isView(source) ? 'length' : 'size';
  const size: unknown = Reflect.get(Object(source), field);
  return typeof size === 'number' ? size : undefined;
}

/** The size of the next batch, once `read` elements have been read. */
type Sizing = (read: number) => number;

/** Without a `total` to go by, the batches grow with what has been read. */
function defaultSizing(total: number | undefined, threads: number): Sizing {
  return (read) => {
    const share =
      total === undefined ? read / TOTAL_DIVISOR : Math.max((total - read) / REST_DIVISOR, total / TOTAL_DIVISOR);
    return Math.min(Math.ceil(share / threads) || 1, LARGEST_DEFAULT);
  };
}

function* ranges(
  total: number,
  sizeAfter: Sizing,
  slice: (from: number, to: number) => Task['batch'],
): Generator<Batch> {
  for (let from = 0, to; from < total; from = to) {
    to = Math.min(from + sizeAfter(from), total);
    yield { length: to - from, encoded: slice(from, to) };
  }
}

/** If the source throws, the elements before the error are still a batch, since a serial run would process them. */
function* chunks(source: Iterable<unknown>, sizeAfter: Sizing): Generator<Batch> {
  let chunk: unknown[] = [];
  let read = 0;
  let size = sizeAfter(read);
  try {
    for (const each of source) {
      if (chunk.push(each) < size) continue;
      yield chunk;
      size = sizeAfter((read += size));
      chunk = [];
    }
  } catch (error) {
    if (chunk.length > 0 && chunk.length < size) yield chunk;
    throw error;
  }
  if (chunk.length > 0) yield chunk;
}

/** Reads `source` one batch at a time. */
export function batchesOf(source: Iterable<unknown>, threads: number, batchSize: number | undefined): Generator<Batch> {
  const total = sizeOf(source);
  const sizing: Sizing = batchSize === undefined ? defaultSizing(total, threads) : () => batchSize;
  if (total === undefined) return chunks(source, sizing);
  if (isInterval(source)) {
    return ranges(total, sizing, (from, to) => ({
      first: source.get(from),
      last: source.get(to - 1),
      step: source.step,
    }));
  }
  if (!isPrimitiveList(source)) return chunks(source, sizing);
  return ranges(total, sizing, (from, to) => {
    if (sizeOf(source) !== total) throw changedDuringTraversal();
    return { elementType: source.elementType, cells: source.subList(from, to).toTypedArray() };
  });
}
