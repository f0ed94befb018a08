/** What lists, sets and bags share: `MutableOps` and `ImmutableOps`. */
import { examples, scenario } from '../engine/clause.js';
import { among, call, RECEIVER, several, type Example } from '../engine/example.js';
import { matches, sameInstance } from '../engine/expected.js';
import { always, ignore, never, type Model } from '../engine/model.js';
import type { Change, Clause } from '../engine/plan.js';
import { arranged, isAmong, isMapShape, not, withoutFirst, type Contents } from '../engine/shape.js';

/** One change, by each of the names it goes under. */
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
export function derived({ shape, contents, own }: Model, items: Contents): unknown {
  return matches(arranged(shape, items), contents) ? RECEIVER : own(items);
}

/** The examples for an edit. On an immutable collection, those of mutators check that they are absent. */
export function editing(model: Model, { change, args, items, mutator, fluent, persistent }: Edit): Example[] {
  const isResized = arranged(model.shape, items).length !== model.size;
  const all = [
    mutator !== undefined &&
      call(mutator, ...args)
        .gives(isResized)
        .changes(change, items),
    fluent !== undefined && call(fluent, ...args).chains(change, items),
    persistent !== undefined &&
      model.shape.form === 'immutable' &&
      call(persistent, ...args).gives(derived(model, items)),
  ];
  return all.filter((example) => example !== false);
}

/** The examples for an edit that must be refused for its arguments. */
export function refusing(model: Model, edit: Omit<Edit, 'items'>): Example[] {
  return editing(model, { ...edit, items: model.contents }).map((example) => example.throws('IllegalArgumentError'));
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

function edits({ shape: { alias }, elements, candidates, spare }: Model): Edit[] {
  const batch = [spare, candidates[0], spare];
  return [
    ...candidates.flatMap((value) => [
      { ...ADD, args: [value], items: [...elements, value] },
      { ...REMOVE, args: [alias ? alias(value) : value], items: withoutFirst(elements, value) },
    ]),
    ...(alias ? elements.slice(0, 1).map((held) => ({ ...ADD, args: [alias(held)], items: [...elements, held] })) : []),
    { change: 'add', fluent: 'with', args: batch, items: [...elements, ...batch] },
    ...[[], batch].map((added) => ({ ...ADD_ALL, args: [several(added)], items: [...elements, ...added] })),
    ...[[], [spare], [candidates[1], spare]].flatMap((values) => {
      const args = [among(alias ? values.map(alias) : values)];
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
  const { plan, elements, each, size, spare, isEvenSample } = model;
  // An empty sorted collection has nothing to compare a value with.
  const refused = size > 0 ? (plan.refused ?? []) : [];
  return [
    ...edits(model).flatMap((edit) => editing(model, edit)),
    ...refused.flatMap((bad) => [
      ...refusing(model, { ...ADD, args: [bad] }),
      ...refusing(model, { ...ADD_ALL, args: [[spare, bad]] }),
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

/** What a draft can do is checked by a suite of its own; this is how it begins and ends. */
export const drafts: Clause = scenario('lends drafts', ({ probe }, { shape, contents, own, spare, candidateKeys }) => {
  probe.call('withMutations', ignore).is(sameInstance(probe.value, 'the receiver itself'));
  probe.call('withMutations', 'no function').throws('IllegalArgumentError', 'no function');
  const error = new Error('An edit that fails');
  for (const fails of [false, true]) {
    let draft = probe;
    const clearAndKeep = (...args: unknown[]): void => {
      probe.aside('how many arguments withMutations passed', args.length).is(1);
      draft = probe.aside('its draft', args[0]).is(own(contents, 'mutable'));
      draft.call('clear').is(undefined);
      if (fails) throw error;
    };
    const result = probe.call('withMutations', clearAndKeep);
    if (fails) result.passesOn(error);
    else result.is(own([]));
    const closed = result.andThen('its draft', draft);
    closed.call('size').throws('IllegalStateError');
    closed.call('toArray').throws('IllegalStateError');
    closed.call('clear').throws('IllegalStateError');
    closed.call('add', isMapShape(shape) ? [candidateKeys[0], spare] : spare).throws('IllegalStateError');
    result.andThen('the receiver', probe).is(own(contents));
  }
});
