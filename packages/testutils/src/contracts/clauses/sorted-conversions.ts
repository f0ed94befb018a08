import { examples } from '../engine/clause.js';
import { call, type Example } from '../engine/example.js';
import { collectionOf } from '../engine/expected.js';
import { defaultCollectionOf, naturalOrderOf, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct, grouped } from '../engine/shape.js';

function toCollections({ elements, sampleIndex, sampleParity, byParity, lastSampleFirst }: Model): Example[] {
  const natural = naturalOrderOf(elements);
  const hasNulls = elements.some((each) => each === null || each === undefined);
  const firstSampleFirst = (a: unknown, b: unknown): number => lastSampleFirst(b, a);
  const asFirstOfTies = grouped(elements, sampleParity).flatMap(([, ties]) => ties.map(() => ties[0]));
  return (['set', 'bag'] as const).flatMap((kind) => {
    const noun = kind === 'set' ? 'SortedSet' : 'SortedBag';
    return (['mutable', 'immutable'] as const).flatMap((form) => {
      const method = (form === 'mutable' ? 'to' : 'toImmutable') + noun;
      return [
        call(`${method}By`, sampleIndex).gives(collectionOf({ kind, form, order: firstSampleFirst }, elements)),
        call(method, lastSampleFirst).gives(collectionOf({ kind, form, order: lastSampleFirst }, elements)),
        call(method, byParity).gives(collectionOf({ kind, form, order: byParity }, asFirstOfTies)),
        ...(natural ? [call(method).gives(collectionOf({ kind, form, order: natural }, elements))] : []),
        ...(hasNulls ? [call(method).throws('IllegalArgumentError')] : []),
      ];
    });
  });
}

function toMaps({ elements, each, sampleIndex, sampleParity }: Model): Example[] {
  const entries = elements.map((element) => [sampleIndex(element), sampleParity(element)]);
  const ascending = (a: unknown, b: unknown): number => Number(a) - Number(b);
  const descending = (a: unknown, b: unknown): number => ascending(b, a);
  const negated = (key: number): number => -key;
  const [up, down] = [ascending, descending].map((order) =>
    collectionOf({ kind: 'map', form: 'mutable', order }, entries),
  );
  const unique = elements.map((element) => [sampleIndex(element), sampleIndex(element)]);
  const clashes = distinct(elements, sampleParity).length < distinct(elements).length;
  return [
    call('toSortedMap', sampleIndex, sampleParity).gives(up).calls(each),
    call('toSortedMap', descending, sampleIndex, sampleParity).gives(down),
    call('toSortedMapBy', negated, sampleIndex, sampleParity).gives(down),
    ...(['mutable', 'immutable'] as const).flatMap((form) => {
      const method = form === 'mutable' ? 'toBiMap' : 'toImmutableBiMap';
      return [
        call(method, sampleIndex, sampleIndex)
          .gives(defaultCollectionOf(form, 'map', unique))
          .traverses(each),
        ...(clashes ? [call(method, sampleIndex, sampleParity).throws('IllegalArgumentError')] : []),
      ];
    }),
  ];
}

export const sortedConversions: Clause = examples('converts to sorted collections and BiMaps', (model) => [
  ...toCollections(model),
  ...toMaps(model),
]);
