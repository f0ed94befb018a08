import { examples } from '../engine/clause.js';
import { call, iterableOf, RECEIVER, unorderedIterableOf, type Example } from '../engine/example.js';
import { collectionOf, having, iteratorOver, Matcher, pairOf, showInDetail } from '../engine/expected.js';
import type { Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct, isAmong, isSorted, LAZY, not, reversed, withoutFirst, type Contents } from '../engine/shape.js';
import type { TracedValue } from '../engine/traced-value.js';

function algebra({ elements, size, result }: Model, others: Contents, operand: unknown): Example[] {
  const [shared, own] = [elements.filter(isAmong(others)), elements.filter(not(isAmong(others)))];
  const extra = distinct(others.filter(not(isAmong(elements))));
  return [
    call('union', operand).gives(result('same', [...elements, ...extra])),
    call('intersect', operand).gives(result('same', shared)),
    call('difference', operand).gives(result('same', own)),
    call('symmetricDifference', operand).gives(result('same', [...own, ...extra])),
    call('isSubsetOf', operand).gives(shared.length === size),
    call('isProperSubsetOf', operand).gives(shared.length === size && extra.length > 0),
  ];
}

/** Checks the `forEach` of a native-style view, which passes each value, its key and the view. */
export function checkNativeForEach(view: TracedValue, entries: readonly Contents[]): void {
  const calls: unknown[][] = [];
  const record = (...args: unknown[]): unknown => calls.push(args);
  const expected = entries.map(([key, value]) => [value, key, view.value]);
  view
    .call('forEach', record)
    .is(undefined)
    .observing('the arguments of each call of its callback', calls)
    .is(expected);
}

function nativeView({ elements, size, candidates }: Model): Example {
  const entries = elements.map((each) => [each, each]);
  const values = iteratorOver(elements);
  return call('asReadonlySet')
    .gives(having({ size, keys: values, values, entries: iteratorOver(entries) }))
    .and((view) => {
      view.call(Symbol.iterator).is(values);
      for (const value of candidates) view.call('has', value).is(isAmong(elements)(value));
      checkNativeForEach(view, entries);
    });
}

/** The `get` of a sorted set takes an index, and is checked with its navigation. A `SetIterable` has none. */
function lookUps({ plan, shape, elements, candidates }: Model): Example[] {
  if (isSorted(shape) || plan.readOnly === true) return [];
  return candidates.map((value) => {
    const held = elements.find(isAmong([value]));
    const isHeld = (actual: unknown): boolean => Object.is(actual, held);
    const description = (): string => `the very element that it holds, ${showInDetail(held)}`;
    return call('get', shape.alias ? shape.alias(value) : value).gives(new Matcher(isHeld, description));
  });
}

function toggles({ plan, shape, elements, size, candidates, own }: Model): Example[] {
  if (shape.form !== 'immutable' || plan.readOnly === true) return [];
  return [
    ...candidates.map((value) =>
      isAmong(elements)(value)
        ? call('newWithToggled', shape.alias ? shape.alias(value) : value).gives(own(withoutFirst(elements, value)))
        : call('newWithToggled', value).gives(own([...elements, value])),
    ),
    ...(size > 0 ? (plan.refused ?? []) : []).map((bad) => call('newWithToggled', bad).throws('IllegalArgumentError')),
  ];
}

const MAX_SIZE_FOR_POWER_SET = 5;

export const setReading: Clause = examples('does set algebra', (model) => {
  const {
    shape: { alias },
    shapes,
    elements,
    each,
    size,
    candidates,
    lastSample,
    result,
    sampleParity,
  } = model;
  const operands = [
    [],
    [lastSample, candidates[1], lastSample],
    [...reversed(elements), ...elements],
    [lastSample, ...elements],
  ];
  const aliased = (value: unknown): unknown => (alias && isAmong(elements)(value) ? alias(value) : value);
  const subsets = (items: Contents): Contents[] =>
    items.reduce<Contents[]>((sofar, item) => [...sofar, ...sofar.map((subset) => [...subset, item])], [[]]);
  const powerSet = (): unknown =>
    collectionOf(
      { ...shapes.set, order: 'unspecified' },
      subsets(elements).map((subset) => result('same', subset)),
    );
  const product = elements.flatMap((element) => [pairOf(element, 'x'), pairOf(element, 'y')]);
  // With at most one new element in it, the operand's order makes no difference.
  const operandOf = (others: Contents): unknown =>
    (distinct(others.filter(not(isAmong(elements)))).length > 1 ? iterableOf : unorderedIterableOf)(
      others.map(aliased),
    );
  return [
    ...operands.flatMap((others) => algebra(model, others, operandOf(others))),
    ...algebra(model, elements, RECEIVER),
    call('cartesianProduct', iterableOf(['x', 'y'])).gives(collectionOf(LAZY, product)),
    ...(size <= MAX_SIZE_FOR_POWER_SET ? [call('powerSet').gives(powerSet())] : []),
    call('distinctBy', sampleParity)
      .gives(result('same', distinct(elements, sampleParity)))
      .traverses(each),
    ...lookUps(model),
    ...toggles(model),
    nativeView(model),
  ];
});
