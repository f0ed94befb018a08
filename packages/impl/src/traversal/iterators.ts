import type { ElementIterator } from '@rich-collections/api';
import { checkIterable } from '../support/checks.js';
import { directConstructor } from '../support/constructors.js';
import { closeQuietly, type Cursor, type Source } from './cursor.js';

/** The prototype of the built-in iterators, which has the iterator helpers where the engine does. */
const ITERATOR_PROTOTYPE: object = /* @__PURE__ */ Object.getPrototypeOf(
  /* @__PURE__ */ Object.getPrototypeOf([].values()),
);

interface CursorIterator {
  readonly cursor: Cursor<unknown, unknown>;
  readonly project: ((element: unknown, value: unknown) => unknown) | undefined;
}

function next(this: CursorIterator): IteratorResult<unknown> {
  const { cursor, project } = this;
  const i = cursor.next();
  let value: unknown;
  if (i >= 0) value = project === undefined ? cursor.elements[i] : project(cursor.elements[i], cursor.values?.[i]);
  // With one literal for both outcomes, the engine can drop the allocation. Its type needs a constant `done`.
  return { value, done: i < 0 } as IteratorResult<unknown>;
}

const NewIterator: new <R>(cursor: object, project: unknown) => ElementIterator<R> = /* @__PURE__ */ directConstructor(
  {
    prototype: /* @__PURE__ */ Object.create(ITERATOR_PROTOTYPE, {
      next: { value: next, writable: true, configurable: true },
    }),
  },
  function (cursor, project) {
    this.cursor = cursor;
    this.project = project;
  },
);

/** An iterator over a cursor that needs no closing. It gives the elements, or the results of `project`. */
export function iterate<T>(cursor: Cursor<T, unknown>): ElementIterator<T>;
export function iterate<T, V, R>(cursor: Cursor<T, V>, project: (element: T, value: V) => R): ElementIterator<R>;
export function iterate(cursor: object, project?: unknown): ElementIterator<unknown> {
  return new NewIterator(cursor, project);
}

/** An iterator that opens a cursor at its first step, and closes it however it ends. */
export function* iterateAndClose<T>(source: Source<T>): ElementIterator<T> {
  const cursor = source.openCursor();
  try {
    for (let i = cursor.next(); i >= 0; i = cursor.next()) {
      // Whoever takes the last element of `take(n)` may never ask again.
      if (cursor.isDrained) cursor.close?.();
      yield cursor.elements[i];
    }
  } catch (error) {
    closeQuietly(cursor);
    throw error;
  } finally {
    cursor.close?.();
  }
}

/** Whether `visit` gives a truthy result for an element of any iterable, which it closes on an early exit or an error. */
export function traverseIterable<T>(values: Iterable<T>, visit: (each: T) => unknown): boolean {
  if (Array.isArray(values)) {
    for (let i = 0; i < values.length; i++) if (visit(values[i])) return true;
  } else {
    for (const each of checkIterable(values)) if (visit(each)) return true;
  }
  return false;
}
