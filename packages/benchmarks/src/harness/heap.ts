/** The bytes of the heap and of array buffers that survive a full collection. */
export function liveBytes(): number {
  if (globalThis.gc === undefined) throw new Error('Weighing needs node --expose-gc');
  // The second collection frees the array buffers that the first found dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
