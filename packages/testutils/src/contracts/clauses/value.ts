import { examples, scenario } from '../engine/clause.js';
import { call, RECEIVER } from '../engine/example.js';
import { matches, matchesInAnyOrder } from '../engine/expected.js';
import type { Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import type { Probe } from '../engine/probe.js';
import { arranged, isKeyed, reversed, valuesByKey, type Contents, type Shape } from '../engine/shape.js';

const COPY_METHODS = { list: 'toList', set: 'toSet', bag: 'toBag', stack: 'toStack' };

function areEqual(shape: Shape, a: Contents, b: Contents): boolean {
  if (shape.kind === 'list' || shape.kind === 'stack') return matches(a, b);
  return shape.values?.kind === 'list' ? matchesInAnyOrder(valuesByKey(a), valuesByKey(b)) : matchesInAnyOrder(a, b);
}

/** One of the library's own mutable collections with those contents, reached by converting the subject. */
function ordinary(probe: Probe, { kind }: Shape, contents: Contents): unknown {
  const emptied = (copy: Probe): Probe => copy.call('clear').andThen('that copy', copy);
  if (kind === 'map') return emptied(probe.call('toMap', String, String)).call('withAllKeyValues', contents).value;
  if (kind === 'multimap') {
    const copy = emptied(probe.call('toMutable'));
    return copy.call('putAllPairs', contents).andThen('that copy', copy).value;
  }
  const list = emptied(probe.call('toList')).call('withAll', kind === 'stack' ? reversed(contents) : contents);
  return list.call(kind === 'lazy' ? 'asLazy' : COPY_METHODS[kind]).value;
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

export const equality: Clause = scenario('equals any collection of its kind with its contents', ({ probe }, model) => {
  const { plan, shape, contents } = model;
  const code = probe.call('hashCode').value;
  probe.aside('the type of its hashCode()', typeof code).is('number');
  const compare = (other: unknown, isEqual: boolean): void => {
    const forward = probe.call('equals', other).is(isEqual);
    const backward = forward.aside('that argument', other);
    backward.call('equals', probe.value).is(isEqual);
    if (isEqual) backward.call('hashCode').is(code);
  };
  for (const variation of variations(model)) {
    const isEqual = areEqual(shape, contents, arranged(shape, variation));
    const copy = ordinary(probe, shape, variation);
    compare(copy, isEqual);
    compare(probe.aside('a copy', copy).call('toImmutable').value, isEqual);
    const peer = plan.peer?.(variation);
    if (peer !== undefined) compare(peer, isEqual);
  }
  for (const other of [undefined, null, 0, 'list', {}, [...contents]]) probe.call('equals', other).is(false);
  if (shape.kind === 'multimap') return compare(probe.call('toMap').value, false);
  probe.call('equals', probe.call('asLazy').value).is(false);
  for (const kind of ['list', 'set', 'bag', 'stack'] as const) {
    if (kind !== shape.kind) compare(ordinary(probe, { kind }, contents), false);
  }
});

export const copies: Clause = examples('makes copies and snapshots', ({ plan, shape, contents, own }) => {
  if (shape.form === 'immutable') return [call('toImmutable').gives(RECEIVER), call('equals', RECEIVER).gives(true)];
  const snapshot = call('toImmutable').gives(own(contents, 'immutable'));
  if (plan.readOnly === true) return [snapshot];
  return [
    snapshot,
    call('equals', RECEIVER).gives(true),
    call('newEmpty').gives(own([], 'mutable')),
    call('clone').gives(own(contents, shape.form === 'fixedSize' ? 'fixedSize' : 'mutable')),
  ];
});

export const snapshots: Clause = scenario('leaves its snapshots alone', ({ probe, disturb }, { contents, own }) => {
  if (disturb === undefined || contents.length === 0) return;
  const snapshot = probe.call('toImmutable');
  const clone = probe.has('clone') ? probe.call('clone') : undefined;
  disturb();
  snapshot.andThen('that snapshot after a change to the original', snapshot).is(own(contents, 'immutable'));
  clone?.andThen('that clone after a change to the original', clone).is(own(contents, 'mutable'));
});
