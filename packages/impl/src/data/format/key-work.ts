// Bounds the work that the keys in a text cost its reader. All else in reading is linear by construction, but a key is
// hashed again by each key that it stands within, once for each part of a chained rule, and is compared with every
// other key of the same hash code. Some unequal values have the same code whatever the seed, such as `[5n]` and `['5']`.
//
// The work is counted before a collection is built, in steps: one for each value that is hashed or compared. It rests
// on three facts: a table compares only keys whose codes are the same, an immutable collection or a record computes its
// code once, and `equals` does not look into a value that is on both sides.
import { hash, hasValueEquality, IllegalArgumentError } from '@rich-collections/api';
import { isInterval } from '../../collections/interval/interval.js';
import { CODE_MASK } from '../../storage/hash/key-index.js';
import { hashBy, strategyIn } from '../../support/hashing.js';
import { kindOf } from '../../support/kinds.js';
import type { KeyTable } from '../keys.js';
import { keyLayoutOf } from './format.js';
import {
  contentsOf,
  isObject,
  KeyReading,
  primitiveSteps,
  readingOf,
  stepsUnder,
  sumOf,
  valuesIn,
  type InstanceData,
  type Reading,
} from './key-reading.js';
import { ObjectMap } from './object-map.js';
import { isRegisteredInstance } from './registry.js';
import { builtInRuleOf } from './rules.js';

const FREE_STEPS = 2 ** 22;
const STEPS_PER_CHARACTER = 16;

/** The engine compares the keys of a native Set several times faster than the library's code could. */
const NATIVE_COMPARISONS_PER_STEP = 8;

/** The types of contents that are compared position by position, or field by field. */
const POSITIONAL = /^(array|record|\w+ list)$/;

/** The most steps that the keys in a text of `length` characters may take. */
export function stepsAllowedFor(length: number): number {
  return FREE_STEPS + STEPS_PER_CHARACTER * length;
}

export const TOO_MUCH_WORK =
  'would take too long to read, as its keys share hash codes, nest deeply within other keys, ' +
  'hold a shared value very many times, or have a very long rule';

/** Whether the keys of `table` are compared, or hashed by a user's strategy, so that their codes are not looked at. */
export function isUnexamined({ lookup, rule }: KeyTable): boolean {
  return lookup === 'sorted' || (rule !== undefined && builtInRuleOf(rule) === undefined);
}

/** The code by which `table` files `key`, or undefined where a text cannot choose it, or it is a user's to choose. */
function contestedCodeOf(key: unknown, { lookup, rule }: KeyTable): number | undefined {
  // V8 files a bigint by the lowest 64 bits of its magnitude.
  if (lookup === 'native') return typeof key === 'bigint' ? hash(BigInt.asUintN(64, key < 0n ? -key : key)) : undefined;
  if (isRegisteredInstance(key)) return undefined;
  const strategy = strategyIn(rule);
  return strategy !== undefined || hasValueEquality(key) ? hashBy(strategy, key) & CODE_MASK : undefined;
}

/** The groups of two or more keys that have the same code. */
function collisionsIn(table: KeyTable): unknown[][] {
  if (table.keys.length < 2 || isUnexamined(table)) return [];
  const firstKeys = new Map<number, unknown>();
  const groups = new Map<number, unknown[]>();
  for (const key of table.keys) {
    const code = contestedCodeOf(key, table);
    if (code === undefined) continue;
    if (!firstKeys.has(code)) firstKeys.set(code, key);
    else if (groups.get(code)?.push(key) === undefined) groups.set(code, [firstKeys.get(code), key]);
  }
  return [...groups.values()];
}

/** The work for the keys of one text. */
export class KeyWork {
  private spent: number = 0;
  private readonly reading: KeyReading;
  private readonly knownComparisons: Partial<Record<Reading, ObjectMap<number>>> = {};

  /** `instances` is given only for a text that has shared values. */
  constructor(
    private readonly limit: number,
    private readonly instances?: InstanceData,
  ) {
    this.reading = new KeyReading((steps) => this.spend(steps), instances);
  }

  get steps(): number {
    return this.spent;
  }

  get isPastLimit(): boolean {
    return this.spent > this.limit;
  }

  /**
   * Counts the work of building `table`, and tells whether any of its keys were found to share a code.
   * @throws IllegalArgumentError once the limit is passed.
   */
  count(table: KeyTable): boolean {
    // A native Set hashes objects by identity.
    const isNative = table.lookup === 'native';
    if (!isNative) this.countReading(table);
    const comparing = this.collisionSteps(table);
    this.spend(isNative ? comparing / NATIVE_COMPARISONS_PER_STEP : comparing);
    return comparing > 0;
  }

  private spend(steps: number): void {
    this.spent += steps;
    if (this.isPastLimit) throw new IllegalArgumentError(`It ${TOO_MUCH_WORK}`);
  }

  private countReading({ keys, lookup, rule }: KeyTable): void {
    const profile = this.reading.profileOf(rule, lookup);
    let most = 0;
    for (const key of keys) {
      const steps = this.reading.stepsOf(key, profile);
      this.spend(steps);
      if (isObject(key)) most = Math.max(most, steps);
    }
    // A comparison ends with the smaller key, unless it is of sorted bags: one's rule may tie with all of the other.
    if (lookup === 'sorted') this.spend(keys.length * most * this.reading.longestBagRule);
  }

  /** Within a group, each key is compared with half of the others, on average. */
  private collisionSteps(table: KeyTable): number {
    return sumOf(collisionsIn(table), (group) => {
      const { relays, readings } = this.reading.profileOf(table.rule, table.lookup);
      const steps = stepsUnder({ relays: relays * group.length, readings }, (each) => this.groupSteps(group, each));
      return ((group.length - 1) / 2) * steps;
    });
  }

  /**
   * The steps of comparing each key of `group` once. A part that all of them hold in the same place counts as one step.
   * Otherwise a chance collision, which another seed would not have, could refuse keys that all refer to one large value.
   */
  private groupSteps(group: readonly unknown[], reading: Reading): number {
    const mayShare = this.instances !== undefined && (reading === 'default' || reading === 'structural');
    const contents = group.map((key) =>
      mayShare && isObject(key) && !isRegisteredInstance(key) ? contentsOf(key, reading) : undefined,
    );
    const [first] = contents;
    if (first === undefined || !POSITIONAL.test(first.type) || contents.some((each) => each?.type !== first.type)) {
      // Listing the contents was work too, and the count below may be known already.
      this.spend(sumOf(contents, (each) => each?.items.length ?? 0));
      return sumOf(group, (key) => this.comparisonSteps(key, reading));
    }
    const isSame = first.items.map((item, i) => contents.every((each) => each?.items[i] === item));
    // The value of a record's field is in the same place only if the name before it is.
    const isCommon = (i: number): boolean => isSame[i] && (first.type !== 'record' || isSame[i - (i % 2)]);
    const inner = first.type === 'array' ? reading : 'default';
    const stepsAt = (item: unknown, i: number): number =>
      isObject(item) && isCommon(i) ? 1 : this.comparisonSteps(item, inner);
    return sumOf(contents, (each) => 1 + sumOf(each?.items.map(stepsAt) ?? [], Number));
  }

  /** The steps of comparing `value` with its like. Sets, bags and maps do that in a new table, by the default rule. */
  private comparisonSteps(value: unknown, asked: Reading): number {
    if (!isObject(value)) return primitiveSteps(value);
    if (asked === 'identity') return 1;
    if (asked === 'whole') return this.reading.registeredSteps(value);
    if (isRegisteredInstance(value)) return this.reading.steps(value, 'default');
    if (isInterval(value)) return 1 + value.size();
    const reading = readingOf(value, asked);
    const known = (this.knownComparisons[reading] ??= new ObjectMap());
    let steps = known.get(value);
    if (steps === undefined) known.set(value, (steps = 1 + this.comparisonStepsWithin(value, reading)));
    return steps;
  }

  private comparisonStepsWithin(value: object, reading: Reading): number {
    const contents = contentsOf(value, reading);
    if (contents === undefined) return 0;
    const values = valuesIn(contents);
    // A priority queue has keys too, but is compared as the list that it is.
    const tables = kindOf(value) === 'list' ? [] : keyLayoutOf(contents.type).tablesOf(contents.items, undefined);
    const hashing = tables.length === 0 ? 0 : sumOf(values, (each) => this.reading.steps(each, 'default'));
    // Finding the collisions below takes this much too.
    this.spend(hashing);
    const colliding = sumOf(tables, ({ keys }) => this.collisionSteps({ keys, lookup: 'hashed' }));
    return hashing + colliding + sumOf(values, (each) => this.comparisonSteps(each, reading));
  }
}
