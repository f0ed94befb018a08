// How much of a key is read when it is hashed or put in order, in steps: one for each value that is visited. A value that
// a key reaches by several paths is visited once for each, so with sharing the steps can be exponential in the text.
import { hasValueEquality } from '@rich-collections/api';
import { isInterval } from '../../collections/interval/interval.js';
import { isNativeMap, isNativeSet } from '../../support/built-ins.js';
import { isPlainObject } from '../../support/plain.js';
import { isRecord } from '../../values/records/fields.js';
import { isTuple } from '../../values/tuple.js';
import { descriptorOf, type Descriptor } from '../descriptor.js';
import { isStoredCollection, type StoredCollection } from '../families.js';
import type { Lookup } from '../keys.js';
import { isNativeBuffer } from './binary.js';
import { errorClassOf } from './errors.js';
import { ObjectMap } from './object-map.js';
import { isRegisteredInstance } from './registry.js';
import { builtInRuleOf, type BuiltInReading } from './rules.js';

/** Registered code may read the `whole` of a key: all that it leads to. */
export type Reading = BuiltInReading | 'whole';

/** What one use of a rule does with a key. */
export interface RuleProfile {
  /** How many rules only pass the key on to their parts. */
  readonly relays: number;
  /** How often the key is read in each way. */
  readonly readings: readonly (readonly [Reading, number])[];
}

/** What each instance of a registered class was written as. */
export type InstanceData = ObjectMap<{ readonly data: unknown }>;

const CHARACTERS_PER_STEP = 16;

/** Registered code mostly reads a field or two, so this many values of a key count as one step of it. */
const VALUES_PER_REGISTERED_STEP = 16;

const BY_DEFAULT_RULE: RuleProfile = { relays: 0, readings: [['default', 1]] };
const IN_NATURAL_ORDER: RuleProfile = { relays: 0, readings: [['natural', 1]] };

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function sumOf<T>(values: Iterable<T>, stepsOf: (each: T) => number): number {
  let sum = 0;
  for (const each of values) sum += stepsOf(each);
  return sum;
}

export function primitiveSteps(value: unknown): number {
  const length = typeof value === 'string' ? value.length : typeof value === 'bigint' ? value.toString(16).length : 0;
  return 1 + Math.floor(length / CHARACTERS_PER_STEP);
}

/** The steps of one use of a rule, given those of each way of reading the key. */
export function stepsUnder({ relays, readings }: RuleProfile, stepsOf: (reading: Reading) => number): number {
  let steps = relays;
  for (const [reading, count] of readings) steps += count * stepsOf(reading);
  return steps;
}

function profileOf(whole: unknown): RuleProfile {
  const readings = new Map<Reading, number>();
  const relaysIn = (rule: unknown): number => {
    const { reading = 'whole', parts = [] } = builtInRuleOf(rule) ?? {};
    if (parts.length > 0) return 1 + sumOf(parts, relaysIn);
    readings.set(reading, (readings.get(reading) ?? 0) + 1);
    return 0;
  };
  return { relays: relaysIn(whole), readings: [...readings] };
}

export function isSortedBag(value: unknown): value is StoredCollection {
  return isStoredCollection(value) && value.kind === 'bag' && value.comparator !== undefined;
}

/** What the library reads of `value`; undefined if it goes by its identity, or is not a container. */
export function contentsOf(value: object, reading: Reading): Descriptor | undefined {
  if (Array.isArray(value))
    return reading !== 'default' || isTuple(value) ? { type: 'array', items: value } : undefined;
  if (reading === 'natural') return isSortedBag(value) ? descriptorOf(value) : undefined;
  if (!isPlainObject(value)) return reading === 'whole' || hasValueEquality(value) ? descriptorOf(value) : undefined;
  return reading === 'default' ? undefined : { type: 'object', items: Object.entries(value).flat() };
}

/** The items of `contents`, with those of a multimap's groups in place of their arrays. */
export function valuesIn({ type, items }: Descriptor): readonly unknown[] {
  return type.endsWith('multimap') ? items.flatMap((each, index) => (index % 2 === 0 ? [each] : each)) : items;
}

/** What only registered code can read. */
function valuesInBuiltIn(value: object): Iterable<unknown> {
  if (isNativeSet(value)) return value;
  if (isNativeMap(value)) return [...value].flat();
  return errorClassOf(value) ? Object.getOwnPropertyNames(value).map((name) => Reflect.get(value, name)) : [];
}

/** A structural rule leaves all but arrays and plain objects to the default rule. */
export function readingOf(value: object, reading: Reading): Reading {
  return reading === 'structural' && !Array.isArray(value) && !isPlainObject(value) ? 'default' : reading;
}

/** Measures the keys of one text. */
export class KeyReading {
  /** The size of the longest rule of a sorted bag that has been met within a sorted key; 0 if there was none. */
  longestBagRule: number = 0;

  private readonly profiles: Map<unknown, RuleProfile> = new Map();
  private readonly known: Partial<Record<Reading, ObjectMap<number>>> = {};

  /**
   * `instances` is given only for a text with shared values. In any other, the first hashing of an immutable value and
   * each call of registered code can read no more than that value's own text, and count as one step.
   */
  constructor(
    private readonly spend: (steps: number) => void,
    private readonly instances: InstanceData | undefined,
  ) {}

  profileOf(rule: unknown, lookup: Lookup): RuleProfile {
    if (rule === undefined) return lookup === 'sorted' ? IN_NATURAL_ORDER : BY_DEFAULT_RULE;
    let profile = this.profiles.get(rule);
    if (profile === undefined) this.profiles.set(rule, (profile = profileOf(rule)));
    return profile;
  }

  /** The steps of one use of a rule on `key`. What is done only the first time is spent, and not included. */
  stepsOf(key: unknown, profile: RuleProfile): number {
    return stepsUnder(profile, (reading) =>
      reading === 'whole' ? this.registeredSteps(key) : this.steps(key, reading),
    );
  }

  /** The steps of giving `key` to registered code. */
  registeredSteps(key: unknown): number {
    return this.instances === undefined ? 1 : 1 + this.steps(key, 'whole') / VALUES_PER_REGISTERED_STEP;
  }

  steps(value: unknown, asked: Reading): number {
    if (!isObject(value)) return primitiveSteps(value);
    if (asked === 'identity') return 1;
    const reading = readingOf(value, asked);
    if (this.instances === undefined) return this.measure(value, reading);
    const known = (this.known[reading] ??= new ObjectMap());
    let steps = known.get(value);
    if (steps === undefined) {
      // A codec may have tied its data into a cycle.
      known.set(value, 1);
      known.set(value, (steps = this.measure(value, reading)));
    }
    return steps;
  }

  private measure(value: object, reading: Reading): number {
    if (isRegisteredInstance(value)) {
      if (reading === 'whole') return 1 + this.steps(this.instances?.get(value)?.data, reading);
      return reading === 'natural' || hasValueEquality(value) ? this.registeredSteps(value) : 1;
    }
    const keepsItsCode =
      reading === 'default' && (isStoredCollection(value) ? value.form === 'immutable' : isRecord(value));
    if (!keepsItsCode) return 1 + this.stepsWithin(value, reading);
    if (this.instances !== undefined) this.spend(this.stepsWithin(value, reading));
    return 1;
  }

  private stepsWithin(value: object, reading: Reading): number {
    if (isInterval(value)) return value.size();
    const contents = contentsOf(value, reading);
    if (contents === undefined) {
      if (reading !== 'whole') return 0;
      if (ArrayBuffer.isView(value) || isNativeBuffer(value)) return value.byteLength / CHARACTERS_PER_STEP;
      return sumOf(valuesInBuiltIn(value), (each) => this.steps(each, reading));
    }
    if (reading !== 'natural' || contents.rule === undefined) {
      return sumOf(valuesIn(contents), (each) => this.steps(each, reading));
    }
    // A sorted bag compares itself with another by its own comparator.
    const profile = this.profileOf(contents.rule, 'sorted');
    this.longestBagRule = Math.max(
      this.longestBagRule,
      stepsUnder(profile, () => 1),
    );
    return sumOf(contents.items, (each) => this.stepsOf(each, profile));
  }
}
