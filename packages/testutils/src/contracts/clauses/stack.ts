import { examples } from '../engine/clause.js';
import { call, RECEIVER, type Example } from '../engine/example.js';
import { pairOf } from '../engine/expected.js';
import type { Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct } from '../engine/shape.js';
import { BAD_COUNTS } from './ordered.js';

/** `example`, or the error for a stack that has fewer than `depth` elements. */
function needing({ size }: Model, depth: number, example: Example): Example {
  return depth <= size ? example : example.throws(size === 0 ? 'EmptyStackError' : 'IllegalArgumentError');
}

/** The example that `write` gives for each of some good counts, and its refusal of the bad ones. */
function forCounts(model: Model, write: (count: number) => Example): Example[] {
  return [
    ...distinct([0, 1, 2, model.size, model.size + 1]).map((count) => needing(model, count, write(count))),
    ...BAD_COUNTS.map((bad) => write(bad).throws('IllegalArgumentError', bad)),
  ];
}

export const stackReading: Clause = examples('peeks', (model) => {
  const { elements, result } = model;
  return [
    call('top').gives(elements[0]),
    needing(model, 1, call('peek').gives(elements[0])),
    ...forCounts(model, (count) => call('peek', count).gives(result('list', elements.slice(0, count)))),
    ...[...elements, undefined].map((element, depth) =>
      needing(model, depth + 1, call('peekAt', depth).gives(element)),
    ),
    ...BAD_COUNTS.map((bad) => call('peekAt', bad).throws('IllegalArgumentError', bad)),
  ];
});

export const stackChanges: Clause = examples('pushes and pops as its form allows', (model) => {
  const { plan, shape, elements, spare, own, result } = model;
  const [top, ...below] = elements;
  const refusals = (plan.refused ?? []).map((bad) => call('push', bad).throws('IllegalArgumentError'));
  const clear = call('clear').changes('remove', []);
  if (shape.form === 'immutable') {
    return [
      call('push', spare).gives(own([spare, ...elements])),
      needing(model, 1, call('pop').gives(own(below))),
      needing(model, 1, call('peekAndPop').gives(pairOf(top, own(below)))),
      ...forCounts(model, (count) => call('pop', count).gives(count === 0 ? RECEIVER : own(elements.slice(count)))),
      ...refusals,
      clear,
    ];
  }
  return [
    call('push', spare).changes('add', [spare, ...elements]),
    needing(model, 1, call('pop').gives(top).changes('remove', below)),
    ...forCounts(model, (count) =>
      call('pop', count)
        .gives(result('list', elements.slice(0, count)))
        .changes('remove', elements.slice(count)),
    ),
    ...refusals.map((example) => example.changes('add')),
    clear,
  ];
});
