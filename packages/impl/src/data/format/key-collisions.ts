// The steps of comparing the keys of a hash table that have the same code. Some unequal values have the same code
// whatever the seed, such as `[5n]` and `['5']`, so a text can make many keys collide. Others collide by chance.
import { equals, hash, hasValueEquality } from '@rich-collections/api';
import { isInterval } from '../../collections/interval/interval.js';
import { CODE_MASK } from '../../storage/hash/key-index.js';
import { hashBy, strategyIn } from '../../support/hashing.js';
import { kindOf } from '../../support/kinds.js';
import type { Descriptor } from '../descriptor.js';
import type { KeyTable } from '../keys.js';
import { isObject } from '../walk.js';
import { keyLayoutOf } from './format.js';
import { primitiveSteps, stepsUnder, sumOf, type KeySteps, type RuleProfile } from './key-steps.js';
import { contentsOf, traversalOf, valuesIn, type Traversal } from './key-traversal.js';
import { ObjectMap } from './object-map.js';
import { isRegisteredInstance } from './registry.js';
import { builtInRuleOf } from './rules.js';
import { UserCollisions } from './user-collisions.js';
import type { WorkBudget } from './work-budget.js';

/** No more keys than this have one code by chance, even in the largest table. */
const LARGEST_CHANCE_GROUP = 8;

/** Keeping the result for a pair takes memory, so it is charged as several steps. */
const STEPS_PER_KEPT_COMPARISON = 16;

/** The types of contents that are compared item by item, from the first, until two differ. */
const SEQUENTIAL = /^(array|object|record|\w+ list)$/;

interface Comparison {
  readonly steps: number;
  /** False only if the two values certainly differ. */
  readonly mayBeEqual: boolean;
}

function usesRegisteredCode(rule: unknown): boolean {
  return builtInRuleOf(rule)?.parts.some(usesRegisteredCode) ?? true;
}

/** Whether the keys of `table` have no hash codes, or those of a user's strategy, which are not looked at. */
export function hasUnknownCodes({ lookup, rule }: KeyTable): boolean {
  return lookup === 'sorted' || (rule !== undefined && usesRegisteredCode(rule));
}

/** The code by which `table` files `key`, or undefined where a text cannot choose it, or it is a user's to choose. */
function codeOf(key: unknown, { lookup, rule }: KeyTable): number | undefined {
  // V8 files a bigint by the lowest 64 bits of its magnitude.
  if (lookup === 'native') return typeof key === 'bigint' ? hash(BigInt.asUintN(64, key < 0n ? -key : key)) : undefined;
  const strategy = strategyIn(rule);
  if ((strategy === undefined && !hasValueEquality(key)) || isRegisteredInstance(key)) return undefined;
  return hashBy(strategy, key) & CODE_MASK;
}

/** The groups of two or more keys that have the same code. */
function collisionsIn(keys: readonly unknown[], codeOf: (key: unknown) => number | undefined): unknown[][] {
  const firstKeys = new Map<number, unknown>();
  const groups = new Map<number, unknown[]>();
  for (const key of keys) {
    const code = codeOf(key);
    if (code === undefined) continue;
    if (!firstKeys.has(code)) firstKeys.set(code, key);
    else if (groups.get(code)?.push(key) === undefined) groups.set(code, [firstKeys.get(code), key]);
  }
  return [...groups.values()];
}

/** Whether two values are compared item by item. Fields are paired by name, so their names must be in the same order. */
function areAligned({ type, items }: Descriptor, other: Descriptor): boolean {
  if (type !== other.type || !SEQUENTIAL.test(type)) return false;
  const hasNames = type === 'object' || type === 'record';
  return !hasNames || items.every((item, i) => i % 2 === 1 || i >= other.items.length || item === other.items[i]);
}

/** Counts the steps for the collisions of one text. */
export class KeyCollisions {
  private readonly userCollisions: UserCollisions = new UserCollisions();
  private readonly knownBounds: Partial<Record<Traversal, ObjectMap<number>>> = {};
  private readonly knownComparisons: Partial<Record<Traversal, ObjectMap<Map<object, Comparison>>>> = {};

  constructor(
    private readonly budget: WorkBudget,
    private readonly keySteps: KeySteps,
  ) {}

  /** The steps of the comparisons in building `table`; 0 only if no keys collide. */
  stepsOf(table: KeyTable): number {
    if (table.keys.length < 2 || hasUnknownCodes(table)) return 0;
    return sumOf(
      collisionsIn(table.keys, (key) => codeOf(key, table)),
      (group) => {
        const profile = this.keySteps.profileOf(table.rule, table.lookup);
        const asked = profile.traversals.some(([each]) => each === 'structural') ? 'structural' : 'default';
        const isSmall = group.length <= LARGEST_CHANCE_GROUP;
        const counted = isSmall ? [group] : collisionsIn(group, (key) => this.userCollisions.markOf(key, asked));
        return group.length + sumOf(counted, (keys) => this.stepsOfPairs(keys, profile));
      },
    );
  }

  private stepsOfPairs(keys: readonly unknown[], { wrappers, traversals }: RuleProfile): number {
    const pairCount = (keys.length * (keys.length - 1)) / 2;
    // A wrapper counts once for each key of a pair.
    return stepsUnder({ wrappers: 2 * pairCount * wrappers, traversals }, (each) => this.groupSteps(keys, each));
  }

  /**
   * The steps of comparing each pair in `group`. With sharing, the upper bound for a key can be far past the limit, though
   * comparisons end at once. A collision by chance must not refuse such keys, so a small group is counted pair by pair.
   */
  private groupSteps(group: readonly unknown[], traversal: Traversal): number {
    const isByContents = traversal === 'default' || traversal === 'structural';
    if (!this.keySteps.hasSharedValues || !isByContents || group.length > LARGEST_CHANCE_GROUP) {
      return ((group.length - 1) / 2) * sumOf(group, (key) => this.upperBound(key, traversal));
    }
    return sumOf(group.keys(), (i) => sumOf(group.slice(0, i), (key) => this.compare(key, group[i], traversal).steps));
  }

  /** Follows `equals`, which skips an object that is on both sides, and stops at the first difference. */
  private compare(a: unknown, b: unknown, asked: Traversal): Comparison {
    if (!isObject(a) || !isObject(b)) return { steps: primitiveSteps(a), mayBeEqual: equals(a, b) };
    if (a === b) return { steps: 1, mayBeEqual: true };
    const known = (this.knownComparisons[asked] ??= new ObjectMap());
    let partners = known.get(a);
    if (partners === undefined) known.set(a, (partners = new Map()));
    let comparison = partners.get(b);
    if (comparison === undefined) partners.set(b, (comparison = this.compareObjects(a, b, asked)));
    return comparison;
  }

  private compareObjects(a: object, b: object, asked: Traversal): Comparison {
    const hasOwnEquals = isRegisteredInstance(a) || isRegisteredInstance(b);
    const [ours, theirs] = hasOwnEquals ? [] : [a, b].map((each) => contentsOf(each, traversalOf(each, asked)));
    // Listing the contents is work too.
    this.budget.spend(STEPS_PER_KEPT_COMPARISON + (ours?.items.length ?? 0) + (theirs?.items.length ?? 0));
    if (ours === undefined || theirs === undefined || !areAligned(ours, theirs)) {
      const steps = (this.upperBound(a, asked) + this.upperBound(b, asked)) / 2;
      // Two objects without contents are Dates or go by identity, so `equals` is quick.
      const areLeaves = !hasOwnEquals && ours === undefined && theirs === undefined;
      return { steps, mayBeEqual: !areLeaves || equals(a, b) };
    }
    let mayBeEqual = ours.items.length === theirs.items.length;
    let steps = 1 + ours.items.length + theirs.items.length;
    for (let i = 0; mayBeEqual && i < ours.items.length; i++) {
      const inner = this.compare(ours.items[i], theirs.items[i], traversalOf(a, asked));
      steps += inner.steps;
      mayBeEqual = inner.mayBeEqual;
    }
    return { steps, mayBeEqual };
  }

  /** The most steps of comparing `value` with another. Sets, bags and maps do that in a new table, by the default rule. */
  private upperBound(value: unknown, asked: Traversal): number {
    if (!isObject(value)) return primitiveSteps(value);
    if (asked === 'identity') return 1;
    if (asked === 'whole') return this.keySteps.ofRegisteredCode(value);
    if (isRegisteredInstance(value)) return this.keySteps.ofTraversal(value, 'default');
    if (isInterval(value)) return 1 + value.size();
    const traversal = traversalOf(value, asked);
    const known = (this.knownBounds[traversal] ??= new ObjectMap());
    let steps = known.get(value);
    if (steps === undefined) known.set(value, (steps = 1 + this.upperBoundWithin(value, traversal)));
    return steps;
  }

  private upperBoundWithin(value: object, traversal: Traversal): number {
    const contents = contentsOf(value, traversal);
    if (contents === undefined) return 0;
    const values = valuesIn(contents);
    // A priority queue has keys too, but is compared as the list that it is.
    const tables = kindOf(value) === 'list' ? [] : keyLayoutOf(contents.type).tablesOf(contents.items, undefined);
    const hashing = tables.length === 0 ? 0 : sumOf(values, (each) => this.keySteps.ofTraversal(each, 'default'));
    // Finding the collisions below takes this much too.
    this.budget.spend(hashing);
    const colliding = sumOf(tables, ({ keys }) => this.stepsOf({ keys, lookup: 'hashed' }));
    return hashing + colliding + sumOf(values, (each) => this.upperBound(each, traversal));
  }
}
