import { examples } from '../engine/clause.js';
import type { Callback } from '../engine/example-run.js';
import { call, iterableOf, PARAMETER, RECEIVER, type Example } from '../engine/example.js';
import { always, never, type Calls, type Model } from '../engine/model.js';
import type { Change, Clause } from '../engine/plan.js';
import {
  asEntries,
  contentsAfterAdding,
  distinct,
  indexIn,
  isAmong,
  keyOf,
  valueOf,
  type Contents,
  type Entry,
} from '../engine/shape.js';
import { editExamples, newWithResult } from './collection.js';

/** Adds the expected effect of putting some entries to an example of a mutator, a `with…` or a `newWith…` method. */
interface Putting {
  mutator(example: Example): Example;
  fluent(example: Example): Example;
  persistent(example: Example): Example[];
}

function putting(model: Model, added: readonly Entry[], isRefused: boolean = false): Putting {
  const { plan, shape, entries, size } = model;
  const items = isRefused ? entries : asEntries(contentsAfterAdding(shape, [...entries, ...added]));
  const change: Change = added.map(keyOf).every(isAmong(entries.map(keyOf))) ? 'replace' : 'add';
  const clashes = plan.uniqueValues === true && size > 0 && distinct(items, valueOf).length < items.length;
  const checked = (example: Example): Example =>
    isRefused || clashes ? example.throws('IllegalArgumentError') : example;
  return {
    mutator: (example) => checked(example.changes(change, items)),
    fluent: (example) => checked(example.changesFluently(change, items)),
    persistent: (example) => (shape.form === 'immutable' ? [checked(example.gives(newWithResult(model, items)))] : []),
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

function merges({ mutator, persistent }: Putting, entries: unknown, merge: Callback, calls?: Calls): Example[] {
  const merging = (method: string): Example =>
    calls ? call(method, entries, merge).calls(calls) : call(method, entries, merge);
  return [mutator(merging('mergeAll')), ...persistent(merging('newWithAllMerged'))];
}

const takeIncoming = (_old: unknown, incoming: unknown): unknown => incoming;
const keepOld = (old: unknown, _incoming: unknown): unknown => old;

function bulkPuts(effect: Putting, entries: unknown): Example[] {
  const { mutator, fluent, persistent } = effect;
  return [
    ...merges(effect, entries, takeIncoming),
    mutator(call('putAll', entries)),
    fluent(call('withAllKeyValues', entries)),
    ...persistent(call('newWithAllKeyValues', entries)),
  ];
}

function changesOfKey(model: Model, sample: unknown): Example[] {
  const { shape, lastSample, candidates, valuesOf } = model;
  const found = valuesOf(sample);
  const isPresent = found.length > 0;
  // Putting through an alias must keep the key that is already stored.
  const key = isPresent && shape.alias ? shape.alias(sample) : sample;
  const kept = isPresent ? found[0] : lastSample;
  const supply = (): unknown => lastSample;
  const initial = (): unknown => candidates[0];
  const update = (value: unknown): unknown =>
    model.sampleIndex(value) === model.sampleIndex(isPresent ? kept : initial()) ? lastSample : value;
  const updateWith = (value: unknown, parameter: unknown): unknown => (parameter === PARAMETER ? update(value) : value);
  const [replacing, keeping] = [putting(model, [[sample, lastSample]]), putting(model, [[sample, kept]])];
  const ifAbsent = (args: Contents): Contents[] => (isPresent ? [] : [args]);
  return [
    ...puts(replacing, [key, lastSample], found[0]),
    ...puts(putting(model, [[sample, candidates[0]]]), [key, candidates[0]], found[0]),
    ...[
      call('getIfAbsentPut', key, lastSample),
      call('getIfAbsentPutBy', key, supply).calls(ifAbsent([])),
      call('getIfAbsentPutWith', key, supply, PARAMETER).calls(ifAbsent([PARAMETER])),
      call('getIfAbsentPutWithKey', key, supply).calls(ifAbsent([key])),
    ].map((example) => keeping.mutator(example.gives(kept))),
    replacing.mutator(call('updateValue', key, initial, update).gives(lastSample).calls(ifAbsent([]))),
    replacing.mutator(
      call('updateValueWith', key, initial, updateWith, PARAMETER).gives(lastSample).calls(ifAbsent([])),
    ),
    ...replacing.persistent(call('newWithUpdatedValue', key, initial, update).calls(ifAbsent([]))),
    ...putting(model, isPresent ? [[sample, lastSample]] : []).persistent(
      call('newWithUpdatedValueIfPresent', key, update).calls(isPresent ? [found] : []),
    ),
    // The second entry meets what the first has left.
    ...merges(
      keeping,
      iterableOf([
        [key, lastSample],
        [key, candidates[0]],
      ]),
      keepOld,
      [...(isPresent ? [[kept, lastSample]] : []), [kept, candidates[0]]],
    ),
  ];
}

function valueUpdates(model: Model): Example[] {
  const { plan, entries, elements, size, lastSample } = model;
  const update = (values: Contents, isRefused: boolean = false): Example => {
    const updated = entries.map(([key], index): Entry => [key, values[index]]);
    const newValue = (key: unknown): unknown => values[indexIn(entries.map(keyOf), key)];
    return putting(model, updated, isRefused).mutator(call('updateValues', newValue).traverses(entries));
  };
  const ending = (last: unknown): Contents => [...elements.slice(1), last];
  return [
    // In the second, each key takes the value of the next, which a BiMap must allow.
    ...[elements, ending(elements[0]), ending(lastSample), elements.map(() => lastSample)].map((each) => update(each)),
    ...(size > 0 ? (plan.refused ?? []) : []).map((bad) => update(ending(bad), true)),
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
      ...editExamples(model, { ...one, change: 'remove', args: [alias(key)], items: without([key]) }),
    ]),
    ...[[], candidateKeys.slice(-1), candidateKeys.slice(1)].flatMap((keys) =>
      editExamples(model, { ...all, change: 'remove', args: [iterableOf(keys.map(alias))], items: without(keys) }),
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
  const { plan, entries, lastSample, candidateKeys } = model;
  // An empty sorted map has nothing to compare a key with.
  if (entries.length === 0) return [];
  const [[heldKey]] = entries;
  const good: Entry = [heldKey, lastSample];
  const bad = [
    ...(plan.refusedKeys ?? []).map((key): Entry => [key, lastSample]),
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
  const { entries, candidates, candidateKeys, lastSample } = model;
  const [firstKey, lastKey] = [candidateKeys[0], candidateKeys.at(-1)];
  const batches: Entry[][] = [
    [],
    [[firstKey, lastSample]],
    [
      [firstKey, candidates[0]],
      [lastKey, lastSample],
    ],
  ];
  return [
    ...[firstKey, lastKey].flatMap((key) => changesOfKey(model, key)),
    ...batches.flatMap((batch) => bulkPuts(putting(model, batch), iterableOf(batch))),
    ...bulkPuts(putting(model, batches[2]), new Map(batches[2])),
    ...bulkPuts(putting(model, entries), RECEIVER),
    ...valueUpdates(model),
    ...removals(model),
    ...refusals(model),
  ];
});
