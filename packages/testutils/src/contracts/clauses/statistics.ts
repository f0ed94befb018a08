import { examples } from '../engine/clause.js';
import { call, type Example } from '../engine/example.js';
import { having } from '../engine/expected.js';
import { naturalOrderOf, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { sorted, type Contents } from '../engine/shape.js';

const FALLBACK = 'the fallback';

function isExactInteger(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}

function totalOf(integers: readonly (number | bigint)[], weightAt: (index: number) => number = () => 1): bigint {
  return integers.reduce<bigint>((sum, each, index) => sum + BigInt(each) * BigInt(weightAt(index)), 0n);
}

/** Only integers are added up here, since a sum of fractions depends on how it is rounded. */
function arithmetic({ elements, size, shape, lastSample }: Model, ascending: Contents): Example[] {
  if (!elements.every(isExactInteger) || !ascending.every(isExactInteger)) return [];
  const asElement = typeof lastSample === 'bigint' ? BigInt : Number;
  const sum = asElement(totalOf(elements));
  const middle = ascending.slice((size - 1) >> 1, (size >> 1) + 1);
  const means = { average: Number(sum) / size, median: Number(totalOf(middle)) / middle.length };
  const weightAt = (index: number): number => (index % 3) - 1;
  const weights = elements.map((_, index) => asElement(weightAt(index)));
  const dotProducts = [
    call('dotProduct', weights).gives(asElement(totalOf(elements, weightAt))),
    call('dotProduct', [...weights, asElement(1)]).throws('IllegalArgumentError'),
  ];
  return [
    call('sum').gives(sum),
    call('summaryStatistics').gives(having({ sum, average: size === 0 ? undefined : means.average })),
    ...Object.entries(means).flatMap(([name, mean]) => [
      size === 0 ? call(name).throws('NoSuchElementError') : call(name).gives(mean),
      call(`${name}IfEmpty`, FALLBACK).gives(size === 0 ? FALLBACK : mean),
    ]),
    ...(shape.kind === 'list' ? dotProducts : []),
  ];
}

export const statistics: Clause = examples('gives the statistics of its numbers', (model) => {
  const { elements, size } = model;
  const ascending = sorted(elements, naturalOrderOf(elements) ?? (() => 0));
  const [min, max] = [ascending.at(0), ascending.at(-1)];
  return [
    call('minIfEmpty', FALLBACK).gives(min ?? FALLBACK),
    call('maxIfEmpty', FALLBACK).gives(max ?? FALLBACK),
    call('toSortedArray').gives(ascending),
    call('summaryStatistics').gives(having({ count: size, min, max })),
    ...arithmetic(model, ascending),
  ];
});
