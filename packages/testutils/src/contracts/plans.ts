/**
 * Turns the subject that a user declares into a plan: its features, and the collections to check, from empty to full.
 */
import { IllegalArgumentError, type KindName } from '@rich-collections/api';
import { KINDS } from '../values/kinds.js';
import { collectionOf, showInDetail } from './engine/expected.js';
import type { Fixture, Plan } from './engine/plan.js';
import {
  asEntries,
  contentsAfterAdding,
  contentsOf,
  distinct,
  flippedIfNewestFirst,
  isUnordered,
  reversed,
  valueOf,
  type Contents,
  type Shape,
} from './engine/shape.js';
import { TracedValue } from './engine/traced-value.js';
import type {
  FormFeatures,
  HashedSubject,
  IterableSubject,
  KeyedSubject,
  KeyFeatures,
  MapSubject,
  MultimapSubject,
  Subject,
} from './subjects.js';

const FORMS: readonly unknown[] = ['mutable', 'immutable', 'unmodifiable', 'fixedSize'];
const ORDERS: readonly unknown[] = [undefined, 'insertion', 'unspecified'];

/** Refuses a field of a subject or runner that is not what `expected` describes. */
export function checkField(isValid: boolean, field: string, expected: string, given: unknown): void {
  if (!isValid) throw new IllegalArgumentError(`Expected ${field} to be ${expected}, but got ${showInDetail(given)}`);
}

function checkSamples<T>(field: string, samples: readonly T[]): readonly T[] {
  const areEnough = Array.isArray(samples) && samples.length >= 2 && distinct(samples).length === samples.length;
  checkField(areEnough, field, 'two or more different values', samples);
  return samples;
}

/** The samples to put in a collection. The last is kept out, to test absent values, unless there are only two. */
function presentSamples<T>(samples: readonly T[]): T[] {
  return samples.slice(0, Math.max(2, samples.length - 1));
}

/** The `presentSamples` out of order, with one of them three times and another twice. */
function shuffledWithRepeats<T>(samples: readonly T[]): T[] {
  const [first, second, ...rest] = presentSamples(samples);
  return [second, first, second, ...reversed(rest), second, first];
}

function shapeOf<T>(kind: KindName, { form, order, alias }: Partial<FormFeatures> & KeyFeatures<T>): Shape {
  checkField(!KINDS[kind].holdsContents || FORMS.includes(form), 'form', `one of ${showInDetail(FORMS)}`, form);
  const isOrder = typeof order === 'function' || ORDERS.includes(order);
  checkField(isOrder, 'order', "'insertion', 'unspecified' or a comparator", order);
  // The model passes these functions nothing but the subject's own samples.
  return { kind, form, order, alias } as Shape;
}

function planOf<Item, C>(
  subject: Subject<Item, C> & Partial<FormFeatures>,
  features: Omit<Plan, 'fixtures' | 'isThorough'>,
  inputs: Item[][],
): Plan {
  const { name, readOnly, quick = false } = subject;
  const { shape, uniqueValues } = features;
  checkField(typeof subject.create === 'function', 'create', 'a function', Reflect.get(subject, 'create'));
  const canHold = (items: Item[]): boolean =>
    (uniqueValues !== true || distinct(asEntries(items), valueOf).length === items.length) &&
    (subject.canHold?.(items.slice()) ?? true);
  const clears = shape.form === 'mutable' && readOnly !== true;

  const fixtureOf = (items: Item[]): Fixture => {
    const expected = contentsAfterAdding(shape, flippedIfNewestFirst(shape, items));
    let isVerified = false;
    return (use) => {
      const collection = subject.create(items.slice());
      const receiver = TracedValue.of(() => `${name} of ${showInDetail(items)}`, collection);
      if (!isVerified) receiver.is(collectionOf(shape, expected));
      isVerified = true;
      const clear = clears ? (): void => void receiver.call('clear').value : undefined;
      const disturb = subject.disturb ? (): void => subject.disturb?.(collection) : clear;
      use({ receiver, disturb, contents: isUnordered(shape) ? contentsOf(collection) : expected });
    };
  };
  const peer = (contents: Contents): unknown => {
    // Contents are made of the subject's own samples.
    const items = flippedIfNewestFirst(shape, contents as readonly Item[]);
    return canHold(items) ? subject.create(items) : undefined;
  };

  const fixtures = inputs.filter(canHold).map(fixtureOf);
  if (fixtures.length === 0)
    throw new IllegalArgumentError(`${name} can hold none of ${showInDetail(inputs)}: give it other samples`);
  return { ...features, readOnly, peer, isThorough: !quick, fixtures: quick ? fixtures.slice(-1) : fixtures };
}

export function iterablePlan<T, C>(
  kind: KindName,
  subject: IterableSubject<T, C> & Partial<HashedSubject<T, C>>,
): Plan {
  const samples = checkSamples('samples', subject.samples);
  const features = { shape: shapeOf(kind, subject), samples, refused: subject.refused };
  return planOf(subject, features, [[], samples.slice(0, 1), presentSamples(samples), shuffledWithRepeats(samples)]);
}

function keyedFeatures<K, V, C>(
  subject: KeyedSubject<K, V, C>,
): Pick<Plan, 'keys' | 'samples' | 'refused' | 'refusedKeys'> {
  const { keys, values, refusedKeys, refusedValues } = subject;
  return {
    keys: checkSamples('keys', keys),
    samples: checkSamples('values', values),
    refusedKeys,
    refused: refusedValues,
  };
}

/** Each key with the value at its position, starting over where the values run out. */
function zipped<K, V>(keys: readonly K[], values: readonly V[]): [K, V][] {
  return keys.map((key, index) => [key, values[index % values.length]]);
}

export function mapPlan<K, V, C>(subject: MapSubject<K, V, C>): Plan {
  const { keys, values, uniqueValues } = subject;
  const features = { ...keyedFeatures(subject), shape: shapeOf('map', subject), uniqueValues };
  const fullest = zipped(
    distinct(shuffledWithRepeats(keys)),
    uniqueValues === true ? presentSamples(values) : shuffledWithRepeats(values),
  );
  return planOf(subject, features, [
    [],
    zipped(keys.slice(0, 1), values),
    zipped(presentSamples(keys), presentSamples(values)),
    fullest,
  ]);
}

export function multimapPlan<K, V, C>(subject: MultimapSubject<K, V, C>): Plan {
  const { keys, values, form, valuesKind } = subject;
  const features = keyedFeatures(subject);
  checkField(['list', 'set', 'bag'].includes(valuesKind), 'valuesKind', "'list', 'set' or 'bag'", valuesKind);
  const shape: Shape = { kind: 'multimap', form, values: shapeOf(valuesKind, subject) };
  const fullest = [
    ...zipped(shuffledWithRepeats(keys), presentSamples(values)),
    ...shuffledWithRepeats(values).map((value): [K, V] => [keys[1], value]),
  ];
  return planOf(subject, { ...features, shape }, [[], zipped(keys.slice(0, 1), values), fullest]);
}
