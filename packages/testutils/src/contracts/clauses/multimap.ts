import { equals } from '@rich-collections/api';
import { KINDS } from '../../values/kinds.js';
import { examples } from '../engine/clause.js';
import { call, iterableOf, RECEIVER, type Example } from '../engine/example.js';
import { collectionOf, matches, type Matcher } from '../engine/expected.js';
import { always, defaultCollectionOf, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import {
  isAmong,
  isSorted,
  keyOf,
  reversed,
  spliced,
  valuesByKey,
  type Contents,
  type Entry,
  type Shape,
} from '../engine/shape.js';
import { editExamples, refusedEditExamples } from './collection.js';
import { entriesText, printing } from './conversions.js';
import { toObject } from './map.js';
import { BAD_COUNTS } from './ordered.js';
import { piping } from './queries.js';

/** The shape of the collection that `get(key)` returns, in another form if `form` is given. */
export function valuesShape({ form: ownForm, values }: Shape, form?: 'mutable'): Shape {
  return { kind: 'list', ...values, form: form ?? (ownForm === 'immutable' ? 'immutable' : 'unmodifiable') };
}

function transformations(model: Model): Example[] {
  const { shape, shapes, entries, size, own, result, keyIndex, sampleIndex, sampleParity } = model;
  const { form } = shapes.list;
  const values = valuesShape(shape);
  const multimapOf = (kind: Shape['kind'], items: Contents): Matcher =>
    collectionOf({ kind: 'multimap', form, values: { kind } }, items);
  const groups = valuesByKey(entries).map(([key, group]) => [key, collectionOf(values, group)]);
  const isEvenEntry = (key: unknown, value: unknown): boolean => (keyIndex(key) + sampleIndex(value)) % 2 === 0;
  const hasEvenKey = (key: unknown): boolean => keyIndex(key) % 2 === 0;
  const parities = (key: unknown, value: unknown): Entry => [hasEvenKey(key), sampleParity(value)];
  const where = (test: (key: unknown, value: unknown) => boolean, answer: boolean): Matcher =>
    own(
      entries.filter((entry) => test(...entry) === answer),
      form,
    );
  const collected = multimapOf(
    'bag',
    entries.map((entry) => parities(...entry)),
  );
  const noPair = (): string => 'no pair';
  return [
    call('forEachKeyMultiValues', always).traversesRepeats(groups),
    call('selectKeysValues', isEvenEntry).gives(where(isEvenEntry, true)).traverses(entries),
    call('rejectKeysValues', isEvenEntry).gives(where(isEvenEntry, false)).traverses(entries),
    call('selectKeysMultiValues', hasEvenKey).gives(where(hasEvenKey, true)).traversesRepeats(groups),
    call('rejectKeysMultiValues', hasEvenKey).gives(where(hasEvenKey, false)).traversesRepeats(groups),
    call('collectValues', sampleParity).gives(
      multimapOf(
        isSorted(values) ? 'list' : values.kind,
        entries.map(([key, value]) => [key, sampleParity(value)]),
      ),
    ),
    call('collectGroups', hasEvenKey)
      .gives(
        result(
          'map',
          valuesByKey(entries).map(([key]) => [key, hasEvenKey(key)]),
        ),
      )
      .traversesRepeats(groups),
    call('collectKeysValues', parities).gives(collected).traverses(entries),
    call('collectKeyMultiValues', hasEvenKey, sampleParity).gives(collected),
    call('flip').gives(multimapOf(KINDS[values.kind].repeats === 'dropped' ? 'set' : 'bag', entries.map(reversed))),
    ...(size > 0 ? [call('collectKeysValues', noPair).throws('IllegalArgumentError', 'no pair')] : []),
  ];
}

export const multimapReading: Clause = examples('reads by key', (model) => {
  const { shape, shapes, entries, elements, each, size, candidates, candidateKeys, valuesOf, own, result } = model;
  const groups = valuesByKey(entries);
  const copies = groups.map(([key, group]) => [key, collectionOf(valuesShape(shape, 'mutable'), group)]);
  return [
    call('size').gives(size),
    call('sizeDistinct').gives(groups.length),
    call('isEmpty').gives(size === 0),
    call('notEmpty').gives(size > 0),
    ...candidateKeys.flatMap((key) => [
      call('get', key).gives(collectionOf(valuesShape(shape), valuesOf(key))),
      call('containsKey', key).gives(valuesOf(key).length > 0),
      ...candidates.map((value) => call('containsKeyAndValue', key, value).gives(isAmong(valuesOf(key))(value))),
    ]),
    ...candidates.map((value) => call('containsValue', value).gives(isAmong(elements)(value))),
    call('forEachKey', always).traversesRepeats(groups.map(([key]) => [key])),
    call('forEachValue', always).traversesRepeats(each),
    call('forEachKeyValue', always).traversesRepeats(entries),
    call('keyBag').gives(result('bag', entries.map(keyOf))),
    call('toMap').gives(defaultCollectionOf('mutable', 'map', copies)),
    call('toMutable').gives(own(entries, 'mutable')),
    call('newEmpty').gives(own([], shapes.list.form)),
    call('toJSON').gives(groups),
    toObject(groups),
    ...piping(),
    ...printing('toString', entriesText(groups.map(([key, group]) => [key, `[${group.map(String).join(', ')}]`]))),
    ...transformations(model),
  ];
});

const PUT = { change: 'add', mutator: 'put', fluent: 'withKeyValue', persistent: 'newWith' } as const;
const PUT_ALL = { change: 'add', mutator: 'putAll', persistent: 'newWithAll' } as const;
const PUT_PAIRS = { change: 'add', mutator: 'putAllPairs' } as const;
const REMOVE = { change: 'remove', mutator: 'remove', persistent: 'newWithout' } as const;

function changesOfKey(model: Model, key: unknown): Example[] {
  const { shape, entries, size, candidates, lastSample, valuesOf } = model;
  const held = valuesOf(key);
  const place = held.length > 0 ? entries.findIndex((entry) => equals(entry[0], key)) : size;
  const withValues = (values: Contents): Contents =>
    spliced<unknown>(
      entries,
      place,
      held.length,
      values.map((value) => [key, value]),
    );
  const previous = collectionOf(valuesShape(shape, 'mutable'), held);
  const batch = [lastSample, candidates[0], lastSample];
  return [
    ...[candidates[1], lastSample].flatMap((value) => {
      const index = entries.findIndex((entry) => matches(entry, [key, value]));
      const items = withValues([...held, value]);
      return [
        ...editExamples(model, { ...PUT, args: [key, value], items }),
        ...editExamples(model, { change: 'add', mutator: 'add', args: [[key, value]], items }),
        ...editExamples(model, {
          ...REMOVE,
          args: [key, value],
          items: index < 0 ? entries : spliced(entries, index, 1),
        }),
      ];
    }),
    ...[[], batch].flatMap((values) => {
      const kept = held.length > 0 ? held : values;
      return [
        ...editExamples(model, {
          ...PUT_ALL,
          args: [key, iterableOf(values)],
          items: withValues([...held, ...values]),
        }),
        call('withKeyMultiValues', key, ...values).changesFluently('add', withValues([...held, ...values])),
        call('replaceValues', key, iterableOf(values)).gives(previous).changes('replace', withValues(values)),
        call('getIfAbsentPutAll', key, values)
          .gives(collectionOf(valuesShape(shape), kept))
          .changes('add', withValues(kept)),
      ];
    }),
    call('removeAll', key).gives(previous).changes('remove', withValues([])),
    ...editExamples(model, { change: 'remove', persistent: 'newWithoutAll', args: [key], items: withValues([]) }),
  ];
}

function occurrencePuts({ plan, shape, entries, size, candidates, candidateKeys, lastSample }: Model): Example[] {
  if (KINDS[valuesShape(shape).kind].repeats !== 'counted') return [];
  const put = (key: unknown, value: unknown, count: number, added: Contents = []): Example =>
    call('putOccurrences', key, value, count).changes('add', [...entries, ...added]);
  const badCounts = [...BAD_COUNTS, Infinity, ...(size > 0 ? [Number.MAX_SAFE_INTEGER] : [])];
  return [candidateKeys[0], candidateKeys.at(-1)].flatMap((key) => [
    ...[candidates[0], lastSample].flatMap((value) =>
      [0, 3].map((count) => put(key, value, count, Array(count).fill([key, value]))),
    ),
    ...badCounts.map((bad) => put(key, lastSample, bad).throws('IllegalArgumentError')),
    ...(entries.some((entry) => equals(entry[0], key)) ? (plan.refused ?? []) : []).map((bad) =>
      put(key, bad, 2).throws('IllegalArgumentError'),
    ),
  ]);
}

export const multimapChanges: Clause = examples('puts and removes as its form allows', (model) => {
  const { plan, entries, candidateKeys, lastSample } = model;
  const batch = candidateKeys.map((key) => [key, lastSample]);
  const lastKey = candidateKeys.at(-1);
  return [
    ...[candidateKeys[0], candidateKeys[1], lastKey].flatMap((key) => changesOfKey(model, key)),
    ...[[], batch].flatMap((added) =>
      editExamples(model, { ...PUT_PAIRS, args: [iterableOf(added)], items: [...entries, ...added] }),
    ),
    ...editExamples(model, { ...PUT_PAIRS, args: [RECEIVER], items: [...entries, ...entries] }),
    ...refusedEditExamples(model, { ...PUT_PAIRS, args: [[...batch, 'no pair']] }),
    ...entries.slice(0, 1).flatMap(([key]) =>
      (plan.refused ?? []).flatMap((bad) => [
        ...refusedEditExamples(model, { ...PUT, args: [key, bad] }),
        ...refusedEditExamples(model, { ...PUT_ALL, args: [key, [lastSample, bad]] }),
        ...refusedEditExamples(model, {
          ...PUT_PAIRS,
          args: [
            [
              [lastKey, lastSample],
              [key, bad],
            ],
          ],
        }),
      ]),
    ),
    ...(plan.refusedKeys ?? []).flatMap((bad) => refusedEditExamples(model, { ...PUT, args: [bad, lastSample] })),
    ...occurrencePuts(model),
    call('clear').changes('remove', []),
  ];
});
