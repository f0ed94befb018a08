import { examples } from '../engine/clause.js';
import { call, PARAMETER, type Example } from '../engine/example.js';
import {
  collectionOf,
  having,
  iteratorOver,
  Matcher,
  matchesInAnyOrder,
  pairOf,
  showInDetail,
} from '../engine/expected.js';
import { always, never, until, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct, isAmong, isUnordered, keyOf, reversed, type Entry } from '../engine/shape.js';
import { checkNativeForEach } from './set.js';

function lookUps({ shape, candidateKeys, valuesOf, sampleIndex }: Model): Example[] {
  const fallback = (): string => 'none';
  return candidateKeys.flatMap((sample) => {
    const key = shape.alias ? shape.alias(sample) : sample;
    const found = valuesOf(sample);
    const isPresent = found.length > 0;
    const orNone = isPresent ? found[0] : 'none';
    return [
      call('get', key).gives(found[0]),
      isPresent ? call('getOrThrow', key).gives(found[0]) : call('getOrThrow', key).throws('IllegalStateError'),
      call('containsKey', key).gives(isPresent),
      call('getIfAbsent', key, fallback)
        .gives(orNone)
        .calls(isPresent ? [] : [[]]),
      call('getIfAbsentWith', key, fallback, PARAMETER)
        .gives(orNone)
        .calls(isPresent ? [] : [[PARAMETER]]),
      call('getIfAbsentValue', key, 'none').gives(orNone),
      call('getOrDefault', key, 'none').gives(orNone),
      call('ifPresentApply', key, sampleIndex)
        .gives(found.map(sampleIndex)[0])
        .calls(isPresent ? [found] : []),
    ];
  });
}

function transformations({
  shape,
  shapes,
  entries,
  elements,
  size,
  result,
  own,
  keyIndex,
  sampleIndex,
}: Model): Example[] {
  const { form } = shapes.map;
  const hasEvenKey = (key: unknown): boolean => keyIndex(key) % 2 === 0;
  const bothIndexes = (key: unknown, value: unknown): string => `${keyIndex(key)}/${sampleIndex(value)}`;
  const byKeyParity = (key: unknown, value: unknown): Entry => [hasEvenKey(key), value];
  const noPair = (): string => 'no pair';
  const even = entries.filter(([key]) => hasEvenKey(key));
  const flipped = entries.map(reversed);
  const flipUnique = call('flipUniqueValues').gives(
    collectionOf({ ...shapes.map, order: isUnordered(shape) ? 'unspecified' : 'insertion' }, flipped),
  );
  return [
    ...[
      call('selectKeysValues', hasEvenKey).gives(own(even, form)),
      call('selectKeysValues', always).gives(own(entries, form)),
      call('rejectKeysValues', hasEvenKey).gives(
        own(
          entries.filter(([key]) => !hasEvenKey(key)),
          form,
        ),
      ),
      call('collectValues', bothIndexes).gives(
        own(
          entries.map((entry) => [entry[0], bothIndexes(...entry)]),
          form,
        ),
      ),
      call('collectKeysValues', byKeyParity).gives(
        result(
          'map',
          entries.map((entry) => byKeyParity(...entry)),
        ),
      ),
      call('collectKeysUnique', bothIndexes).gives(
        result(
          'map',
          entries.map((entry) => [bothIndexes(...entry), entry[1]]),
        ),
      ),
      call('detectKeyValue', never),
      call('allSatisfyKeyValue', always).gives(true),
    ].map((example) => example.traverses(entries)),
    call('detectKeyValue', hasEvenKey)
      .gives(even[0] && pairOf(...even[0]))
      .calls(until(entries, hasEvenKey)),
    call('allSatisfyKeyValue', hasEvenKey)
      .gives(even.length === size)
      .calls(until(entries, (key) => !hasEvenKey(key))),
    call('flip').gives(collectionOf({ kind: 'multimap', form, values: { ...shape, kind: 'set' } }, flipped)),
    distinct(elements).length === size ? flipUnique : flipUnique.throws('IllegalArgumentError'),
    ...(size > 0 ? [call('collectKeysValues', noPair).throws('IllegalArgumentError', 'no pair')] : []),
    ...(size > 1 ? [call('collectKeysUnique', always).throws('IllegalArgumentError', 'true')] : []),
  ];
}

/** The example of `toObject`, for a map, bag or multimap that has these names and values. */
export function toObject(entries: readonly Entry[]): Example {
  const properties = entries.map(([key, value]) => [String(key), value]);
  const areNames = entries.every(([key]) => ['string', 'number', 'bigint'].includes(typeof key));
  if (!areNames || distinct(properties, ([name]) => name).length < entries.length) {
    return call('toObject').throws('IllegalArgumentError');
  }
  const hasProperties = (actual: unknown): boolean => matchesInAnyOrder(Object.entries(Object(actual)), properties);
  return call('toObject').gives(
    new Matcher(hasProperties, () => `an object with the properties ${showInDetail(properties)}`),
  );
}

export const mapReading: Clause = examples('reads by key', (model) => {
  const { entries, elements, each, size, candidates, candidateKeys, valuesOf } = model;
  const keys = entries.map(keyOf);
  const iterators = { keys: iteratorOver(keys), values: iteratorOver(elements), entries: iteratorOver(entries) };
  const countUp = (sofar: number): number => sofar + 1;
  return [
    ...lookUps(model),
    ...candidates.map((value) => call('containsValue', value).gives(isAmong(elements)(value))),
    call('forEachKey', always).traverses(keys.map((key) => [key])),
    call('forEachValue', always).traverses(each),
    call('forEachKeyValue', always).traverses(entries),
    call('injectIntoKeyValue', 10, countUp)
      .gives(10 + size)
      .traverses(entries.map((entry, index) => [10 + index, ...entry])),
    ...Object.entries(iterators).map(([method, iterator]) => call(method).gives(iterator)),
    ...transformations(model),
    toObject(entries),
    call('asReadonlyMap')
      .gives(having({ size, ...iterators }))
      .and((view) => {
        view.call(Symbol.iterator).is(iterators.entries);
        for (const key of candidateKeys) view.call('get', key).is(valuesOf(key)[0]);
        for (const key of candidateKeys) view.call('has', key).is(valuesOf(key).length > 0);
        checkNativeForEach(view, entries);
      }),
  ];
});
