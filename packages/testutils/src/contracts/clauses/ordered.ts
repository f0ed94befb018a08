import { examples } from '../engine/clause.js';
import { call, iterableOf, RECEIVER, type Example } from '../engine/example.js';
import { collectionOf, type Matcher } from '../engine/expected.js';
import { always, defaultCollectionOf, ignore, never, until, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct, flippedIfNewestFirst, indexIn, not, reversed, type Shape } from '../engine/shape.js';
import { partitionOf } from './transformations.js';

/** Values that every method must refuse as a count. */
export const BAD_COUNTS: readonly number[] = [-1, 1.5, NaN];

export function badSlices(): Example[] {
  return ['take', 'drop', 'takeLast', 'dropLast'].flatMap((name) =>
    BAD_COUNTS.map((bad) => call(name, bad).throws('IllegalArgumentError', bad)),
  );
}

function slices(model: Model): Example[] {
  const { elements, each, size, result, isEvenSample, isOddSample } = model;
  return [
    ...distinct([0, 1, 2, size, size + 1, Infinity]).flatMap((count) => [
      call('take', count).gives(result('same', elements.slice(0, count))),
      call('drop', count).gives(result('same', elements.slice(count))),
      call('takeLast', count).gives(result('same', elements.slice(Math.max(size - count, 0)))),
      call('dropLast', count).gives(result('same', elements.slice(0, Math.max(size - count, 0)))),
    ]),
    ...badSlices(),
    ...[isEvenSample, isOddSample, always].flatMap((predicate) => {
      const end = elements.findIndex(not(predicate));
      const [front, back] = end < 0 ? [elements, []] : [elements.slice(0, end), elements.slice(end)];
      return [
        call('takeWhile', predicate).gives(result('same', front)),
        call('dropWhile', predicate).gives(result('same', back)),
        call('partitionWhile', predicate).gives(partitionOf(model, front, back)),
      ].map((example) => (predicate === always ? example.traverses(each) : example.calls(until(each, not(predicate)))));
    }),
  ];
}

function windows({ elements, size, result }: Model): Example[] {
  const windowsOf = (length: number, step: number): Matcher => {
    const starts = elements.map((_, index) => index).filter((start) => start % step === 0 && start + length <= size);
    return result(
      'sequence',
      starts.map((start) => result('part', elements.slice(start, start + length))),
    );
  };
  return [
    ...[1, 2, size + 1].map((length) => call('windows', length).gives(windowsOf(length, 1))),
    call('windows', 3, 2).gives(windowsOf(3, 2)),
    call('windows', 1, 3).gives(windowsOf(1, 3)),
    ...[0, 1.5].flatMap((bad) =>
      [call('windows', bad), call('windows', 1, bad)].map((example) => example.throws('IllegalArgumentError', bad)),
    ),
  ];
}

function stretches({ elements, result, byParity }: Model): Example[] {
  const haveOneParity = (previous: unknown, next: unknown): boolean => byParity(previous, next) === 0;
  const neighbours = elements.slice(1).map((next, index) => [elements[index], next]);
  return [haveOneParity, always, never].map((predicate) => {
    const starts = elements.flatMap((each, index) =>
      index > 0 && predicate(elements[index - 1], each) ? [] : [index],
    );
    const parts = starts.map((start, index) => result('part', elements.slice(start, starts[index + 1])));
    return call('chunkWhile', predicate).gives(result('sequence', parts)).traversesRepeats(neighbours);
  });
}

function withIndexes({ elements, eachWithIndex, size, result }: Model): Example[] {
  const isAtOddIndex = (_: unknown, index: number): boolean => index % 2 === 1;
  const halfIndex = (_: unknown, index: number): number => index >> 1;
  const countUp = (sofar: number): number => sofar + 1;
  const [odd, even] = [elements.filter(isAtOddIndex), elements.filter((each, index) => !isAtOddIndex(each, index))];
  const halves = elements.map(halfIndex);
  return [
    call('selectWithIndex', isAtOddIndex).gives(result('same', odd)).adds(odd).traverses(eachWithIndex),
    call('rejectWithIndex', isAtOddIndex).gives(result('same', even)).adds(even).traverses(eachWithIndex),
    call('collectWithIndex', halfIndex).gives(result('mapped', halves)).adds(halves).traverses(eachWithIndex),
    call('scan', 10, countUp)
      .gives(
        result(
          'sequence',
          elements.map((_, index) => 11 + index),
        ),
      )
      .traversesRepeats(elements.map((each, index) => [10 + index, each])),
    call('injectIntoWithIndex', 10, countUp)
      .gives(10 + size)
      .traverses(elements.map((each, index) => [10 + index, each, index])),
  ];
}

function correspondences({ elements, size, sampleIndex }: Model): Example[] {
  const hasIndex = (each: unknown, index: unknown): boolean => sampleIndex(each) === index;
  const indexes = elements.map(sampleIndex);
  const pairs = elements.map((each) => [each, sampleIndex(each)]);
  return [
    call('corresponds', iterableOf(indexes), hasIndex).gives(true).traversesRepeats(pairs),
    call('corresponds', iterableOf([...indexes, 0]), hasIndex).gives(false),
    call('corresponds', iterableOf(indexes.slice(0, -1)), hasIndex).gives(size === 0),
    call('corresponds', iterableOf([...indexes.slice(0, -1), -1]), hasIndex).gives(false),
    call('corresponds', RECEIVER, always)
      .gives(true)
      .calls(elements.map((each) => [each, each])),
  ];
}

export const ordered: Clause = examples('works by position', (model) => {
  const { shape, elements, each, candidates, result, isEvenSample, byParity, sampleParity } = model;
  const parity = { equals: (a: unknown, b: unknown) => byParity(a, b) === 0, hashCode: sampleParity };
  return [
    ...candidates.map((value) =>
      call('indexOf', shape.alias ? shape.alias(value) : value).gives(indexIn(elements, value)),
    ),
    call('detectIndex', isEvenSample).gives(elements.findIndex(isEvenSample)).calls(until(each, isEvenSample)),
    call('detectIndex', never).gives(-1).traverses(each),
    call('distinct').gives(result('unique', distinct(elements))),
    call('distinct', parity).gives(result('unique', distinct(elements, sampleParity))),
    call('distinct', 'no strategy').throws('IllegalArgumentError', 'no strategy'),
    call('toStack').gives(defaultCollectionOf('mutable', 'stack', reversed(flippedIfNewestFirst(shape, elements)))),
    ...slices(model),
    ...stretches(model),
    ...windows(model),
    ...withIndexes(model),
    ...correspondences(model),
  ];
});

function inReverse(shape: Shape): Shape {
  const { order } = shape;
  return typeof order === 'function' ? { ...shape, order: (a, b) => order(b, a) } : shape;
}

export const reversible: Clause = examples(
  'runs in reverse',
  ({ elements, each, eachWithIndex, shapes, isOddSample }) => [
    call('toReversed').gives(collectionOf(inReverse(shapes.same), reversed(elements))),
    call('reverseForEach', always).traversesRepeats(reversed(each)),
    call('reverseForEachWithIndex', ignore).traversesRepeats(reversed(eachWithIndex)),
    call('detectLastIndex', isOddSample)
      .gives(elements.map(isOddSample).lastIndexOf(true))
      .calls(until(reversed(each), isOddSample)),
    call('detectLastIndex', never).gives(-1).traverses(reversed(each)),
  ],
);
