// Counts the work of building a collection's table of keys, before it is built. A key is hashed again by each key that it
// stands within, once for each part of a chained rule, and is compared with every other key of the same hash code.
//
// The count rests on three facts about collections: a table compares only keys whose codes are the same, an immutable
// collection or a record computes its code once, and `equals` does not look into an object that is on both sides.
import type { KeyTable } from '../keys.js';
import { isObject } from '../walk.js';
import { KeyCollisions } from './key-collisions.js';
import { KeySteps, type InstanceData } from './key-steps.js';
import { isLongString, LongStrings } from './long-strings.js';
import type { WorkBudget } from './work-budget.js';

/** The engine compares the keys of a native Set several times faster than the library's code could. */
const NATIVE_COMPARISONS_PER_STEP = 8;

/** The work for the keys of one text. */
export class KeyWork {
  private readonly keySteps: KeySteps;
  private readonly collisions: KeyCollisions;

  /** `instances` is given only for a text that has shared values. */
  constructor(
    private readonly budget: WorkBudget,
    instances?: InstanceData,
  ) {
    this.keySteps = new KeySteps(budget, instances);
    this.collisions = new KeyCollisions(budget, this.keySteps);
  }

  /**
   * Spends the steps of building `table`, and tells whether any of its keys were found to share a code.
   * @throws IllegalArgumentError once the budget is exceeded.
   */
  count(table: KeyTable): boolean {
    if (table.lookup !== 'sorted') this.countLongStrings(table.keys);
    // A native Set hashes objects by identity.
    const isNative = table.lookup === 'native';
    if (!isNative) this.countTraversals(table);
    const comparing = this.collisions.stepsOf(table);
    this.budget.spend(isNative ? comparing / NATIVE_COMPARISONS_PER_STEP : comparing);
    return comparing > 0;
  }

  private countLongStrings(keys: readonly unknown[]): void {
    let strings: LongStrings | undefined;
    for (const key of keys)
      if (isLongString(key)) this.budget.spend((strings ??= new LongStrings()).add(key), 'strings');
  }

  /** Each key is hashed once, or compared a logarithmic number of times, which counts as once. */
  private countTraversals({ keys, lookup, rule }: KeyTable): void {
    const profile = this.keySteps.profileOf(rule, lookup);
    let most = 0;
    for (const key of keys) {
      const steps = this.keySteps.ofRule(key, profile);
      this.budget.spend(steps);
      if (isObject(key)) most = Math.max(most, steps);
    }
    // A comparison stops at the end of the smaller key. Sorted bags are the exception: one element may tie with every
    // element of the other bag, at the cost of the bag's whole rule each time.
    if (lookup === 'sorted') this.budget.spend(keys.length * most * this.keySteps.longestBagRule);
  }
}
