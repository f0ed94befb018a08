// A fault is something that works serially but cannot in a worker. A callback's own `catch` must not hide one, or the
// job would give a different answer without a word, so the first is kept until its batch ends. A batch runs without
// yielding, so one variable serves every job on the thread.
import { IllegalArgumentError } from '@rich-collections/api';

let first: Error | undefined;

export function raise(message: string): never {
  const fault = new IllegalArgumentError(message);
  first ??= fault;
  throw fault;
}

/** Forgets `error` if it is the kept fault, for code that leaves the work to the calling thread instead. */
export function pardon(error: unknown): void {
  if (first === error) first = undefined;
}

/** The first fault since the last call, if any. */
export function takeFault(): Error | undefined {
  const fault = first;
  first = undefined;
  return fault;
}
