/** The bytes of the heap and of array buffers that survive a full collection. */
export function liveBytes(): number {
  if (globalThis.gc === undefined) throw new Error('Weighing needs node --expose-gc');
  // The second collection frees the array buffers that the first found dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * Fills the young generation with garbage a few times. The first write to a page of memory is slow, and would otherwise be
 * charged to whichever contender allocates first.
 */
export function touchYoungGeneration(): void {
  const recent: unknown[] = [undefined];
  for (let i = 0; i < 12_000; i++) recent[0] = new Array(1000).fill(0);
}
