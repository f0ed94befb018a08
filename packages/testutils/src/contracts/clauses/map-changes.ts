import { examples } from '../engine/clause.js';
import { call, PARAMETER, RECEIVER, several, type Example } from '../engine/example.js';
import { always, never, type Model } from '../engine/model.js';
import type { Change, Clause } from '../engine/plan.js';
import { arranged, asEntries, distinct, isAmong, keyOf, valueOf, type Contents, type Entry } from '../engine/shape.js';
import { derived, editing } from './collection.js';

/** States the effect of putting some entries on calls that do so, for a mutator, a `with…` or a `newWith…` method. */
interface Putting {
  mutator(example: Example): Example;
  fluent(example: Example): Example;
  persistent(example: Example): Example[];
}

function putting(model: Model, added: readonly Entry[], isRefused: boolean = false): Putting {
  const { plan, shape, entries, size } = model;
  const items = isRefused ? entries : asEntries(arranged(shape, [...entries, ...added]));
  const change: Change = added.map(keyOf).every(isAmong(entries.map(keyOf))) ? 'replace' : 'add';
  const clashes = plan.uniqueValues === true && size > 0 && distinct(items, valueOf).length < items.length;
  const checked = (example: Example): Example =>
    isRefused || clashes ? example.throws('IllegalArgumentError') : example;
  return {
    mutator: (example) => checked(example.changes(change, items)),
    fluent: (example) => checked(example.chains(change, items)),
    persistent: (example) => (shape.form === 'immutable' ? [checked(example.gives(derived(model, items)))] : []),
  };
}

function puts({ mutator, fluent, persistent }: Putting, [key, value]: Entry, previous?: unknown): Example[] {
  return [
    mutator(call('put', key, value).gives(previous)),
    mutator(call('putPair', [key, value]).gives(previous)),
    mutator(call('add', [key, value]).gives(previous)),
    fluent(call('withKeyValue', key, value)),
    ...persistent(call('newWithKeyValue', key, value)),
  ];
}

function bulkPuts({ mutator, fluent, persistent }: Putting, entries: unknown): Example[] {
  return [
    mutator(call('putAll', entries)),
    fluent(call('withAllKeyValues', entries)),
    ...persistent(call('newWithAllKeyValues', entries)),
  ];
}

function changesOfKey(model: Model, sample: unknown): Example[] {
  const { shape, spare, candidates, valuesOf } = model;
  const found = valuesOf(sample);
  const isPresent = found.length > 0;
  // A present key stays as it is when it is reached through an alias.
  const key = isPresent && shape.alias ? shape.alias(sample) : sample;
  const kept = isPresent ? found[0] : spare;
  const supply = (): unknown => spare;
  const initial = (): unknown => candidates[0];
  const update = (value: unknown): unknown =>
    model.sampleIndex(value) === model.sampleIndex(isPresent ? kept : initial()) ? spare : value;
  const updateWith = (value: unknown, parameter: unknown): unknown => (parameter === PARAMETER ? update(value) : value);
  const [replacing, keeping] = [putting(model, [[sample, spare]]), putting(model, [[sample, kept]])];
  const ifAbsent = (args: Contents): Contents[] => (isPresent ? [] : [args]);
  return [
    ...puts(replacing, [key, spare], found[0]),
    ...puts(putting(model, [[sample, candidates[0]]]), [key, candidates[0]], found[0]),
    ...[
      call('getIfAbsentPut', key, spare),
      call('getIfAbsentPutBy', key, supply).calls(ifAbsent([])),
      call('getIfAbsentPutWith', key, supply, PARAMETER).calls(ifAbsent([PARAMETER])),
      call('getIfAbsentPutWithKey', key, supply).calls(ifAbsent([key])),
    ].map((example) => keeping.mutator(example.gives(kept))),
    replacing.mutator(call('updateValue', key, initial, update).gives(spare).calls(ifAbsent([]))),
    replacing.mutator(call('updateValueWith', key, initial, updateWith, PARAMETER).gives(spare).calls(ifAbsent([]))),
    ...replacing.persistent(call('newWithUpdatedValue', key, initial, update).calls(ifAbsent([]))),
  ];
}

function removals(model: Model): Example[] {
  const {
    shape: { alias = (key: unknown): unknown => key },
    entries,
    size,
    candidateKeys,
    valuesOf,
    keyIndex,
  } = model;
  const without = (keys: Contents): Contents => entries.filter(([key]) => !isAmong(keys)(key));
  const hasEvenKey = (key: unknown): boolean => keyIndex(key) % 2 === 0;
  const [one, all] = [
    { fluent: 'withoutKey', persistent: 'newWithoutKey' },
    { mutator: 'removeAllKeys', fluent: 'withoutAllKeys', persistent: 'newWithoutAllKeys' },
  ];
  return [
    ...candidateKeys.flatMap((key) => [
      call('removeKey', alias(key))
        .gives(valuesOf(key)[0])
        .changes('remove', without([key])),
      ...editing(model, { ...one, change: 'remove', args: [alias(key)], items: without([key]) }),
    ]),
    ...[[], candidateKeys.slice(-1), candidateKeys.slice(1)].flatMap((keys) =>
      editing(model, { ...all, change: 'remove', args: [several(keys.map(alias))], items: without(keys) }),
    ),
    ...[hasEvenKey, always, never].map((predicate) => {
      const kept = entries.filter(([key]) => !predicate(key));
      return call('removeIf', predicate)
        .gives(kept.length < size)
        .changes('remove', kept)
        .traverses(entries);
    }),
    call('clear').changes('remove', []),
  ];
}

function refusals(model: Model): Example[] {
  const { plan, entries, spare, candidateKeys } = model;
  // An empty sorted map has nothing to compare a key with.
  if (entries.length === 0) return [];
  const [[heldKey]] = entries;
  const good: Entry = [heldKey, spare];
  const bad = [
    ...(plan.refusedKeys ?? []).map((key): Entry => [key, spare]),
    ...(plan.refused ?? []).flatMap((value) => [heldKey, candidateKeys.at(-1)].map((key): Entry => [key, value])),
  ];
  const malformed = putting(model, [good], true);
  return [
    ...bad.flatMap((entry) => {
      const refused = putting(model, [entry], true);
      return [...puts(refused, entry), ...bulkPuts(refused, [good, entry])];
    }),
    ...bulkPuts(malformed, [good, 'no pair']),
    ...(plan.shape.form === 'unmodifiable' ? [] : [malformed.mutator(call('putPair', [heldKey]))]),
  ];
}

export const mapChanges: Clause = examples('puts and removes as its form allows', (model) => {
  const { entries, candidates, candidateKeys, spare } = model;
  const [firstKey, lastKey] = [candidateKeys[0], candidateKeys.at(-1)];
  const batches: Entry[][] = [
    [],
    [[firstKey, spare]],
    [
      [firstKey, candidates[0]],
      [lastKey, spare],
    ],
  ];
  return [
    ...[firstKey, lastKey].flatMap((key) => changesOfKey(model, key)),
    ...batches.flatMap((batch) => bulkPuts(putting(model, batch), several(batch))),
    ...bulkPuts(putting(model, batches[2]), new Map(batches[2])),
    ...bulkPuts(putting(model, entries), RECEIVER),
    ...removals(model),
    ...refusals(model),
  ];
});
