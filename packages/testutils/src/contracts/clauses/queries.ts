import { examples, scenario } from '../engine/clause.js';
import { call, RECEIVER, unorderedIterableOf, type Example } from '../engine/example.js';
import { collectionOf, having, Matcher } from '../engine/expected.js';
import { always, ignore, never, until, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { isAmong, isLazyShape, isMapShape, LAZY, not } from '../engine/shape.js';

const fallback = (): string => 'none';

export function piping(): Example[] {
  const itself = (collection: unknown): unknown => collection;
  const constant = (_collection: unknown): string => 'the result';
  return [call('pipe', itself).gives(RECEIVER), call('pipe', constant).gives('the result')];
}

function searches({ elements, each, isEvenSample }: Model): Example[] {
  const found = [isEvenSample, never].flatMap((predicate) => {
    const index = elements.findIndex((element) => predicate(element));
    return [
      call('anySatisfy', predicate)
        .gives(index >= 0)
        .alsoWith(),
      call('noneSatisfy', predicate)
        .gives(index < 0)
        .alsoWith(),
      call('detect', predicate).gives(elements[index]).alsoWith(),
      call('detectIfNone', predicate, fallback)
        .gives(index < 0 ? 'none' : elements[index])
        .alsoWith('detectWithIfNone'),
    ].map((example) => (predicate === never ? example.traverses(each) : example.calls(until(each, predicate))));
  });
  return [
    ...found,
    call('allSatisfy', always).gives(true).traverses(each).alsoWith(),
    call('allSatisfy', isEvenSample)
      .gives(elements.every(isEvenSample))
      .calls(until(each, not(isEvenSample)))
      .alsoWith(),
    call('count', isEvenSample).gives(elements.filter(isEvenSample).length).traverses(each).alsoWith(),
  ];
}

function memberships({ elements, each, candidates, lastSample, sampleIndex }: Model): Example[] {
  const isPresent = isAmong(elements);
  const groups = [[], [lastSample], [candidates[1], candidates[0], candidates[1]], candidates];
  return [
    ...candidates.map((value) => call('contains', value).gives(isPresent(value))),
    ...groups.flatMap((values) => [
      call('containsAll', unorderedIterableOf(values)).gives(values.every(isPresent)),
      call('containsAny', unorderedIterableOf(values)).gives(values.some(isPresent)),
      call('containsNone', unorderedIterableOf(values)).gives(!values.some(isPresent)),
    ]),
    call('containsAll', RECEIVER).gives(true),
    call('containsBy', sampleIndex, -1).gives(false).traverses(each),
    call('containsBy', sampleIndex, 0)
      .gives(elements.map(sampleIndex).includes(0))
      .calls(until(each, (element) => sampleIndex(element) === 0)),
  ];
}

function visits({ shape, elements, each, eachWithIndex }: Model): Example[] {
  // A procedure's result is ignored, so `always` must not stop a traversal.
  return [
    call('each', always).traversesRepeats(each),
    call('forEach', always).traversesRepeats(each).alsoWith(),
    call('forEach', never).traversesRepeats(each),
    call('forEachWithIndex', ignore).traversesRepeats(eachWithIndex),
    call('tap', always)
      .gives(isLazyShape(shape) ? collectionOf(LAZY, elements) : RECEIVER)
      .traversesRepeats(each),
    ...piping(),
  ];
}

export const queries: Clause = examples('answers queries', (model) => {
  const { elements, size } = model;
  const anElement = new Matcher(isAmong(elements), () => 'one of its elements');
  return [
    call('size').gives(size),
    call('isEmpty').gives(size === 0),
    call('notEmpty').gives(size > 0),
    call('getFirst').gives(elements[0]),
    call('getLast').gives(elements.at(-1)),
    call('getAny').gives(size === 0 ? undefined : anElement),
    size === 1 ? call('getOnly').gives(elements[0]) : call('getOnly').throws('IllegalStateError'),
    ...memberships(model),
    ...searches(model),
    ...visits(model),
  ];
});

export const iteration: Clause = scenario('iterates', ({ receiver, disturb }, { plan, shape, elements, contents }) => {
  const items = isMapShape(shape) ? elements : contents;
  const [first, second] = [receiver.call(Symbol.iterator), receiver.call(Symbol.iterator)];
  first.call(Symbol.iterator).is(first.value);
  for (const value of items) for (const iterator of [first, second]) iterator.call('next').is(having({ value }));
  // An iterator that has ended stays so.
  for (const iterator of [first, first, second]) iterator.call('next').is(having({ done: true, value: undefined }));
  // The iterator of a set of one's own is its author's, often a plain generator.
  if (disturb === undefined || items.length < 2 || (shape.kind === 'set' && plan.readOnly === true)) return;
  const open = receiver.call(Symbol.iterator);
  open.call('next');
  disturb();
  receiver
    .andThen('an iterator that was open during a change', open)
    .call('next')
    .throws('ConcurrentModificationError');
});
