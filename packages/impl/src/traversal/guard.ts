import { ConcurrentModificationError } from '@rich-collections/api';

export const CHANGED_BY_KEY = 'hashCode() and equals() must not change the collection that is calling them';
export const CHANGED_BY_COMPARATOR = 'A comparator must not change the collection that it is ordering';

/** Refuses a change that a user's `hashCode`, `equals` or comparator makes to the storage that is calling it. */
export class Guard {
  /** How many guarded calls are under way. A hot path counts itself, with `finally`, which spares it a closure. */
  depth: number = 0;

  constructor(private readonly refusal: string = CHANGED_BY_KEY) {}

  /** Every change calls this before it touches anything. */
  check(): void {
    if (this.depth > 0) throw new ConcurrentModificationError(this.refusal);
  }

  /** Calls `fn`, which may run users' code. That code may read the storage, but not change it. */
  read<R, A, B, C>(fn: (a: A, b: B, c: C) => R, a: A, b: B, c: C): R;
  read<R, A, B>(fn: (a: A, b: B) => R, a: A, b: B): R;
  read<R>(fn: () => R): R;
  read(fn: (...args: unknown[]) => unknown, a?: unknown, b?: unknown, c?: unknown): unknown {
    this.depth++;
    try {
      return fn(a, b, c);
    } finally {
      this.depth--;
    }
  }

  /** Makes a change that runs users' code between its steps. */
  change<R>(steps: () => R): R {
    this.check();
    return this.read(steps);
  }
}
