import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

/** How many of the objects are still alive after a collection of garbage. */
export async function survivors(references: WeakRef<object>[]): Promise<number> {
  // A WeakRef holds its target until the current job ends.
  await setImmediate();
  collectGarbage();
  return references.filter((each) => each.deref() !== undefined).length;
}

/** The bytes in use, those of typed arrays included. These are freed in the background, until the next collection. */
export function usedBytes(): number {
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
