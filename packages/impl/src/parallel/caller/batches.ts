import type { PrimitiveType } from '@rich-collections/api';
import { Interval } from '../../collections/interval/interval.js';
import type { Cells } from '../../storage/typed/element-types.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { isRichIterable, kindOf } from '../../support/kinds.js';
import type { Task } from '../protocol/messages.js';

/** Consecutive elements of a source: as they are, or already in the form in which they travel. */
export type Batch = unknown[] | { readonly length: number; readonly packed: Task['batch'] };

/** A batch takes this part of a thread's share of what is left: few large batches first, as each one has a cost. */
const PARTS_OF_REST = 3;
/** It takes at least this part of a thread's whole share. Small last batches let the threads finish close together. */
const PARTS_OF_ALL = 16;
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
  if (isRichIterable(source)) return source.kind === 'lazy' ? undefined : source.size();
  const field = Array.isArray(source) || ArrayBuffer.isView(source) ? 'length' : 'size';
  const size: unknown = Reflect.get(Object(source), field);
  return typeof size === 'number' ? size : undefined;
}

/** The size of the next batch, once `read` elements have gone. */
type Sizing = (read: number) => number;

/** Without a `total` to go by, the batches grow with what has been read. */
function defaultSizing(total: number | undefined, threads: number): Sizing {
  return (read) => {
    const share =
      total === undefined ? read / PARTS_OF_ALL : Math.max((total - read) / PARTS_OF_REST, total / PARTS_OF_ALL);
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
    yield { length: to - from, packed: slice(from, to) };
  }
}

/** What came before an error in the source is a batch too, as a serial run would have reached it. */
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
  if (source instanceof Interval) {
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
