// Reading a text takes linear time by construction, except for hashing and comparing its keys and parsing its RegExps.
// That work is counted before it is done, in steps: a step is about the work of hashing or comparing one value.
import { IllegalArgumentError } from '@rich-collections/api';
import { illegal } from '../../support/checks.js';

/** The last argument of `serialize` and `deserialize`. */
export interface SerializationOptions {
  /** Lifts the limit on the work of reading a text. Give it only for data whose source you trust. */
  readonly trusted?: boolean | undefined;
}

/** Anything but an object is no options: `texts.map(deserialize)` passes an index. */
export function isTrusted(options: SerializationOptions | undefined): boolean {
  const trusted = options?.trusted ?? false;
  if (typeof trusted !== 'boolean') throw illegal('true or false as trusted', trusted);
  return trusted;
}

const FREE_STEPS = 2 ** 22;
const STEPS_PER_CHARACTER = 16;

const REASONS = {
  keys:
    'its keys share hash codes, nest deeply within other keys, hold a shared value very many times, ' +
    'or have a very long rule',
  strings: 'hundreds of its keys or names are very long strings that begin alike',
  patterns: 'its RegExps have very many Unicode properties, or are very long and have the flag v',
};

export type Purpose = keyof typeof REASONS;

/** The most steps that a text of `length` characters may take. */
export function stepsAllowedFor(length: number, isTrusted: boolean): number {
  return isTrusted ? Infinity : FREE_STEPS + STEPS_PER_CHARACTER * length;
}

/** The steps of one text. */
export class WorkBudget {
  private steps: number = 0;

  constructor(private readonly limit: number) {}

  get spent(): number {
    return this.steps;
  }

  get isExceeded(): boolean {
    return this.steps > this.limit;
  }

  /** @throws IllegalArgumentError once the limit is passed. */
  spend(steps: number, purpose: Purpose = 'keys'): void {
    this.steps += steps;
    if (!this.isExceeded) return;
    throw new IllegalArgumentError(
      `It would take too long to read, as ${REASONS[purpose]}. ` +
        'If you trust it, pass { trusted: true } to serialize and deserialize',
    );
  }
}
