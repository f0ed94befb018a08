import type { KindName } from '@rich-collections/api';
import { isKeyedKind, isKindName, KINDS } from '../../values/kinds.js';
import { examples, scenario } from '../engine/clause.js';
import { call, RECEIVER } from '../engine/example.js';
import { matches, matchesInAnyOrder } from '../engine/expected.js';
import type { Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import {
  contentsAfterAdding,
  flippedIfNewestFirst,
  isKeyed,
  isMultimapShape,
  isPriorityQueue,
  reversed,
  valuesByKey,
  type Contents,
  type Shape,
} from '../engine/shape.js';
import type { TracedValue } from '../engine/traced-value.js';

function areEqual(shape: Shape, a: Contents, b: Contents): boolean {
  if (KINDS[shape.kind].orderCounts) return matches(a, b);
  const valueOrderCounts = shape.values !== undefined && KINDS[shape.values.kind].orderCounts;
  return valueOrderCounts ? matchesInAnyOrder(valuesByKey(a), valuesByKey(b)) : matchesInAnyOrder(a, b);
}

function emptied(copy: TracedValue): TracedValue {
  return copy.call('clear').andThen('that copy', copy);
}

/** Makes one of the library's own collections by adding `items`, in order, to an emptied conversion of the subject. */
type Builder = (receiver: TracedValue, items: Contents) => TracedValue;

function viaList(conversion: string): Builder {
  return (receiver, items) => emptied(receiver.call('toList')).call('withAll', items).call(conversion);
}

/** This package does not depend on the library's factories, so it reaches each kind through conversions. */
const BUILDERS: Record<KindName, Builder> = {
  list: viaList('toList'),
  set: viaList('toSet'),
  bag: viaList('toBag'),
  stack: viaList('toStack'),
  map: (receiver, items) => emptied(receiver.call('toMap', String, String)).call('withAllKeyValues', items),
  multimap(receiver, items) {
    const copy = emptied(receiver.call('toMutable'));
    return copy.call('putAllPairs', items).andThen('that copy', copy);
  },
  lazy: viaList('asLazy'),
};

/** The kinds that hold elements without keys. The same contents can be put in any of them. */
const UNKEYED_KINDS = Object.keys(KINDS)
  .filter(isKindName)
  .filter((kind) => KINDS[kind].holdsContents && !isKeyedKind(kind));

/** One of the library's own mutable collections with those contents. */
function libraryCollectionOf(receiver: TracedValue, shape: Shape, contents: Contents): unknown {
  return BUILDERS[shape.kind](receiver, flippedIfNewestFirst(shape, contents)).value;
}

/** The contents themselves, in reverse, and with one small difference or another. */
function variations({ shape, contents, entries, candidates, candidateKeys }: Model): Contents[] {
  const [key, value] = entries.at(-1) ?? [candidateKeys[0], candidates[0]];
  const lasts = isKeyed(shape)
    ? [...candidates.map((other) => [key, other]), ...candidateKeys.map((other) => [other, value])]
    : candidates;
  const front = contents.slice(0, -1);
  return [contents, reversed(contents), front, ...lasts.map((last) => [...front, last])];
}

export const equality: Clause = scenario(
  'equals any collection of its kind with its contents',
  ({ receiver }, model) => {
    const { plan, shape, contents } = model;
    const code = receiver.call('hashCode').value;
    receiver.observing('the type of its hashCode()', typeof code).is('number');
    const compare = (other: unknown, isEqual: boolean): void => {
      const forward = receiver.call('equals', other).is(isEqual);
      const backward = forward.observing('that argument', other);
      backward.call('equals', receiver.value).is(isEqual);
      if (isEqual) backward.call('hashCode').is(code);
    };
    for (const variation of variations(model)) {
      const held = contentsAfterAdding(shape, variation);
      const isEqual = areEqual(shape, contents, held);
      // An ordinary list would not sort the elements itself.
      const copy = libraryCollectionOf(receiver, shape, isPriorityQueue(shape) ? held : variation);
      compare(copy, isEqual);
      compare(receiver.observing('a copy', copy).call('toImmutable').value, isEqual);
      const peer = plan.peer?.(variation);
      if (peer !== undefined) compare(peer, isEqual);
    }
    for (const other of [undefined, null, 0, 'list', {}, [...contents]]) receiver.call('equals', other).is(false);
    if (isMultimapShape(shape)) return compare(receiver.call('toMap').value, false);
    receiver.call('equals', receiver.call('asLazy').value).is(false);
    for (const kind of UNKEYED_KINDS) {
      if (kind !== shape.kind) compare(libraryCollectionOf(receiver, { kind }, contents), false);
    }
  },
);

export const copies: Clause = examples('makes copies and snapshots', ({ plan, shape, contents, own }) => {
  const snapshot = call('toImmutable').gives(own(contents, 'immutable'));
  const equalsItself = call('equals', RECEIVER).gives(true);
  // Even if its form is immutable, it has no `newWith`, and so cannot be its own snapshot.
  if (plan.readOnly === true) return [snapshot, equalsItself];
  if (shape.form === 'immutable') return [call('toImmutable').gives(RECEIVER), equalsItself];
  return [
    snapshot,
    equalsItself,
    call('newEmpty').gives(own([], 'mutable')),
    call('clone').gives(own(contents, shape.form === 'fixedSize' ? 'fixedSize' : 'mutable')),
  ];
});

export const snapshots: Clause = scenario('leaves its snapshots alone', ({ receiver, disturb }, { contents, own }) => {
  if (disturb === undefined || contents.length === 0) return;
  const snapshot = receiver.call('toImmutable');
  const clone = receiver.has('clone') ? receiver.call('clone') : undefined;
  disturb();
  snapshot.andThen('that snapshot after a change to the original', snapshot).is(own(contents, 'immutable'));
  clone?.andThen('that clone after a change to the original', clone).is(own(contents, 'mutable'));
});
