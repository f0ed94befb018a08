import type { PrimitiveType } from '@rich-collections/api';
import { Interval } from '../../interval/interval.js';
import type { Cells } from '../../storage/typed/element-types.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { isRichIterable, kindOf } from '../../support/traversal.js';
import type { Task } from '../protocol.js';

/** Consecutive elements of a source: as they are, or already in the form in which they travel. */
export type Batch = unknown[] | { readonly length: number; readonly packed: Task['batch'] };

/** With this many batches each, the threads finish close together even where the elements' costs differ. */
const BATCHES_PER_THREAD = 16;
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

function* ranges(total: number, size: number, slice: (from: number, to: number) => Task['batch']): Generator<Batch> {
  for (let from = 0; from < total; from += size) {
    const to = Math.min(from + size, total);
    yield { length: to - from, packed: slice(from, to) };
  }
}

/** What came before an error in the source is a batch too, as a serial run would have reached it. */
function* chunks(source: Iterable<unknown>, sizeAfter: (read: number) => number): Generator<Batch> {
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

/** Reads `source` one batch at a time. Without a size to go by, the batches grow with what has been read. */
export function batchesOf(source: Iterable<unknown>, threads: number, batchSize: number | undefined): Generator<Batch> {
  const total = sizeOf(source);
  const sizeFor = (count: number): number =>
    batchSize ?? Math.min(Math.ceil(count / (threads * BATCHES_PER_THREAD)) || 1, LARGEST_DEFAULT);
  if (total === undefined) return chunks(source, sizeFor);
  const size = sizeFor(total);
  if (source instanceof Interval) {
    return ranges(total, size, (from, to) => ({
      first: source.get(from),
      last: source.get(to - 1),
      step: source.step,
    }));
  }
  if (!isPrimitiveList(source)) return chunks(source, () => size);
  return ranges(total, size, (from, to) => {
    if (sizeOf(source) !== total) throw changedDuringTraversal();
    return { elementType: source.elementType, cells: source.subList(from, to).toTypedArray() };
  });
}
