// Bounds the work that the keys in a text cost its reader. All else in reading is linear by construction, but a key is
// hashed again by each key that it stands within, once for each part of a chained rule, and is compared with every
// other key of the same hash code. Some unequal values have the same code whatever the seed, such as `[5n]` and `['5']`.
//
// The work is counted before a collection is built, in steps: one for each value that is hashed or compared. It rests
// on two facts about collections: a table compares only keys whose codes are the same, and an immutable collection or a
// record computes its code once.
import { createWeakTable, hash, hasValueEquality, IllegalArgumentError } from '@rich-collections/api';
import { hashBy, strategyIn } from '../../support/hashing.js';
import { isPlainObject } from '../../support/plain.js';
import { recipeOf } from '../../values/recipe.js';
import { isRecord } from '../../values/records/fields.js';
import { isTuple } from '../../values/tuple.js';
import { descriptorOf, type Descriptor } from '../descriptor.js';
import { isStoredCollection } from '../families.js';
import { BUILT_IN_RULES, keyLayoutOf } from './format.js';
import type { KeyTable } from '../keys.js';
import { prototypes } from './registry.js';

const FREE_STEPS = 2 ** 22;
const STEPS_PER_CHARACTER = 16;
const CHARACTERS_PER_STEP = 16;

/** The engine compares the keys of a native Set several times faster than the library's code could. */
const NATIVE_COMPARISONS_PER_STEP = 8;

/** The most steps that the keys in a text of `length` characters may take. */
export function stepsAllowedFor(length: number): number {
  return FREE_STEPS + STEPS_PER_CHARACTER * length;
}

export const TOO_MUCH_WORK =
  'would take too long to read, as its keys share hash codes, nest deeply within other keys, or have a very long rule';

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function sumOf<T>(values: Iterable<T>, stepsOf: (each: T) => number): number {
  let sum = 0;
  for (const each of values) sum += stepsOf(each);
  return sum;
}

function primitiveSteps(value: unknown): number {
  const length = typeof value === 'string' ? value.length : typeof value === 'bigint' ? value.toString(16).length : 0;
  return 1 + Math.floor(length / CHARACTERS_PER_STEP);
}

/** The rules from which one of the library's own was made; undefined for a user's rule. */
export function partsOfRule(rule: unknown): unknown[] | undefined {
  const recipe = recipeOf(rule);
  return recipe !== undefined && BUILT_IN_RULES.has(recipe.name) ? [...new Set(recipe.args)] : undefined;
}

/** How many rules one use of `rule` calls. */
function sizeOfRule(rule: unknown): number {
  return 1 + sumOf(partsOfRule(rule) ?? [], sizeOfRule);
}

export function isRegisteredInstance(value: unknown): boolean {
  return isObject(value) && prototypes.nameOf(Object.getPrototypeOf(value)) !== undefined;
}

/** What hashing or comparing `value` reads. Only a structural rule looks into arrays and plain objects. */
function contentsOf(value: object, isStructural: boolean): Descriptor | undefined {
  if (isRegisteredInstance(value)) return undefined;
  if (Array.isArray(value)) return isStructural || isTuple(value) ? { type: 'array', items: value } : undefined;
  if (isPlainObject(value)) return isStructural ? { type: 'object', items: Object.entries(value).flat() } : undefined;
  return descriptorOf(value);
}

/** The items of `contents`, with those of a multimap's groups in place of their arrays. */
function valuesIn({ type, items }: Descriptor): readonly unknown[] {
  return type.endsWith('multimap') ? items.flat() : items;
}

function hashingSteps(value: unknown, isStructural: boolean): number {
  if (!isObject(value)) return primitiveSteps(value);
  const isCollection = isStoredCollection(value);
  if (isCollection ? value.form === 'immutable' : isRecord(value)) return 1;
  const contents = contentsOf(value, isStructural);
  return 1 + (contents ? sumOf(valuesIn(contents), (each) => hashingSteps(each, isStructural && !isCollection)) : 0);
}

/** The code by which `table` files `key`, or undefined where a text cannot choose it, or it is a user's to choose. */
function contestedCodeOf(key: unknown, { lookup, rule }: KeyTable): number | undefined {
  // V8 files a bigint by the lowest 64 bits of its magnitude.
  if (lookup === 'native') return typeof key === 'bigint' ? hash(BigInt.asUintN(64, key < 0n ? -key : key)) : undefined;
  if (isRegisteredInstance(key)) return undefined;
  const strategy = strategyIn(rule);
  return strategy !== undefined || hasValueEquality(key) ? hashBy(strategy, key) : undefined;
}

/** The groups of two or more keys that have the same code. */
function collisionsIn(table: KeyTable): unknown[][] {
  const { keys, lookup, rule } = table;
  if (keys.length < 2 || lookup === 'sorted' || (rule !== undefined && partsOfRule(rule) === undefined)) return [];
  const firstKeys = new Map<number, unknown>();
  const groups = new Map<number, unknown[]>();
  for (const key of keys) {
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
  private readonly knownComparisons = createWeakTable<number>();

  constructor(private readonly limit: number) {}

  get steps(): number {
    return this.spent;
  }

  /**
   * Counts the work of building `table`, and tells whether any of its keys were found to share a code.
   * @throws IllegalArgumentError once the limit is passed.
   */
  count(table: KeyTable): boolean {
    const { keys, lookup, rule } = table;
    const uses = sizeOfRule(rule);
    // Any rule may be structural, and natural order looks into arrays. A native Set hashes objects by identity.
    const isStructural = rule !== undefined || lookup === 'sorted';
    if (lookup !== 'native') for (const key of keys) this.spend(uses * hashingSteps(key, isStructural));
    const comparing = this.collisionSteps(table);
    this.spend(lookup === 'native' ? comparing / NATIVE_COMPARISONS_PER_STEP : uses * comparing);
    return comparing > 0;
  }

  private spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.limit) throw new IllegalArgumentError(`It ${TOO_MUCH_WORK}`);
  }

  /** Within a group, each key is compared with half of the others, on average. */
  private collisionSteps(table: KeyTable): number {
    return sumOf(
      collisionsIn(table),
      (group) => ((group.length - 1) / 2) * sumOf(group, (key) => this.comparisonSteps(key)),
    );
  }

  /** The steps of comparing `value` with its like. Sets, bags and maps do that in a new table, by the default rule. */
  private comparisonSteps(value: unknown): number {
    if (!isObject(value)) return primitiveSteps(value);
    const known = this.knownComparisons.get(value);
    if (known !== undefined) return known;
    const contents = contentsOf(value, true);
    if (contents === undefined) return 1;
    const values = valuesIn(contents);
    const tables = keyLayoutOf(contents.type).tablesOf(contents.items, undefined);
    const hashing = tables.length === 0 ? 0 : sumOf(values, (each) => hashingSteps(each, false));
    // Finding the collisions below takes this much too.
    this.spend(hashing);
    const colliding = sumOf(tables, ({ keys }) => this.collisionSteps({ keys, lookup: 'hashed' }));
    const steps = 1 + hashing + colliding + sumOf(values, (each) => this.comparisonSteps(each));
    this.knownComparisons.set(value, steps);
    return steps;
  }
}
