/** The places in user code where a suite can make a fault happen. */
import { hash } from '@rich-collections/api';

export const INJECTED_ERROR: Error = new Error('An error injected by the contract suite');

type Listener = (() => void) | undefined;

let listener: Listener;

/** Runs `action`, during which each fault point calls `onFaultPoint`, or does nothing if that is undefined. */
export function listening<R>(onFaultPoint: Listener, action: () => R): R {
  const outer = listener;
  listener = onFaultPoint;
  try {
    return action();
  } finally {
    listener = outer;
  }
}

/**
 * Call this from the `equals`, `hashCode` or comparator that a subject uses, and its suite injects faults there too:
 * the call then throws, or changes the collection. At any other time it does nothing.
 *
 * @example
 * const order = (a: number, b: number) => (faultPoint(), a - b);
 */
export function faultPoint(): void {
  if (listener !== undefined) listening(undefined, listener);
}

/** A value object whose `equals` and `hashCode` are fault points. */
export class FaultProneValue {
  constructor(readonly id: number) {}

  /** Whether `other` is one of these with the same `id`. */
  equals(other: unknown): boolean {
    faultPoint();
    return other instanceof FaultProneValue && other.id === this.id;
  }

  /** It has only two results, so that a hash table has to call `equals`. */
  hashCode(): number {
    faultPoint();
    return hash(this.id % 2);
  }

  /** Such as `#3`. */
  toString(): string {
    return `#${this.id}`;
  }
}
