import { examples } from '../engine/clause.js';
import { call, iterableOf, RECEIVER, type Example } from '../engine/example.js';
import { having, pairOf, type Matcher } from '../engine/expected.js';
import { always, never, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { not, sorted, type Contents } from '../engine/shape.js';

export function partitionOf({ result }: Model, accepted: Contents, others: Contents): Matcher {
  const [selected, rejected] = [result('part', accepted), result('part', others)];
  return having({ selected, rejected, getSelected: selected, getRejected: rejected });
}

function filters(model: Model): Example[] {
  const { elements, each, result, isEvenSample } = model;
  const objects = elements.filter((element) => element instanceof Object);
  return [
    ...[isEvenSample, always, never].flatMap((predicate) => {
      const [selected, rejected] = [elements.filter((element) => predicate(element)), elements.filter(not(predicate))];
      return [
        call('select', predicate).gives(result('same', selected)).adds(selected),
        call('reject', predicate).gives(result('same', rejected)).adds(rejected),
        call('partition', predicate).gives(partitionOf(model, selected, rejected)),
      ].map((example) => (predicate === isEvenSample ? example.traverses(each).alsoWith() : example.calls(each)));
    }),
    call('selectInstancesOf', Object).takesClass().gives(result('same', objects)).adds(objects),
    call('selectInstancesOf', WeakSet).takesClass().gives(result('same', [])),
    call('selectInstancesOf', 'no class').throws('IllegalArgumentError', 'no class'),
  ];
}

function mappings({ elements, each, size, result, sampleIndex, sampleParity, isEvenSample }: Model): Example[] {
  const mapsTo = (example: Example, results: Contents): Example =>
    example.gives(result('mapped', results)).adds(results);
  const lowerIndexes = (element: unknown): number[] => Array.from({ length: sampleIndex(element) % 3 }, (_, i) => i);
  const noIterable = (): number => 404;
  const indexOrNothing = (element: unknown): unknown =>
    [sampleIndex(element), null, undefined][sampleIndex(element) % 3];
  const everyThirdIndex = elements.map(sampleIndex).filter((index) => index % 3 === 0);
  const zipped = (length: number): Example => {
    const others = Array.from({ length }, (_, index) => `#${index}`);
    const pairs = elements.slice(0, length).map((element, index) => pairOf(element, others[index]));
    return mapsTo(call('zip', iterableOf(others)), pairs);
  };
  const flattening = call('flatCollect', noIterable).gives(result('mapped', [])).calls([]);
  return [
    mapsTo(call('collect', sampleIndex), elements.map(sampleIndex)).traverses(each).alsoWith(),
    mapsTo(call('collect', sampleParity), elements.map(sampleParity)),
    mapsTo(call('collectIf', isEvenSample, sampleIndex), elements.filter(isEvenSample).map(sampleIndex)).traverses(
      each,
    ),
    mapsTo(call('collectNotNull', indexOrNothing), everyThirdIndex).traverses(each),
    mapsTo(call('flatCollect', lowerIndexes), elements.flatMap(lowerIndexes)).traverses(each).alsoWith(),
    size === 0 ? flattening : flattening.throws('IllegalArgumentError', 404),
    mapsTo(call('zipWithIndex'), elements.map(pairOf)),
    zipped(2),
    zipped(size + 1),
  ];
}

function chunks({ elements, size, result }: Model): Example[] {
  const chunked = (length: number): Example => {
    const starts = Array.from({ length: Math.ceil(size / length) }, (_, index) => index * length);
    const parts = starts.map((start) => result('part', elements.slice(start, start + length)));
    return call('chunk', length).gives(result('sequence', parts));
  };
  return [
    ...[1, 3, size + 1].map(chunked),
    ...[0, -1, 1.5, NaN].map((bad) => call('chunk', bad).throws('IllegalArgumentError', bad)),
  ];
}

function joins({ elements, each, result, sampleIndex }: Model): Example[] {
  const keyOfLeft = (element: unknown): unknown => [0, null, undefined][sampleIndex(element) % 3];
  const keyOfRight = (row: Contents): unknown => row[0];
  const joined = (right: Contents[], argument: unknown): Example[] =>
    Object.entries({ innerJoin: [], leftJoin: [undefined] }).map(([name, unmatched]) => {
      const pairs = elements.flatMap((element) => {
        const matching = right.filter((row) => keyOfRight(row) === keyOfLeft(element));
        return (matching.length > 0 ? matching : unmatched).map((row) => pairOf(element, row));
      });
      return call(name, argument, keyOfLeft, keyOfRight).gives(result('sequence', pairs)).traverses(each);
    });
  const rows = [0, null, 'unused', 0].map((key, index) => [key, index]);
  const selfPairs = elements.flatMap((one) =>
    elements.filter((two) => sampleIndex(two) === sampleIndex(one)).map((two) => pairOf(one, two)),
  );
  return [
    ...joined(rows, iterableOf(rows)),
    ...joined([], []),
    call('innerJoin', RECEIVER, sampleIndex, sampleIndex).gives(result('sequence', selfPairs)),
  ];
}

function ranks({ elements, each, size, result, sampleParity }: Model): Example[] {
  return Object.entries({ topBy: -1, bottomBy: 1 }).flatMap(([name, sign]) => {
    const ranked = sorted(elements, (a, b) => sign * (sampleParity(a) - sampleParity(b)));
    return [
      call(name, 0, sampleParity).gives(result('list', [])).calls([]),
      ...[2, size + 1].map((count) =>
        call(name, count, sampleParity)
          .gives(result('list', ranked.slice(0, count)))
          .traverses(each),
      ),
      ...[-1, 1.5].map((bad) => call(name, bad, sampleParity).throws('IllegalArgumentError', bad)),
    ];
  });
}

export const transformations: Clause = examples('filters and transforms', (model) => [
  ...filters(model),
  ...mappings(model),
  ...chunks(model),
  ...joins(model),
  ...ranks(model),
]);
