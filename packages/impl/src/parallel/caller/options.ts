import type { ParallelOptions } from '@rich-collections/api';
import { checkSignal } from '../../support/abort-signals.js';
import { checkFunction, illegal } from '../../support/checks.js';

export function checkPositive(count: number, what: string): number {
  if (!Number.isSafeInteger(count) || count < 1) throw illegal(`a positive integer as ${what}`, count);
  return count;
}

export function checkOptions(options: ParallelOptions): ParallelOptions {
  if (typeof options !== 'object' || options === null) throw illegal('options such as { signal, onProgress }', options);
  const { signal, onProgress } = options;
  checkSignal(signal);
  if (onProgress !== undefined) checkFunction(onProgress);
  return options;
}
