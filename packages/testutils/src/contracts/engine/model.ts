import { equals, type Form, type KindName } from '@rich-collections/api';
import { KINDS } from '../../values/kinds.js';
import { collectionOf, type Matcher } from './expected.js';
import type { Plan } from './plan.js';
import {
  asEntries,
  distinct,
  indexIn,
  isKeyed,
  isLazyShape,
  isPriorityQueue,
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

/** The shapes of the collections that a receiver's methods return, named after the members of the api's `Kind`. */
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
  const part = isLazy || isKeyed(own) || isPriorityQueue(own) ? list : { ...own, form };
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

/** The first two and the last two samples. They include values that are present, repeated and absent. */
function fewOf(samples: Contents): Contents {
  return samples.length <= 4 ? samples : [...samples.slice(0, 2), ...samples.slice(-2)];
}

/** Callbacks that work on elements of any type, by using their indexes among the samples. Failures show their names. */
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

/** What a clause needs in order to compute the expected results for one instance. */
export interface Model extends Callbacks {
  readonly plan: Plan;
  readonly shape: Shape;
  readonly shapes: ResultShapes;
  readonly contents: Contents;
  /** The elements that the `RichIterable` methods see. For a map or multimap, these are its values. */
  readonly elements: Contents;
  readonly size: number;
  /** The expected calls of a callback that gets each element. */
  readonly each: Calls;
  /** The expected calls of a callback that gets each element and its index. */
  readonly eachWithIndex: Calls;
  /** A few samples, to look up, add and remove. */
  readonly candidates: Contents;
  /** The last sample, which the fixtures leave out unless there are only two samples. */
  readonly lastSample: unknown;
  /** For a map or multimap; otherwise empty. */
  readonly entries: readonly Entry[];
  readonly candidateKeys: Contents;
  readonly keyIndex: (key: unknown) => number;
  /** Expects a collection of `items` with the result shape that `slot` names. */
  readonly result: (slot: keyof ResultShapes, items: Contents) => Matcher;
  /** Expects a collection of `items` with the receiver's shape, and with its form unless another is given. */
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
    lastSample: samples.at(-1),
    candidateKeys: fewOf(keys),
    keyIndex: (key) => indexIn(keys, key),
    result: (slot, items) => collectionOf(shapes[slot], items),
    own: (items, form = shape.form) => collectionOf({ ...shape, form }, items),
    valuesOf: (key) => entries.filter((entry) => equals(keyOf(entry), key)).map(valueOf),
  };
}

/** Expects a collection with the default equality rule and insertion order, as `toList` and the like give. */
export function defaultCollectionOf(form: Form, kind: KindName, items: Contents): Matcher {
  return collectionOf({ kind, form }, items);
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

/** Whether sorting `elements` in natural order must fail, because it has to compare null or undefined. */
export function lacksNaturalOrder(elements: Contents): boolean {
  return distinct(elements).length > 1 && elements.some((each) => each === null || each === undefined);
}
