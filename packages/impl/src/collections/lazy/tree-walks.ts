// Walks over any tree. Neither recurses, and neither asks for a node's children until the walk has to go on to them.
import type { ElementIterator, Function1 } from '@rich-collections/api';
import { checkIterable } from '../../support/checks.js';
import { append } from '../../support/limits.js';

export function* walkDepthFirst<T>(root: T, childrenFn: Function1<T, Iterable<T>>): ElementIterator<T> {
  /** For each level down to the current node, the siblings that are still to come. */
  const open: Iterator<T>[] = [[root].values()];
  let hasFailed = false;
  try {
    for (let siblings = open.pop(); siblings !== undefined; siblings = open.pop()) {
      // As in `for…of`, an iterator that has ended or thrown is not closed, so it is off the stack while it is asked.
      const step = siblings.next();
      if (step.done === true) continue;
      append(open, siblings);
      yield step.value;
      append(open, checkIterable(childrenFn(step.value))[Symbol.iterator]());
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    closeAll(open, hasFailed);
  }
}

/** Closes every iterator, the innermost first. The first error is thrown, unless one is on its way already. */
function closeAll(iterators: readonly Iterator<unknown>[], hasFailed: boolean): void {
  const errors: unknown[] = [];
  for (let i = iterators.length - 1; i >= 0; i--) {
    try {
      iterators[i].return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0 && !hasFailed) throw errors[0];
}

export function* walkBreadthFirst<T>(root: T, childrenFn: Function1<T, Iterable<T>>): ElementIterator<T> {
  yield root;
  for (let level = [root]; level.length > 0;) {
    const next: T[] = [];
    for (const parent of level) {
      for (const child of checkIterable(childrenFn(parent))) {
        yield child;
        append(next, child);
      }
    }
    level = next;
  }
}
