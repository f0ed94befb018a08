// A refusal is the error for something that works serially but cannot work in a worker, such as reading an outer
// variable. If the callback's own `catch` swallowed it, the job would silently give a different answer. So the first
// refusal is also recorded here, and fails the batch. A batch runs synchronously, so one variable serves every job.
import { IllegalArgumentError } from '@rich-collections/api';

let recorded: Error | undefined;

/** Throws a refusal, and records it if it is the first of its batch. */
export function refuse(message: string): never {
  const refusal = new IllegalArgumentError(message);
  recorded ??= refusal;
  throw refusal;
}

/** Forgets `error` if it is the recorded refusal. For code that recovers by leaving the work to the calling thread. */
export function dismissRefusal(error: unknown): void {
  if (recorded === error) recorded = undefined;
}

/** Gives the recorded refusal, if there is one, and clears the record. */
export function takeRefusal(): Error | undefined {
  const refusal = recorded;
  recorded = undefined;
  return refusal;
}
