/** What lists, sets and bags share: `MutableOps` and `ImmutableOps`. */
import { examples, scenario } from '../engine/clause.js';
import { call, iterableOf, RECEIVER, unorderedIterableOf, type Example } from '../engine/example.js';
import { matches, sameInstance } from '../engine/expected.js';
import { always, ignore, never, type Model } from '../engine/model.js';
import type { Change, Clause } from '../engine/plan.js';
import { contentsAfterAdding, isAmong, isMapShape, not, withoutFirst, type Contents } from '../engine/shape.js';

/** One change, with the names of the methods that make it: such as `add`, `with` and `newWith`. */
export interface Edit {
  readonly change: Change;
  readonly args: Contents;
  /** The contents afterwards. */
  readonly items: Contents;
  /** The mutator that tells whether it changed anything. */
  readonly mutator?: string;
  readonly fluent?: string;
  readonly persistent?: string;
}

/** What a `newWith…` method gives: a collection of `items`, which is the receiver itself if nothing has changed. */
export function newWithResult({ shape, contents, own }: Model, items: Contents): unknown {
  return matches(contentsAfterAdding(shape, items), contents) ? RECEIVER : own(items);
}

/**
 * The examples for an edit. On an immutable collection, the examples for mutators check that those methods are absent.
 */
export function editExamples(model: Model, { change, args, items, mutator, fluent, persistent }: Edit): Example[] {
  const isResized = contentsAfterAdding(model.shape, items).length !== model.size;
  const all = [
    mutator !== undefined &&
      call(mutator, ...args)
        .gives(isResized)
        .changes(change, items),
    fluent !== undefined && call(fluent, ...args).changesFluently(change, items),
    persistent !== undefined &&
      model.shape.form === 'immutable' &&
      call(persistent, ...args).gives(newWithResult(model, items)),
  ];
  return all.filter((example) => example !== false);
}

/** The examples for an edit that must be refused for its arguments. */
export function refusedEditExamples(model: Model, edit: Omit<Edit, 'items'>): Example[] {
  return editExamples(model, { ...edit, items: model.contents }).map((example) =>
    example.throws('IllegalArgumentError'),
  );
}

const ADD = { change: 'add', mutator: 'add', fluent: 'with', persistent: 'newWith' } as const;
const ADD_ALL = { change: 'add', mutator: 'addAll', fluent: 'withAll', persistent: 'newWithAll' } as const;
const REMOVE = { change: 'remove', mutator: 'remove', fluent: 'without', persistent: 'newWithout' } as const;
const REMOVE_ALL = {
  change: 'remove',
  mutator: 'removeAll',
  fluent: 'withoutAll',
  persistent: 'newWithoutAll',
} as const;
const RETAIN_ALL = { change: 'remove', mutator: 'retainAll' } as const;

function edits({ shape: { alias }, elements, candidates, lastSample }: Model): Edit[] {
  const batch = [lastSample, candidates[0], lastSample];
  return [
    ...candidates.flatMap((value) => [
      { ...ADD, args: [value], items: [...elements, value] },
      { ...REMOVE, args: [alias ? alias(value) : value], items: withoutFirst(elements, value) },
    ]),
    ...(alias ? elements.slice(0, 1).map((held) => ({ ...ADD, args: [alias(held)], items: [...elements, held] })) : []),
    { change: 'add', fluent: 'with', args: batch, items: [...elements, ...batch] },
    ...[[], batch].map((added) => ({ ...ADD_ALL, args: [iterableOf(added)], items: [...elements, ...added] })),
    ...[[], [lastSample], [candidates[1], lastSample]].flatMap((values) => {
      const args = [unorderedIterableOf(alias ? values.map(alias) : values)];
      return [
        { ...REMOVE_ALL, args, items: elements.filter(not(isAmong(values))) },
        { ...RETAIN_ALL, args, items: elements.filter(isAmong(values)) },
      ];
    }),
    { ...ADD_ALL, args: [RECEIVER], items: [...elements, ...elements] },
    { ...REMOVE_ALL, args: [RECEIVER], items: [] },
    { ...RETAIN_ALL, args: [RECEIVER], items: elements },
  ];
}

export const collectionChanges: Clause = examples('adds and removes as its form allows', (model) => {
  const { plan, elements, each, size, lastSample, isEvenSample } = model;
  // An empty sorted collection has nothing to compare a value with.
  const refused = size > 0 ? (plan.refused ?? []) : [];
  return [
    ...edits(model).flatMap((edit) => editExamples(model, edit)),
    ...refused.flatMap((bad) => [
      ...refusedEditExamples(model, { ...ADD, args: [bad] }),
      ...refusedEditExamples(model, { ...ADD_ALL, args: [[lastSample, bad]] }),
    ]),
    ...[isEvenSample, always, never].map((predicate) => {
      const kept = elements.filter(not(predicate));
      return call('removeIf', predicate)
        .gives(kept.length < size)
        .changes('remove', kept)
        .traverses(each)
        .alsoWith();
    }),
    call('clear').changes('remove', []),
  ];
});

/** Checks how a draft is opened and closed. Its methods are checked by the suite for the draft as a view. */
export const drafts: Clause = scenario(
  'opens and closes drafts',
  ({ receiver }, { shape, contents, own, lastSample, candidateKeys }) => {
    receiver.call('withMutations', ignore).is(sameInstance(receiver.value, 'the receiver itself'));
    receiver.call('withMutations', 'no function').throws('IllegalArgumentError', 'no function');
    const error = new Error('An edit that fails');
    for (const fails of [false, true]) {
      let draft = receiver;
      const clearAndKeep = (...args: unknown[]): void => {
        receiver.observing('how many arguments withMutations passed', args.length).is(1);
        draft = receiver.observing('its draft', args[0]).is(own(contents, 'mutable'));
        draft.call('clear').is(undefined);
        if (fails) throw error;
      };
      const result = receiver.call('withMutations', clearAndKeep);
      if (fails) result.rethrows(error);
      else result.is(own([]));
      const closed = result.andThen('its draft', draft);
      closed.call('size').throws('IllegalStateError');
      closed.call('toArray').throws('IllegalStateError');
      closed.call('clear').throws('IllegalStateError');
      closed.call('add', isMapShape(shape) ? [candidateKeys[0], lastSample] : lastSample).throws('IllegalStateError');
      result.andThen('the receiver', receiver).is(own(contents));
    }
  },
);
