import type { Cursor, Source } from './cursor.js';
import { chainedCursor } from './cursors.js';
import { lengthAfter } from './sources.js';

/** One source after another. Nested concatenations are walked without recursion, so they can be built in a loop. */
export class Concatenation<T> implements Source<T> {
  readonly chainLength: number;

  constructor(private readonly parts: readonly Source<T>[]) {
    this.chainLength = parts.reduce((most, part) => Math.max(most, lengthAfter(part)), 1);
  }

  openCursor(): Cursor<T> {
    const pending: Source<T>[] = [this];
    const openNext = (): Cursor<T> | undefined => {
      let next = pending.pop();
      for (; next instanceof Concatenation; next = pending.pop()) {
        for (let i = next.parts.length - 1; i >= 0; i--) pending.push(next.parts[i]);
      }
      return next?.openCursor();
    };
    // The first part is closed even if nothing is read. A later one is left as it is, unless its turn comes.
    const first = openNext();
    let turn = 0;
    return chainedCursor(() => (turn++ === 0 ? first : openNext()), first);
  }
}
