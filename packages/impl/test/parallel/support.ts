import { BatchExecutor, runBatch } from '@rich-collections/impl/executor';
import { WorkerPool } from '@rich-collections/impl/parallel';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const fixture = (name: string) => join(__dirname, 'fixtures', name);

/** A pool of real threads for the tests of one file. */
export function poolForFile(threads = 2) {
  const pool = new WorkerPool({ threads });
  afterAll(() => pool.shutdown({ force: true }));
  return pool;
}

/** Runs the batches on this thread, copying them as `postMessage` would, and keeps the tasks. */
export class InProcess extends BatchExecutor {
  readonly threads = 2;
  readonly tasks: unknown[] = [];

  protected async execute(task: unknown) {
    this.tasks.push(task);
    return structuredClone(await runBatch(structuredClone(task)));
  }
}

/** The error that `promise` rejects with. */
export function rejection(promise: Promise<unknown>): Promise<Error> {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, but got ${String(value)}`)),
    (error) => error,
  );
}

/** A callback that counts itself in `cell` and never returns. */
export const spin = (_: number, cell: Int32Array) => {
  for (Atomics.add(cell, 0, 1); ;);
};
export const newCell = () => new Int32Array(new SharedArrayBuffer(4));

export async function until(cell: Int32Array, count: number) {
  while (Atomics.load(cell, 0) < count) await sleep(5);
}
