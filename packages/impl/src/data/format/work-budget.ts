// Reading a text takes linear time by construction, except for hashing and comparing its keys and parsing its RegExps.
// That work is counted before it is done, in steps: a step is about the work of hashing or comparing one value.
import { IllegalArgumentError } from '@rich-collections/api';

const FREE_STEPS = 2 ** 22;
const STEPS_PER_CHARACTER = 16;

const REASONS = {
  keys:
    'its keys share hash codes, nest deeply within other keys, hold a shared value very many times, ' +
    'or have a very long rule',
  patterns: 'its RegExps have very many Unicode properties, or are very long and have the flag v',
};

/** The most steps that a text of `length` characters may take. */
export function stepsAllowedFor(length: number): number {
  return FREE_STEPS + STEPS_PER_CHARACTER * length;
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
  spend(steps: number, purpose: keyof typeof REASONS = 'keys'): void {
    this.steps += steps;
    if (this.isExceeded) throw new IllegalArgumentError(`It would take too long to read, as ${REASONS[purpose]}`);
  }
}
