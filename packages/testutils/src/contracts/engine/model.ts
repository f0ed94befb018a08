import { equals, type Form, type KindName } from '@rich-collections/api';
import { KINDS } from '../../values/kinds.js';
import { holding, type Matcher } from './expected.js';
import type { Plan } from './plan.js';
import {
  asEntries,
  distinct,
  indexIn,
  isKeyed,
  isLazyShape,
  isSorted,
  keyOf,
  LAZY,
  valueOf,
  type Contents,
  type Entry,
  type Shape,
} from './shape.js';

/** The arguments of each call of a callback. */
export type Calls = readonly Contents[];

/** The shapes of a receiver's results, named after the slots of the api's `Kind`. */
export interface ResultShapes extends Record<'same' | 'mapped' | 'part' | 'sequence' | 'unique', Shape> {
  readonly list: Shape;
  readonly set: Shape;
  readonly bag: Shape;
  readonly map: Shape;
  readonly grouped: Shape;
  readonly regrouped: Shape;
}

function resultShapes(own: Shape): ResultShapes {
  const form: Form = own.form === 'immutable' ? 'immutable' : 'mutable';
  const [list, set, bag, map] = (['list', 'set', 'bag', 'map'] as const).map((kind): Shape => ({ kind, form }));
  const isLazy = isLazyShape(own);
  const part = isLazy || isKeyed(own) ? list : { ...own, form };
  const transformed = isSorted(part) ? list : { ...part, alias: undefined };
  const multimapOf = (values: Shape): Shape => ({
    kind: 'multimap',
    form,
    // A multimap keeps its groups in lists wherever order counts.
    values: KINDS[values.kind].orderCounts ? list : values,
  });
  const same = isLazy ? LAZY : part;
  return {
    list,
    set,
    bag,
    map,
    part,
    same,
    mapped: isLazy ? LAZY : transformed,
    sequence: isLazy ? LAZY : list,
    unique: KINDS[own.kind].repeats === 'counted' ? { ...same, kind: 'set' } : same,
    grouped: multimapOf(part),
    regrouped: multimapOf(transformed),
  };
}

/** The first two and the last two, which is enough to meet values that are present, repeated and absent. */
function fewOf(samples: Contents): Contents {
  return samples.length <= 4 ? samples : [...samples.slice(0, 2), ...samples.slice(-2)];
}

/** Callbacks that work on elements of any type, by their place among the samples. Failures show their names. */
export interface Callbacks {
  readonly sampleIndex: (each: unknown) => number;
  readonly sampleParity: (each: unknown) => number;
  readonly isEvenSample: (each: unknown) => boolean;
  readonly isOddSample: (each: unknown) => boolean;
  /** A comparator with ties. */
  readonly byParity: (a: unknown, b: unknown) => number;
  /** A comparator without ties. */
  readonly lastSampleFirst: (a: unknown, b: unknown) => number;
}

function callbacksOver(known: Contents): Callbacks {
  const sampleIndex = (each: unknown): number => indexIn(known, each);
  const sampleParity = (each: unknown): number => sampleIndex(each) % 2;
  return {
    sampleIndex,
    sampleParity,
    isEvenSample: (each) => sampleParity(each) === 0,
    isOddSample: (each) => sampleParity(each) !== 0,
    byParity: (a, b) => sampleParity(a) - sampleParity(b),
    lastSampleFirst: (a, b) => sampleIndex(b) - sampleIndex(a),
  };
}

export const always = (): boolean => true;
export const never = (): boolean => false;
export const ignore = (): void => {};

/** What a clause needs in order to work out the right answers for one specimen. */
export interface Model extends Callbacks {
  readonly plan: Plan;
  readonly shape: Shape;
  readonly shapes: ResultShapes;
  readonly contents: Contents;
  /** What it is a rich iterable of: for a map, its values. */
  readonly elements: Contents;
  readonly size: number;
  /** One call for each element. */
  readonly each: Calls;
  /** One call for each element and its position. */
  readonly eachWithIndex: Calls;
  /** A few samples, to look up, add and remove. */
  readonly candidates: Contents;
  /** The sample that is least likely to be present. */
  readonly spare: unknown;
  /** For a map or multimap; otherwise empty. */
  readonly entries: readonly Entry[];
  readonly candidateKeys: Contents;
  readonly keyIndex: (key: unknown) => number;
  /** A result with the shape of that slot. */
  readonly result: (slot: keyof ResultShapes, items: Contents) => Matcher;
  /** A collection with the receiver's own shape, in its own form unless another is given. */
  readonly own: (items: Contents, form?: Form) => Matcher;
  /** The values that a map or multimap has for `key`. */
  readonly valuesOf: (key: unknown) => Contents;
}

export function modelOf(plan: Plan, contents: Contents): Model {
  const { shape, samples, keys = [] } = plan;
  const entries = isKeyed(shape) ? asEntries(contents) : [];
  const elements = isKeyed(shape) ? entries.map(valueOf) : contents;
  const shapes = resultShapes(shape);
  return {
    ...callbacksOver(distinct([...samples, ...elements])),
    plan,
    shape,
    shapes,
    contents,
    elements,
    entries,
    size: elements.length,
    each: elements.map((each) => [each]),
    eachWithIndex: elements.map((each, index) => [each, index]),
    candidates: fewOf(samples),
    spare: samples.at(-1),
    candidateKeys: fewOf(keys),
    keyIndex: (key) => indexIn(keys, key),
    result: (slot, items) => holding(shapes[slot], items),
    own: (items, form = shape.form) => holding({ ...shape, form }, items),
    valuesOf: (key) => entries.filter((entry) => equals(keyOf(entry), key)).map(valueOf),
  };
}

/** What a conversion gives: a collection by the default equality rule, in insertion order. */
export function plain(form: Form, kind: KindName, items: Contents): Matcher {
  return holding({ kind, form }, items);
}

/** The calls of a search, which stops at the first that satisfies `predicate`. */
export function until(calls: Calls, predicate: (first: unknown, second: unknown) => boolean): Calls {
  const index = calls.findIndex(([first, second]) => predicate(first, second));
  return index < 0 ? calls : calls.slice(0, index + 1);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** The natural order of `elements`, where they are all numeric, all strings or all booleans. */
export function naturalOrderOf(elements: Contents): ((a: unknown, b: unknown) => number) | undefined {
  const areAll = (type: string): boolean => elements.every((each) => typeof each === type);
  if (!elements.every(isNumeric) && !areAll('string') && !areAll('boolean')) return undefined;
  // `<` orders each of those types, and NaN alone differs from itself.
  const isLess = (a: unknown, b: unknown): boolean => (a as number) < (b as number) || (a === a && b !== b);
  return (a, b) => Number(isLess(b, a)) - Number(isLess(a, b));
}

/** Whether comparing `elements` in natural order is sure to meet null or undefined. */
export function lacksNaturalOrder(elements: Contents): boolean {
  return distinct(elements).length > 1 && elements.some((each) => each === null || each === undefined);
}
