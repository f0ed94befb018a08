import type { AsyncOptions, CancelSignal, ConcurrencyOptions } from '@rich-collections/api';
import { checkSignal } from '../support/abort-signals.js';
import { illegal } from '../support/checks.js';

/** {@link ConcurrencyOptions}, checked and with their defaults. */
export interface Concurrency {
  readonly limit: number;
  readonly isOrdered: boolean;
}

/** A target collection or a bare signal in the place of options would otherwise be ignored without a word. */
function checkOptions(options: object, example: string): void {
  if (typeof options !== 'object' || options === null || Symbol.iterator in options || 'aborted' in options) {
    throw illegal(`options such as ${example}`, options);
  }
}

export function concurrencyOf(options: ConcurrencyOptions = {}): Concurrency {
  checkOptions(options, '{ concurrency: 8 }');
  const { concurrency = 1, ordered = true } = options;
  if (!(Number.isInteger(concurrency) || concurrency === Infinity) || concurrency < 1) {
    throw illegal('a concurrency that is a positive integer or Infinity', concurrency);
  }
  if (typeof ordered !== 'boolean') throw illegal('true or false for ordered', ordered);
  return { limit: concurrency, isOrdered: ordered };
}

export function signalOf(options: AsyncOptions = {}): CancelSignal | undefined {
  checkOptions(options, '{ signal }');
  return checkSignal(options.signal);
}
