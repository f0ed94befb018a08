import { IllegalStateError } from '@rich-collections/api';

export function endedDraft(): never {
  throw new IllegalStateError('This draft belongs to a withMutations call that has ended: use the result instead');
}

/** Holds the storage of a `withMutations` draft for the length of the call, and refuses all use of it afterwards. */
export class Lease<S> {
  constructor(private storage: S | undefined) {}

  get(): S {
    return this.storage ?? endedDraft();
  }

  /** Runs `use`, and then ends the lease, even if it throws. */
  during(use: () => unknown): void {
    try {
      use();
    } finally {
      this.storage = undefined;
    }
  }
}
