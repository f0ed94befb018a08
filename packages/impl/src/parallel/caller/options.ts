import type { ParallelOptions } from '@rich-collections/api';
import { checkFunction, illegal } from '../../support/checks.js';

export function checkPositive(count: number, what: string): number {
  if (!Number.isSafeInteger(count) || count < 1) throw illegal(`a positive integer as ${what}`, count);
  return count;
}

export function checkOptions(options: ParallelOptions): ParallelOptions {
  if (typeof options !== 'object' || options === null) throw illegal('options such as { signal, onProgress }', options);
  const { signal, onProgress } = options;
  const isSignal = typeof signal?.addEventListener === 'function' && typeof signal.removeEventListener === 'function';
  if (signal !== undefined && !isSignal) throw illegal('an AbortSignal', signal);
  if (onProgress !== undefined) checkFunction(onProgress);
  return options;
}
