import { IllegalStateError, type Function1, type Function2 } from '@rich-collections/api';
import { checkIterable } from '../support/checks.js';
import { append } from '../support/limits.js';
import type { Cursor, Reader, Source, Step } from './cursor.js';
import { chainedCursor, closeBoth, growingArrayCursor, iteratorCursor, streamCursor } from './cursors.js';
import { forEach, takeNext } from './visiting.js';

/** The `chainLength` of an operation on `source`. */
export function lengthAfter({ chainLength = 0 }: Source<unknown>): number {
  return chainLength + 1;
}

/** A source that pulls from a new iterator for each traversal. */
export function generated<T>(open: () => Iterator<T>): Source<T> {
  return { chainLength: 0, openCursor: () => iteratorCursor(open) };
}

/** The elements of a collection from the last to the first, live. */
export function reversed<T>(collection: { openCursor(step: Step): Cursor<T> }): Source<T> {
  return { openCursor: () => collection.openCursor(-1) };
}

export function traversedAlready(): IllegalStateError {
  return new IllegalStateError(
    'This one-shot iterator has been traversed already: call toList() first, or pass an iterable that restarts',
  );
}

/** Any iterable as a source, which throws rather than seem empty when a one-shot iterable is traversed again. */
export function adapted<T>(values: Iterable<T>): Source<T> {
  if (Array.isArray(values)) return { chainLength: 0, openCursor: () => growingArrayCursor(values) };
  checkIterable(values);
  let previous: Iterator<T> | undefined;
  const open = (): Iterator<T> => {
    const iterator = values[Symbol.iterator]();
    if (iterator === previous) throw traversedAlready();
    return (previous = iterator);
  };
  // A lazy iterable brings its own length of chain. What has a `next` is an iterator, and may hold a resource already.
  const { chainLength = 0, next }: Iterable<T> & Partial<Source<T> & Iterator<T>> = values;
  return { chainLength, openCursor: () => iteratorCursor(open, typeof next === 'function' && previous === undefined) };
}

export function flattened<T, V>(source: Source<T>, fn: Function1<T, Iterable<V>>): Source<V> {
  const openCursor = (): Cursor<V> => {
    const outer = source.openCursor();
    return chainedCursor(() => {
      const i = outer.next();
      return i < 0 ? undefined : adapted(fn(outer.elements[i])).openCursor();
    }, outer);
  };
  return { chainLength: lengthAfter(source), openCursor };
}

/**
 * The results of `join` for the elements of the two at each position. Whichever is asked first is asked once too often
 * if the other is shorter. So `seconds` is asked first only if it `isStored`, when that does no harm.
 */
export function zipped<A, B, R>(
  firsts: Source<A>,
  seconds: Source<B>,
  isStored: boolean,
  join: Function2<A, B, R>,
): Source<R> {
  const openCursor = (): Cursor<R> => {
    const [a, b] = [firsts.openCursor(), seconds.openCursor()];
    const read: Reader = (cursor) => {
      if (isStored && !b.advance(b.start)) return false;
      const i = a.next();
      if (i < 0) return false;
      const first = a.elements[i];
      const j = b.next();
      return j >= 0 && cursor.showOne(join(first, b.elements[j]));
    };
    return streamCursor(read, () => closeBoth(a, b));
  };
  return { chainLength: Math.max(lengthAfter(firsts), lengthAfter(seconds)), openCursor };
}

export function chunked<T, C>(source: Source<T>, size: number, wrap: (elements: T[]) => C): Source<C> {
  const openCursor = (): Cursor<C> => {
    const upstream = source.openCursor();
    const read: Reader = (cursor) => {
      const chunk = takeNext(upstream, size);
      return chunk.length > 0 && cursor.showOne(wrap(chunk));
    };
    return streamCursor(read, () => upstream.close?.());
  };
  return { chainLength: lengthAfter(source), openCursor };
}

/** The last `count` elements, where that is at least 1. It holds no more than those while it reads to the end. */
export function lastOf<T>(source: Source<T>, count: number): Source<T> {
  const openCursor = (): Cursor<T> => {
    const upstream = source.openCursor();
    const read: Reader = (cursor) => {
      const ring: T[] = [];
      let seen = 0;
      forEach(upstream, (each) => {
        if (seen < count) append(ring, each);
        else ring[seen % count] = each;
        seen++;
      });
      cursor.stopReading();
      return seen > 0 && cursor.show(ring.splice(seen % count).concat(ring));
    };
    return streamCursor(read, () => upstream.close?.());
  };
  return { chainLength: lengthAfter(source), openCursor };
}
