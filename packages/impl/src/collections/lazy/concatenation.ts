import type { ElementIterator } from '@rich-collections/api';
import type { Loop } from '../../support/segments.js';
import { runLoopOn, type Source, type Visitor } from '../../support/traversal.js';

/** One source after another. Nested concatenations are walked without recursion, so they can be built in a loop. */
export class Concatenation<T> implements Source<T> {
  constructor(private readonly parts: readonly Source<T>[]) {}

  traverse(visit: Visitor<T>): boolean {
    for (const leaf of this.leaves()) if (leaf.traverse(visit)) return true;
    return false;
  }

  runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    for (const leaf of this.leaves()) if (runLoopOn(leaf, loop, a, b, c)) return true;
    return false;
  }

  *[Symbol.iterator](): ElementIterator<T> {
    for (const leaf of this.leaves()) yield* leaf;
  }

  private *leaves(): ElementIterator<Source<T>> {
    const pending: Source<T>[] = [this];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (!(next instanceof Concatenation)) yield next;
      else for (let i = next.parts.length - 1; i >= 0; i--) pending.push(next.parts[i]);
    }
  }
}
