import { equals } from '@rich-collections/api';
import { examples } from '../engine/clause.js';
import { call, type Example } from '../engine/example.js';
import { collectionOf, pairOf } from '../engine/expected.js';
import { always, never, until, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { grouped, indexIn, sorted, spliced, type Contents } from '../engine/shape.js';
import { entriesText, printing } from './conversions.js';
import { toObject } from './map.js';
import { BAD_COUNTS } from './ordered.js';

type Run = readonly [element: unknown, count: number];

function runsOf(elements: Contents): Run[] {
  return grouped(elements).map(([element, repeats]) => [element, repeats.length]);
}

function countOf(elements: Contents, value: unknown): number {
  return elements.filter((each) => equals(each, value)).length;
}

function rankings({ elements, result }: Model): Example[] {
  return (['topOccurrences', 'bottomOccurrences'] as const).flatMap((method) => {
    const ranked = sorted(runsOf(elements), (a, b) => (method === 'topOccurrences' ? b[1] - a[1] : a[1] - b[1]));
    return [
      ...[0, 1, 2, 3, Infinity].map((count) => {
        const kept = ranked.filter((run, index) => index < count || run[1] === ranked[count - 1]?.[1]);
        return call(method, count).gives(
          result(
            'list',
            kept.map((run) => pairOf(...run)),
          ),
        );
      }),
      ...BAD_COUNTS.map((bad) => call(method, bad).throws('IllegalArgumentError', bad)),
    ];
  });
}

export const bagReading: Clause = examples('counts occurrences', (model) => {
  const { shape, elements, candidates, result } = model;
  const runs = runsOf(elements);
  const occursOnce = (_: unknown, count: unknown): boolean => count === 1;
  const repeats = (_: unknown, count: unknown): boolean => count !== 1;
  const isTwo = (count: number): boolean => count === 2;
  const occurrences = (_: unknown, count: number): number => count;
  const counts = runs.map((run) => run[1]);
  const where = (test: (count: number) => boolean): Contents =>
    elements.filter((each) => test(countOf(elements, each)));
  const singles = where((count) => count === 1);
  const untilSingle = until(runs, occursOnce);
  return [
    ...candidates.map((value) =>
      call('occurrencesOf', shape.alias ? shape.alias(value) : value).gives(countOf(elements, value)),
    ),
    call('sizeDistinct').gives(runs.length),
    call('forEachWithOccurrences', always).traversesRepeats(runs),
    call('collectWithOccurrences', occurrences).gives(result('mapped', counts)).adds(counts).traversesRepeats(runs),
    call('selectByOccurrences', isTwo)
      .gives(result('same', where(isTwo)))
      .traversesRepeats(counts.map((count) => [count])),
    call('selectDuplicates').gives(
      result(
        'same',
        where((count) => count > 1),
      ),
    ),
    call('selectUnique').gives(result('unique', singles)),
    call('toMapOfItemToCount').gives(collectionOf({ ...shape, kind: 'map', form: 'mutable' }, runs)),
    toObject(runs),
    ...printing('toStringOfItemToCount', entriesText(runs)),
    call('anySatisfyWithOccurrences', occursOnce)
      .gives(singles.length > 0)
      .calls(untilSingle),
    call('noneSatisfyWithOccurrences', occursOnce)
      .gives(singles.length === 0)
      .calls(untilSingle),
    call('allSatisfyWithOccurrences', repeats)
      .gives(singles.length === 0)
      .calls(untilSingle),
    call('detectWithOccurrences', occursOnce).gives(singles[0]).calls(untilSingle),
    call('detectWithOccurrences', never).traversesRepeats(runs),
    ...rankings(model),
  ];
});

export const bagChanges: Clause = examples(
  'changes counts as its form allows',
  ({ elements, size, candidates, lastSample }) => {
    const changes = candidates.flatMap((value) => {
      const before = countOf(elements, value);
      const place = before > 0 ? indexIn(elements, value) : size;
      const withCount = (count: number): Contents =>
        spliced(
          elements,
          place,
          before,
          Array.from({ length: count }, () => value),
        );
      return [0, 2].flatMap((count) => {
        const [more, fewer] = [withCount(before + count), withCount(Math.max(before - count, 0))];
        return [
          call('addOccurrences', value, count)
            .gives(before + count)
            .changes('add', more),
          call('withOccurrences', value, count).changesFluently('add', more),
          call('removeOccurrences', value, count)
            .gives(fewer.length < size)
            .changes('remove', fewer),
          call('withoutOccurrences', value, count).changesFluently('remove', fewer),
          call('setOccurrences', value, count)
            .gives(count !== before)
            .changes('replace', withCount(count)),
        ];
      });
    });
    const refusals = [...BAD_COUNTS, Infinity].flatMap((bad) =>
      ['addOccurrences', 'removeOccurrences', 'setOccurrences'].map((method) =>
        call(method, candidates[0], bad).changes('replace').throws('IllegalArgumentError', bad),
      ),
    );
    const overflow = call('addOccurrences', lastSample, Number.MAX_SAFE_INTEGER)
      .changes('add')
      .throws('IllegalArgumentError');
    return [...changes, ...refusals, ...(size > 0 ? [overflow] : [])];
  },
);
