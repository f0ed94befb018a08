import { examples, scenario } from '../engine/clause.js';
import { call, iterableOf, RECEIVER, type Example } from '../engine/example.js';
import { collectionOf } from '../engine/expected.js';
import { always, ignore, lacksNaturalOrder, naturalOrderOf, type Model } from '../engine/model.js';
import type { Clause, Plan } from '../engine/plan.js';
import {
  distinct,
  indexIn,
  isPriorityQueue,
  reversed,
  sorted,
  spliced,
  type Contents,
  type Shape,
} from '../engine/shape.js';
import { newWithResult } from './collection.js';

/** A subList has its list's form, but must not offer changes that a read-only list or a priority queue does not. */
export function subListShape({ shape, readOnly }: Plan): Shape {
  if (isPriorityQueue(shape)) return { kind: shape.kind, form: 'unmodifiable' };
  return readOnly === true && shape.form !== 'immutable' ? { ...shape, form: 'unmodifiable' } : shape;
}

/** The first, a middle and the last of the indexes below `limit`. */
function indexesBelow(limit: number): number[] {
  return limit === 0 ? [] : distinct([0, limit >> 1, limit - 1]);
}

function outOfBounds(limit: number, example: (index: number) => Example): Example[] {
  return [-1, 0.5, NaN, limit].map((index) => example(index).throws('IndexOutOfBoundsError', index));
}

function binarySearches({ elements, size, candidates, sampleIndex }: Model): Example[] {
  const bySampleIndex = (a: unknown, b: unknown): number => sampleIndex(a) - sampleIndex(b);
  const isStrictlyRising = (compare: (a: unknown, b: unknown) => number): boolean =>
    elements.every((each, index) => index === 0 || compare(elements[index - 1], each) < 0);
  const search = (compare: (a: unknown, b: unknown) => number, callFor: (value: unknown) => Example): Example[] =>
    (isStrictlyRising(compare) ? candidates : []).map((value) => {
      const place = size - elements.filter((each) => compare(each, value) >= 0).length;
      return callFor(value).gives(indexIn(elements, value) < 0 ? -place - 1 : place);
    });
  const natural = naturalOrderOf([...elements, ...candidates]);
  return [
    ...search(bySampleIndex, (value) => call('binarySearch', value, bySampleIndex)),
    ...search(bySampleIndex, (value) => call('binarySearchBy', sampleIndex(value), sampleIndex)),
    ...(natural ? search(natural, (value) => call('binarySearch', value)) : []),
  ];
}

export const listReading: Clause = examples('reads by index', (model) => {
  const { plan, elements, each, eachWithIndex, size, candidates, result, sampleParity } = model;
  const positions = elements.map((_, index) => index);
  const ends = indexesBelow(size + 1);
  const lastIndexOf = (value: unknown): number => elements.map((element) => indexIn([element], value)).lastIndexOf(0);
  return [
    ...elements.flatMap((element, index) => [
      call('get', index).gives(element),
      call('at', index).gives(element),
      call('at', index - size).gives(element),
    ]),
    ...outOfBounds(size, (index) => call('get', index)),
    call('get', '0').throws('IndexOutOfBoundsError'),
    ...[-size - 1, 0.5, NaN, size].map((index) => call('at', index).throws('IndexOutOfBoundsError', index)),
    ...candidates.map((value) => call('lastIndexOf', value).gives(lastIndexOf(value))),
    ...ends.flatMap((from) =>
      ends.map((to) =>
        from <= to
          ? call('subList', from, to).givesView(collectionOf(subListShape(plan), elements.slice(from, to)))
          : call('subList', from, to).throws('IndexOutOfBoundsError'),
      ),
    ),
    ...outOfBounds(size + 1, (index) => call('subList', index, size)),
    ...outOfBounds(size + 1, (index) => call('subList', 0, index)),
    call('distinctBy', sampleParity)
      .gives(result('same', distinct(elements, sampleParity)))
      .traverses(each),
    call('forEachInBoth', iterableOf(positions), always).traverses(eachWithIndex),
    call('forEachInBoth', [...positions, size], ignore).throws('IllegalArgumentError', size + 1),
    ...binarySearches(model),
  ];
});

function reorderings({ elements, each, size, byParity, lastSampleFirst, sampleParity }: Model): Example[] {
  const reorders = (example: Example, items?: Contents): Example => example.gives(RECEIVER).changes('replace', items);
  const natural = naturalOrderOf(elements);
  const isBefore = (a: unknown, b: unknown): boolean => byParity(a, b) < 0;
  const one = (): number => 1;
  const refusals = [
    ...(lacksNaturalOrder(elements) ? [call('sortThis')] : []),
    ...(size > 1 ? [call('sortThis', isBefore), call('shuffleThis', one)] : []),
  ];
  return [
    ...[byParity, lastSampleFirst].map((compare) => reorders(call('sortThis', compare), sorted(elements, compare))),
    ...(natural ? [reorders(call('sortThis'), sorted(elements, natural))] : []),
    reorders(call('sortThisBy', sampleParity), sorted(elements, byParity)).traverses(each),
    reorders(call('reverseThis'), reversed(elements)),
    ...refusals.map((example) => reorders(example).throws('IllegalArgumentError')),
  ];
}

function changesInPlace({ plan, elements, size, lastSample, candidates }: Model): Example[] {
  const batch = [lastSample, candidates[0]];
  return [
    ...indexesBelow(size).flatMap((index) => [
      call('set', index, lastSample)
        .gives(elements[index])
        .changes('replace', spliced(elements, index, 1, [lastSample])),
      call('swap', index, 0).changes(
        'replace',
        spliced(spliced(elements, index, 1, [elements[0]]), 0, 1, [elements[index]]),
      ),
      call('removeAtIndex', index)
        .gives(elements[index])
        .changes('remove', spliced(elements, index, 1)),
    ]),
    ...indexesBelow(size + 1).flatMap((index) => [
      call('addAtIndex', index, lastSample).changes('add', spliced(elements, index, 0, [lastSample])),
      call('addAllAtIndex', index, iterableOf(batch))
        .gives(true)
        .changes('add', spliced(elements, index, 0, batch)),
      call('addAllAtIndex', index, RECEIVER)
        .gives(size > 0)
        .changes('add', spliced(elements, index, 0, elements)),
    ]),
    call('addAllAtIndex', 0, []).gives(false).changes('add'),
    ...outOfBounds(size, (index) => call('set', index, lastSample).changes('replace')),
    ...outOfBounds(size, (index) => call('swap', index, size > 0 ? 0 : index).changes('replace')),
    ...outOfBounds(size, (index) => call('swap', size > 0 ? 0 : index, index).changes('replace')),
    ...outOfBounds(size, (index) => call('removeAtIndex', index).changes('remove')),
    ...outOfBounds(size + 1, (index) => call('addAtIndex', index, lastSample).changes('add')),
    ...outOfBounds(size + 1, (index) => call('addAllAtIndex', index, []).changes('add')),
    ...(size > 0 ? (plan.refused ?? []) : [])
      .flatMap((bad) => [
        call('set', 0, bad).changes('replace'),
        call('addAtIndex', 0, bad).changes('add'),
        call('addAllAtIndex', 0, [lastSample, bad]).changes('add'),
      ])
      .map((example) => example.throws('IllegalArgumentError')),
  ];
}

function derivations(model: Model): Example[] {
  const { plan, elements, size, lastSample } = model;
  const splice = (index: number, count: number, added?: Contents): unknown =>
    newWithResult(model, spliced(elements, index, count, added));
  return [
    ...indexesBelow(size).flatMap((index) => [
      call('newWithAtIndex', index, lastSample).gives(splice(index, 1, [lastSample])),
      call('newWithAtIndex', index, elements[index]).gives(RECEIVER),
      call('newWithoutAtIndex', index).gives(splice(index, 1)),
      ...indexesBelow(size).map((to) =>
        call('newWithMoved', index, to).gives(
          newWithResult(model, spliced(spliced(elements, index, 1), to, 0, [elements[index]])),
        ),
      ),
    ]),
    ...indexesBelow(size + 1).map((index) =>
      call('newWithInsertedAt', index, lastSample).gives(splice(index, 0, [lastSample])),
    ),
    call('newWithFirst', lastSample).gives(splice(0, 0, [lastSample])),
    call('newWithoutFirst').gives(newWithResult(model, elements.slice(1))),
    call('newWithoutLast').gives(newWithResult(model, elements.slice(0, -1))),
    ...(plan.refused ?? []).map((bad) => call('newWithFirst', bad).throws('IllegalArgumentError')),
    ...outOfBounds(size, (index) => call('newWithAtIndex', index, lastSample)),
    ...outOfBounds(size, (index) => call('newWithoutAtIndex', index)),
    ...outOfBounds(size, (index) => call('newWithMoved', index, index)),
    ...outOfBounds(size, (index) => call('newWithMoved', size > 0 ? 0 : index, index)),
    ...outOfBounds(size + 1, (index) => call('newWithInsertedAt', index, lastSample)),
    ...(size > 0 ? (plan.refused ?? []) : []).flatMap((bad) =>
      ['newWithAtIndex', 'newWithInsertedAt'].map((method) => call(method, 0, bad).throws('IllegalArgumentError')),
    ),
  ];
}

export const listChanges: Clause = examples('changes by index as its form allows', (model) => [
  ...changesInPlace(model),
  ...reorderings(model),
  ...(model.shape.form === 'immutable' ? derivations(model) : []),
]);

export const shuffling: Clause = scenario('shuffles as its form allows', ({ receiver }, { shape, elements }) => {
  if (shape.form === 'immutable') return;
  const result = receiver.call('shuffleThis');
  if (shape.form === 'unmodifiable') result.throws('UnsupportedOperationError');
  else result.is(collectionOf({ ...shape, order: 'unspecified' }, elements));
});

export const staleSubLists: Clause = scenario('refuses a stale subList', ({ receiver, disturb }, { size }) => {
  if (disturb === undefined || size === 0) return;
  const view = receiver.call('subList', 0, 1);
  disturb();
  const stale = view.andThen('that view after a change to its list', view);
  for (const method of ['size', 'toArray', 'getFirst', 'toString'])
    stale.call(method).throws('ConcurrentModificationError');
  stale.call('get', 0).throws('ConcurrentModificationError');
});
