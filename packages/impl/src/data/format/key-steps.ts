// The steps of hashing a key or putting it in order: one for each value that is visited. A value that a key reaches by
// several paths is visited once for each, so with sharing the steps can be exponential in the text. Counting them is
// not, as the count for each object is kept.
import { hasValueEquality } from '@rich-collections/api';
import { isInterval } from '../../collections/interval/interval.js';
import { isRecord } from '../../values/records/fields.js';
import { isStoredCollection } from '../families.js';
import type { Lookup } from '../keys.js';
import { isObject } from '../walk.js';
import { isNativeBuffer } from './binary.js';
import { contentsOf, traversalOf, valuesIn, type Traversal } from './key-traversal.js';
import { ObjectMap } from './object-map.js';
import { isRegisteredInstance } from './registry.js';
import { builtInRuleOf } from './rules.js';
import { isNativeRegExp, isNativeUrl } from './scalars.js';
import type { WorkBudget } from './work-budget.js';

/** What one use of a rule does with a key. */
export interface RuleProfile {
  /** How many of its rules, such as `chain` or `reverse`, only pass the key on to their parts. */
  readonly wrappers: number;
  /** How often the key is traversed in each way. */
  readonly traversals: readonly (readonly [Traversal, number])[];
}

/** What each instance of a registered class was written as. */
export type InstanceData = ObjectMap<{ readonly data: unknown }>;

const CHARACTERS_PER_STEP = 16;

/** Registered code mostly reads a field or two, so this many values of a key count as one step of it. */
const VALUES_PER_REGISTERED_STEP = 16;

const BY_DEFAULT_RULE: RuleProfile = { wrappers: 0, traversals: [['default', 1]] };
const IN_NATURAL_ORDER: RuleProfile = { wrappers: 0, traversals: [['natural', 1]] };

export function sumOf<T>(values: Iterable<T>, stepsOf: (each: T) => number): number {
  let sum = 0;
  for (const each of values) sum += stepsOf(each);
  return sum;
}

export function primitiveSteps(value: unknown): number {
  const length = typeof value === 'string' ? value.length : typeof value === 'bigint' ? value.toString(16).length : 0;
  return 1 + Math.floor(length / CHARACTERS_PER_STEP);
}

/** The steps of one use of a rule, given those of each traversal. */
export function stepsUnder({ wrappers, traversals }: RuleProfile, stepsOf: (traversal: Traversal) => number): number {
  let steps = wrappers;
  for (const [traversal, count] of traversals) steps += count * stepsOf(traversal);
  return steps;
}

function profileOf(whole: unknown): RuleProfile {
  const traversals = new Map<Traversal, number>();
  const wrappersIn = (rule: unknown): number => {
    const { traversal = 'whole', parts = [] } = builtInRuleOf(rule) ?? {};
    if (parts.length > 0) return 1 + sumOf(parts, wrappersIn);
    traversals.set(traversal, (traversals.get(traversal) ?? 0) + 1);
    return 0;
  };
  return { wrappers: wrappersIn(whole), traversals: [...traversals] };
}

/** The bytes or characters in a built-in object that holds no other value. */
function lengthOfLeaf(value: object): number {
  if (ArrayBuffer.isView(value) || isNativeBuffer(value)) return value.byteLength;
  if (isNativeRegExp(value)) return value.source.length;
  return isNativeUrl(value) ? value.href.length : 0;
}

function cachesHashCode(value: object): boolean {
  return isStoredCollection(value) ? value.form === 'immutable' : isRecord(value);
}

/** Counts the steps for the keys of one text. */
export class KeySteps {
  /** The size of the longest rule of a sorted bag that has been met within a sorted key; 0 if there was none. */
  longestBagRule: number = 0;

  private readonly profiles: Map<unknown, RuleProfile> = new Map();
  private readonly known: Partial<Record<Traversal, ObjectMap<number>>> = {};

  /**
   * `instances` is given only for a text with shared values. In any other, the first hashing of an immutable value and
   * each call of registered code can visit no more than that value's own text, and count as one step.
   */
  constructor(
    private readonly budget: WorkBudget,
    private readonly instances: InstanceData | undefined,
  ) {}

  get hasSharedValues(): boolean {
    return this.instances !== undefined;
  }

  profileOf(rule: unknown, lookup: Lookup): RuleProfile {
    if (rule === undefined) return lookup === 'sorted' ? IN_NATURAL_ORDER : BY_DEFAULT_RULE;
    let profile = this.profiles.get(rule);
    if (profile === undefined) this.profiles.set(rule, (profile = profileOf(rule)));
    return profile;
  }

  /** The steps of one use of a rule on `key`. */
  ofRule(key: unknown, profile: RuleProfile): number {
    return stepsUnder(profile, (traversal) =>
      traversal === 'whole' ? this.ofRegisteredCode(key) : this.ofTraversal(key, traversal),
    );
  }

  /** The steps of giving `key` to registered code. */
  ofRegisteredCode(key: unknown): number {
    return this.hasSharedValues ? 1 + this.ofTraversal(key, 'whole') / VALUES_PER_REGISTERED_STEP : 1;
  }

  /** The steps of each traversal of `value`. Those that only the first one takes are spent, and not included. */
  ofTraversal(value: unknown, asked: Traversal): number {
    if (!isObject(value)) return primitiveSteps(value);
    if (asked === 'identity') return 1;
    const traversal = traversalOf(value, asked);
    if (!this.hasSharedValues) return this.count(value, traversal);
    const known = (this.known[traversal] ??= new ObjectMap());
    let steps = known.get(value);
    if (steps === undefined) {
      // A codec may have tied its data into a cycle.
      known.set(value, 1);
      known.set(value, (steps = this.count(value, traversal)));
    }
    return steps;
  }

  private count(value: object, traversal: Traversal): number {
    if (isRegisteredInstance(value)) {
      if (traversal === 'whole') return 1 + this.ofTraversal(this.instances?.get(value)?.data, traversal);
      return traversal === 'natural' || hasValueEquality(value) ? this.ofRegisteredCode(value) : 1;
    }
    if (traversal !== 'default' || !cachesHashCode(value)) return 1 + this.countWithin(value, traversal);
    if (this.hasSharedValues) this.budget.spend(this.countWithin(value, traversal));
    return 1;
  }

  private countWithin(value: object, traversal: Traversal): number {
    if (isInterval(value)) return value.size();
    const contents = contentsOf(value, traversal);
    if (contents === undefined) return traversal === 'whole' ? lengthOfLeaf(value) / CHARACTERS_PER_STEP : 0;
    if (traversal !== 'natural' || contents.rule === undefined) {
      return sumOf(valuesIn(contents), (each) => this.ofTraversal(each, traversal));
    }
    // A sorted bag compares itself with another by its own comparator.
    const profile = this.profileOf(contents.rule, 'sorted');
    const ruleSize = stepsUnder(profile, () => 1);
    this.longestBagRule = Math.max(this.longestBagRule, ruleSize);
    return sumOf(contents.items, (each) => this.ofRule(each, profile));
  }
}
