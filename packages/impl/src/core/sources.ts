import { IllegalStateError, type ElementIterator, type Function1, type Pair } from '@rich-collections/api';
import { ArrayBuilder } from '../support/arrays.js';
import { checkIterable } from '../support/checks.js';
import { factsOf } from '../support/kinds.js';
import { append } from '../support/limits.js';
import { runLoopOn, traverseIterable, type Source, type Visitor } from '../support/traversal.js';
import { pair } from '../values/tuple.js';
import { addFlattened } from './loops/transforming.js';

/** A source that pulls from a new iterator for each traversal. */
export function generated<T>(iterate: () => ElementIterator<T>): Source<T> {
  return { [Symbol.iterator]: iterate, traverse: (visit) => traverseIterable(iterate(), visit) };
}

export function traversedAlready(): IllegalStateError {
  return new IllegalStateError(
    'This one-shot iterator has been traversed already: call toList() first, or pass an iterable that restarts',
  );
}

/** Any iterable as a source, which throws rather than seem empty when a one-shot iterable is traversed again. */
export function adapted<T>(values: Iterable<T>): Source<T> {
  checkIterable(values);
  let previous: Iterator<T> | undefined;
  const source = generated(function* (): ElementIterator<T> {
    const iterator = values[Symbol.iterator]();
    if (iterator === previous) throw traversedAlready();
    previous = iterator;
    for (const each of { [Symbol.iterator]: () => iterator }) yield each;
  });
  return Array.isArray(values) ? { ...source, traverse: (visit) => traverseIterable(values, visit) } : source;
}

export function flattened<T, V>(source: Source<T>, fn: Function1<T, Iterable<V>>): Source<V> {
  return {
    traverse: (visit) => source.traverse((each) => traverseIterable(fn(each), visit)),
    toArray(): V[] {
      const results = new ArrayBuilder<V>();
      runLoopOn(source, addFlattened, fn, results, undefined);
      return results.finish();
    },
    *[Symbol.iterator](): ElementIterator<V> {
      for (const each of source) yield* checkIterable(fn(each));
    },
  };
}

/** Joins the elements of the two by position, asking `leader` first. Both are closed, however it ends. */
function* inStep<A, B, R>(leader: Source<A>, follower: Source<B>, join: (a: A, b: B) => R): ElementIterator<R> {
  const following = follower[Symbol.iterator]();
  try {
    for (const each of leader) {
      const step = following.next();
      if (step.done) return;
      yield join(each, step.value);
    }
  } finally {
    following.return?.();
  }
}

export function zipped<T, U>(source: Source<T>, other: Iterable<U>): Source<Pair<T, U>> {
  const others = adapted(other);
  // Whichever leads is asked once too often if the other is shorter, which is harmless for a stored collection.
  const isStored = Array.isArray(other) || factsOf(other)?.isStored === true;
  if (!isStored) return generated(() => inStep(source, others, pair));
  return {
    [Symbol.iterator]: () => inStep(others, source, (b, a) => pair(a, b)),
    traverse(visit: Visitor<Pair<T, U>>): boolean {
      const seconds = other[Symbol.iterator]();
      let second = seconds.next();
      let isStopped = false;
      const visitPair: Visitor<T> = (each) =>
        (isStopped = Boolean(visit(pair(each, second.value)))) || (second = seconds.next()).done === true;
      return second.done !== true && source.traverse(visitPair) && isStopped;
    },
  };
}

export function chunked<T, C>(source: Source<T>, size: number, wrap: (elements: T[]) => C): Source<C> {
  return generated(function* (): ElementIterator<C> {
    let chunk: T[] = [];
    for (const each of source) {
      append(chunk, each);
      if (chunk.length < size) continue;
      yield wrap(chunk);
      chunk = [];
    }
    if (chunk.length > 0) yield wrap(chunk);
  });
}
