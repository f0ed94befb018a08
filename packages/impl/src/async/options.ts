import type { AsyncOptions, CancelSignal, ChunkOptions, ConcurrencyOptions } from '@rich-collections/api';
import { checkSignal } from '../support/abort-signals.js';
import { illegal } from '../support/checks.js';

/** {@link AsyncOptions}, checked. They say how the whole chain ends, whichever of its calls is given them. */
export interface Ending {
  readonly signal?: CancelSignal | undefined;
  readonly settle?: boolean;
}

/** {@link ConcurrencyOptions}, checked and with their defaults. */
export interface Concurrency extends Ending {
  readonly limit: number;
  readonly isOrdered: boolean;
  /** Undefined leaves it to the consumer. */
  readonly readAhead: number | undefined;
}

/** A target collection or a bare signal in the place of options would otherwise be ignored without a word. */
function checkOptions(options: object, example: string): void {
  if (typeof options !== 'object' || options === null || Symbol.iterator in options || 'aborted' in options) {
    throw illegal(`options such as ${example}`, options);
  }
}

function isCountFrom(least: number, count: number): boolean {
  return (Number.isInteger(count) || count === Infinity) && count >= least;
}

export function concurrencyOf(options: ConcurrencyOptions = {}): Concurrency {
  checkOptions(options, '{ concurrency: 8 }');
  const { concurrency = 1, ordered = true, readAhead, signal, settle } = options;
  if (!isCountFrom(1, concurrency)) {
    throw illegal('a concurrency that is a positive integer or Infinity', concurrency);
  }
  if (typeof ordered !== 'boolean') throw illegal('true or false for ordered', ordered);
  if (readAhead !== undefined && !isCountFrom(0, readAhead)) {
    throw illegal('a readAhead that is 0, a positive integer or Infinity', readAhead);
  }
  // The options may be shared with `fetch`, which takes null for no signal.
  return { limit: concurrency, isOrdered: ordered, readAhead, ...endingOf({ signal: signal ?? undefined, settle }) };
}

export function endingOf(options: AsyncOptions = {}): Ending {
  checkOptions(options, '{ signal }');
  const { signal, settle = false } = options;
  if (typeof settle !== 'boolean') throw illegal('true or false for settle', settle);
  return { signal: checkSignal(signal), settle };
}

export function maxWaitOf(options: ChunkOptions = {}): number {
  checkOptions(options, '{ maxWait: 100 }');
  const { maxWait = Infinity } = options;
  if (typeof maxWait !== 'number' || !(maxWait >= 0)) throw illegal('a maxWait of 0 or more milliseconds', maxWait);
  return maxWait;
}
