/** The extra clauses for sorted sets, bags, maps and multimaps. Where a set's checks use elements, a map's use keys. */
import type { KindName } from '@rich-collections/api';
import { examples, scenario } from '../engine/clause.js';
import { call, RECEIVER, type Example } from '../engine/example.js';
import { Matcher, pairOf } from '../engine/expected.js';
import type { Model } from '../engine/model.js';
import { allows, type Clause, type Instance } from '../engine/plan.js';
import {
  asEntries,
  contentsAfterAdding,
  contentsOf,
  isMapShape,
  keyOf,
  type Contents,
  type Shape,
} from '../engine/shape.js';
import { BAD_COUNTS } from './ordered.js';

type Compare = (a: unknown, b: unknown) => number;

/** These clauses run only where the order is a comparator. */
function orderOf(shape: Shape): Compare {
  return (shape.values ?? shape).order as Compare;
}

/** The values to pass to the comparator: a few samples or, for a map, a few keys. */
function comparedValuesOf({ shape, candidates, candidateKeys }: Model): Contents {
  return isMapShape(shape) ? candidateKeys : candidates;
}

function keysOf({ shape, contents }: Model): Contents {
  return isMapShape(shape) ? asEntries(contents).map(keyOf) : contents;
}

function comparatorExample(model: Model): Example {
  const [order, compared] = [orderOf(model.shape), comparedValuesOf(model)];
  const agrees = (actual: unknown): boolean =>
    typeof actual === 'function' && compared.every((a) => compared.every((b) => actual(a, b) < 0 === order(a, b) < 0));
  return call('comparator').gives(
    new Matcher(
      (actual) => actual === undefined || agrees(actual),
      () => 'a comparator that gives its order, or undefined for natural order',
    ),
  );
}

/** The position of the neighbour of `value` that each method finds, or -1. */
function neighbours(model: Model, value: unknown): [name: string, index: number][] {
  const sides = keysOf(model).map((key) => orderOf(model.shape)(key, value));
  return [
    ['floor', sides.filter((side) => side <= 0).length - 1],
    ['lower', sides.filter((side) => side < 0).length - 1],
    ['ceiling', sides.findIndex((side) => side >= 0)],
    ['higher', sides.findIndex((side) => side > 0)],
  ];
}

function polls({ plan, contents, size }: Model, noun: string, resultAt: (index: number) => unknown): Example[] {
  if (plan.readOnly === true) return [];
  return [
    call(`pollFirst${noun}`).gives(resultAt(0)).changes('remove', contents.slice(1)),
    call(`pollLast${noun}`)
      .gives(resultAt(size - 1))
      .changes('remove', contents.slice(0, -1)),
  ];
}

function setNavigation(model: Model): Example[] {
  const { elements, size, candidates } = model;
  return [
    ...elements.map((each, index) => call('get', index).gives(each)),
    ...[...BAD_COUNTS, size].map((bad) => call('get', bad).throws('IndexOutOfBoundsError', bad)),
    ...candidates.flatMap((value) =>
      neighbours(model, value).map(([name, at]) => call(name, value).gives(elements[at])),
    ),
    ...polls(model, '', (index) => elements[index]),
  ];
}

function mapNavigation(model: Model): Example[] {
  const { entries, size, candidateKeys } = model;
  const pairAt = (index: number): unknown => entries[index] && pairOf(...entries[index]);
  const finding = (name: string, index: number, ...args: unknown[]): Example[] => {
    const entry = entries[index];
    const key = call(`${name}Key`, ...args);
    return [
      entry === undefined && args.length === 0 ? key.throws('NoSuchElementError') : key.gives(entry?.[0]),
      call(`${name}Entry`, ...args).gives(pairAt(index)),
    ];
  };
  return [
    ...finding('first', 0),
    ...finding('last', size - 1),
    ...polls(model, 'Entry', pairAt),
    ...candidateKeys.flatMap((key) => neighbours(model, key).flatMap(([name, at]) => finding(name, at, key))),
  ];
}

/** The other bags are of the subject's own type: parts of the receiver, with and without one more element. */
function bagComparisons({ plan, shape, elements, candidates }: Model): Example[] {
  const order = orderOf(shape);
  const compareWith = (others: Contents): number => {
    const orders = elements.slice(0, others.length).map((each, index) => order(each, others[index]));
    return Math.sign(orders.find((each) => each !== 0) ?? elements.length - others.length);
  };
  const parts = [[], elements, elements.slice(1), elements.slice(0, -1)];
  return [
    call('compareTo', RECEIVER).gives(0),
    ...[...parts, ...candidates.map((each) => [...elements, each])].flatMap((items) => {
      const other = plan.peer?.(items);
      return other === undefined ? [] : [call('compareTo', other).gives(compareWith(contentsOf(other)))];
    }),
    ...[elements, undefined].map((bad) => call('compareTo', bad).throws('IllegalArgumentError')),
  ];
}

/** What the sorted variant of each kind adds to `comparator()`, if anything. */
const NAVIGATION: Record<KindName, ((model: Model) => Example[]) | undefined> = {
  list: undefined,
  set: setNavigation,
  bag: bagComparisons,
  stack: undefined,
  map: mapNavigation,
  multimap: undefined,
  lazy: undefined,
};

export const navigation: Clause = examples('navigates by its comparator', (model) => [
  comparatorExample(model),
  ...(NAVIGATION[model.shape.kind]?.(model) ?? []),
]);

/** One way to ask for a range. */
interface Range {
  readonly method: string;
  readonly bounds: Contents;
  readonly includes: (key: unknown) => boolean;
}

function rangesOf(model: Model): Range[] {
  const order = orderOf(model.shape);
  const noun = isMapShape(model.shape) ? 'Map' : 'Set';
  return comparedValuesOf(model).flatMap((from): Range[] => [
    { method: `head${noun}`, bounds: [from], includes: (key) => order(key, from) < 0 },
    { method: `tail${noun}`, bounds: [from], includes: (key) => order(key, from) >= 0 },
    ...comparedValuesOf(model).map((to) => ({
      method: `sub${noun}`,
      bounds: [from, to],
      includes: (key: unknown) => order(key, from) >= 0 && order(key, to) < 0,
    })),
  ]);
}

function isBackward({ shape }: Model, { bounds }: Range): boolean {
  return bounds.length === 2 && orderOf(shape)(bounds[0], bounds[1]) > 0;
}

function within({ shape }: Model, { includes }: Range, contents: Contents, side: boolean = true): Contents {
  const keys = isMapShape(shape) ? asEntries(contents).map(keyOf) : contents;
  return contents.filter((_, index) => includes(keys[index]) === side);
}

export const ranges: Clause = examples('gives ranges', (model) =>
  rangesOf(model).map((range) => {
    const example = call(range.method, ...range.bounds);
    if (isBackward(model, range)) return example.throws('IllegalArgumentError');
    return example.givesView(model.own(within(model, range, model.contents)));
  }),
);

/** Puts each sample through the view, and then empties the view. */
function checkWrites({ receiver, contents }: Instance, model: Model, range: Range): void {
  const { plan, shape, lastSample, own } = model;
  const view = receiver.call(range.method, ...range.bounds);
  let expected = contents;
  for (const key of comparedValuesOf(model)) {
    const item = isMapShape(shape) ? [key, lastSample] : key;
    const result = view.call('add', item);
    if (!allows(plan, 'add')) result.throws('UnsupportedOperationError');
    else if (!range.includes(key)) result.throws('IllegalArgumentError');
    else expected = contentsAfterAdding(shape, [...expected, item]);
    result.andThen('its parent', receiver).is(own(expected));
  }
  const cleared = view.call('clear');
  if (allows(plan, 'remove')) cleared.andThen('its parent', receiver).is(own(within(model, range, expected, false)));
  else cleared.throws('UnsupportedOperationError');
}

/** Runs `check` on a new instance for a head, a tail and a middle range. */
function forSomeRanges(title: string, check: (instance: Instance, model: Model, range: Range) => void): Clause {
  const forRange = (prefix: string): Clause =>
    scenario(title, (instance, model) => {
      const fitting = rangesOf(model).filter((range) => range.method.startsWith(prefix) && !isBackward(model, range));
      const range =
        fitting.find(({ includes }) => new Set(comparedValuesOf(model).map(includes)).size === 2) ?? fitting[0];
      check(instance, model, range);
    });
  return { title, check: (plan) => ['head', 'tail', 'sub'].forEach((prefix) => forRange(prefix).check(plan)) };
}

export const rangeWrites: Clause = forSomeRanges('is changed through a range, within its bounds', checkWrites);

export const liveRanges: Clause = forSomeRanges('hands out live ranges', ({ receiver, disturb }, model, range) => {
  if (disturb === undefined || model.size === 0) return;
  const view = receiver.call(range.method, ...range.bounds);
  disturb();
  view
    .andThen('that view after a change to its collection', view)
    .is(model.own(within(model, range, contentsOf(receiver.value))));
});
