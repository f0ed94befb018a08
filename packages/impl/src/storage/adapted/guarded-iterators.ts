import { changedDuringTraversal } from '../../support/checks.js';
import { NativeIterator, stepOf } from '../../support/iterators.js';
import { Span, type Loop } from '../../support/segments.js';

/**
 * A native iterator that throws once a key has been added or removed. Where the owner does both between two steps, the
 * size does not show it, and the native iterator might never end. So it also throws rather than give more items than
 * the size. An iteration that ends without an error has thus given each key that the native then has, exactly once.
 *
 * The engine inlines a native `next` only at a call that has seen one sort of iterator, so each sort has a subclass.
 */
abstract class GuardedIterator<T> extends NativeIterator<T> {
  private readonly size: number;
  private readonly removals: number;
  private given: number = 0;
  private hasEnded: boolean = false;

  constructor(
    private readonly table: { readonly removals: number },
    private readonly native: { readonly size: number },
    protected readonly items: Iterator<T, undefined>,
  ) {
    super();
    this.size = native.size;
    this.removals = table.removals;
  }

  protected check(): void {
    if (this.hasEnded) return;
    if (this.native.size !== this.size || this.table.removals !== this.removals) throw changedDuringTraversal();
  }

  protected count(done: boolean): void {
    if (done) this.hasEnded = true;
    else this.given++;
    if (this.given > this.size) throw changedDuringTraversal();
  }
}

export class SetIterator<T> extends GuardedIterator<T> {
  override next(): IteratorResult<T, undefined> {
    this.check();
    const { value, done = false } = this.items.next();
    this.count(done);
    return stepOf(value, done);
  }
}

export class KeyIterator<T> extends GuardedIterator<T> {
  override next(): IteratorResult<T, undefined> {
    this.check();
    const { value, done = false } = this.items.next();
    this.count(done);
    return stepOf(value, done);
  }
}

export class ValueIterator<T> extends GuardedIterator<T> {
  override next(): IteratorResult<T, undefined> {
    this.check();
    const { value, done = false } = this.items.next();
    this.count(done);
    return stepOf(value, done);
  }
}

export class EntryIterator<T> extends GuardedIterator<T> {
  override next(): IteratorResult<T, undefined> {
    this.check();
    const { value, done = false } = this.items.next();
    this.count(done);
    return stepOf(value, done);
  }
}

/** Runs `loop` on one item at a time. Unlike a `Feeder`, it has `loop` as an argument, which the engine can inline. */
export function runLoopOnItems<T, A, B, C>(items: Iterator<T>, loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
  const cell: (T | undefined)[] = [undefined];
  const span = new Span(cell as T[]); // The cell has been filled by the time that the loop reads it.
  for (;;) {
    const step = items.next();
    if (step.done === true) return false;
    cell[0] = step.value;
    if (loop(span, a, b, c)) return true;
  }
}
