import { examples } from '../engine/clause.js';
import { call, type Example } from '../engine/example.js';
import { having } from '../engine/expected.js';
import { lacksNaturalOrder, naturalOrderOf, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct, sorted } from '../engine/shape.js';

function extremes({ elements, each, size, byParity, lastSampleFirst, sampleParity }: Model): Example[] {
  const natural = naturalOrderOf(elements);
  const isBefore = (a: unknown, b: unknown): boolean => byParity(a, b) < 0;
  return (['min', 'max'] as const).flatMap((name) => {
    const both = (method: string, compare: (a: unknown, b: unknown) => number, ...args: unknown[]): Example[] => {
      const [best] = sorted(elements, name === 'min' ? compare : (a, b) => compare(b, a));
      const required = call(method, ...args).gives(best);
      return [
        size > 0 ? required : required.throws('NoSuchElementError'),
        call(`${method}Optional`, ...args).gives(best),
      ];
    };
    return [
      ...both(name, byParity, byParity),
      ...both(name, lastSampleFirst, lastSampleFirst),
      ...both(`${name}By`, byParity, sampleParity).map((example) => example.traverses(each)),
      ...(natural ? both(name, natural) : []),
      ...(lacksNaturalOrder(elements) ? [call(name).throws('IllegalArgumentError')] : []),
      ...(distinct(elements).length > 1 ? [call(name, isBefore).throws('IllegalArgumentError')] : []),
    ];
  });
}

function sums({ elements, each, size, sampleIndex, sampleParity }: Model): Example[] {
  const weight = (element: unknown): number => 3 * sampleIndex(element) - 2;
  const bigWeight = (element: unknown): bigint => BigInt(weight(element));
  const text = (): string => 'no number';
  const half = (): number => 0.5;
  const weights = elements.map(weight);
  const sum = weights.reduce((a, b) => a + b, 0);
  const [min, max] = [0, -1].map((index) => sorted(weights, (a, b) => a - b).at(index));
  const refusals = [
    ...['sumOf', 'sumOfInt', 'sumOfLong', 'sumOfDouble', 'summarize'].map((method) => call(method, text)),
    call('sumBy', sampleParity, text),
    call('sumOfInt', half),
    call('sumOfLong', weight),
  ];
  return [
    ...['sumOf', 'sumOfInt', 'sumOfDouble'].map((method) => call(method, weight).gives(sum).traverses(each)),
    call('sumOfLong', bigWeight).gives(BigInt(sum)).traverses(each),
    call('summarize', weight)
      .gives(having({ count: size, sum, min, max, average: size === 0 ? undefined : sum / size }))
      .traverses(each),
    ...(size > 0 ? refusals.map((example) => example.throws('IllegalArgumentError')) : []),
  ];
}

function quantiles({ elements, each, size, sampleIndex }: Model): Example[] {
  const square = (element: unknown): number => sampleIndex(element) ** 2;
  const text = (): string => 'no number';
  const ascending = sorted(elements.map(square), (a, b) => a - b);
  // Each `q` is a multiple of a quarter, so the arithmetic is exact.
  const finding = (example: Example, q: number): Example => {
    if (size === 0) return example.throws('NoSuchElementError');
    const position = q * (size - 1);
    const [low, high] = [ascending[Math.floor(position)], ascending[Math.ceil(position)]];
    return example.gives(low + (high - low) * (position % 1)).traverses(each);
  };
  return [
    ...[0, 0.25, 0.75, 1].map((q) => finding(call('quantileOf', q, square), q)),
    finding(call('medianOf', square), 0.5),
    ...[-0.5, 95, NaN, '0.5'].map((bad) => call('quantileOf', bad, square).throws('IllegalArgumentError', bad)),
    ...(size > 0 ? [call('medianOf', text).throws('IllegalArgumentError', 'no number')] : []),
  ];
}

export const reductions: Clause = examples('reduces', (model) => {
  const { elements, size } = model;
  const nest = (sofar: unknown, element: unknown): unknown => [sofar, element];
  const countUp = (sofar: number): number => sofar + 1;
  return [
    call('injectInto', 10, countUp)
      .gives(10 + size)
      .traversesRepeats(elements.map((each, index) => [10 + index, each])),
    call('reduce', nest).gives(size === 0 ? undefined : elements.reduce(nest)),
    ...extremes(model),
    ...sums(model),
    ...quantiles(model),
  ];
});
