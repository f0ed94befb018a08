import { examples } from '../engine/clause.js';
import { call, type Example } from '../engine/example.js';
import { inAnyOrder } from '../engine/expected.js';
import type { Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct, grouped, keyOf, type Contents, type Entry } from '../engine/shape.js';

function groups({ elements, each, size, result, sampleIndex, sampleParity }: Model): Example[] {
  const tags = (element: unknown): unknown[] => (sampleIndex(element) === 2 ? [] : [sampleParity(element), 'any']);
  const byParity = elements.map((element): Entry => [sampleParity(element), element]);
  const byTag = elements.flatMap((element) => tags(element).map((tag): Entry => [tag, element]));
  const indexes = elements.map((element) => [sampleParity(element), sampleIndex(element)]);
  const byIndex = elements.map((element) => [sampleIndex(element), element]);
  const unique = call('groupByUniqueKey', sampleIndex);
  const counts = (example: Example, keys: Contents): Example =>
    example.gives(result('bag', keys)).adds(inAnyOrder(keys)).traverses(each);
  return [
    call('groupBy', sampleParity).gives(result('grouped', byParity)).puts(byParity).traverses(each),
    call('groupByEach', tags).gives(result('grouped', byTag)).puts(byTag).traverses(each),
    call('groupByAndCollect', sampleParity, sampleIndex)
      .gives(result('regrouped', indexes))
      .puts(indexes)
      .traverses(each),
    distinct(elements).length === size
      ? unique.gives(result('map', byIndex)).puts(byIndex).traverses(each)
      : unique.throws('IllegalArgumentError'),
    ...(size > 2 ? [call('groupByUniqueKey', sampleParity).throws('IllegalArgumentError')] : []),
    counts(call('countBy', sampleParity), byParity.map(keyOf)).alsoWith(),
    counts(call('countByEach', tags), byTag.map(keyOf)),
  ];
}

function aggregates({ elements, each, result, sampleIndex, sampleParity }: Model): Example[] {
  const byParity = (fold: (group: Contents) => unknown): unknown =>
    result(
      'map',
      grouped(elements, sampleParity).map(([key, group]) => [key, fold(group)]),
    );
  const newArray = (): unknown[] => [];
  const appended = (sofar: Contents, element: unknown): Contents => [...sofar, element];
  const append = (sofar: unknown[], element: unknown): void => void sofar.push(element);
  const nest = (sofar: unknown, element: unknown): unknown => [sofar, element];
  return [
    call('aggregateBy', sampleParity, newArray, appended).gives(byParity((group) => group)),
    call('aggregateInPlaceBy', sampleParity, newArray, append).gives(byParity((group) => group)),
    call('reduceBy', sampleParity, nest).gives(byParity((group) => group.reduce(nest))),
    call('sumBy', sampleParity, sampleIndex).gives(byParity((group) => group.map(sampleIndex).reduce((a, b) => a + b))),
  ].map((example) => example.traverses(each));
}

export const groupings: Clause = examples('groups and aggregates', (model) => [...groups(model), ...aggregates(model)]);
