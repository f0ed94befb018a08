import { examples } from '../engine/clause.js';
import { call, RECEIVER, type Example } from '../engine/example.js';
import { pairOf } from '../engine/expected.js';
import type { Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct } from '../engine/shape.js';
import { BAD_COUNTS } from './ordered.js';

/** `example` if the stack has at least `depth` elements. Otherwise the same call, expected to throw. */
function requiringDepth({ size }: Model, depth: number, example: Example): Example {
  return depth <= size ? example : example.throws(size === 0 ? 'EmptyStackError' : 'IllegalArgumentError');
}

/** The examples that `write` gives for some valid counts, and the same calls with invalid counts, expected to throw. */
function forCounts(model: Model, write: (count: number) => Example): Example[] {
  return [
    ...distinct([0, 1, 2, model.size, model.size + 1]).map((count) => requiringDepth(model, count, write(count))),
    ...BAD_COUNTS.map((bad) => write(bad).throws('IllegalArgumentError', bad)),
  ];
}

export const stackReading: Clause = examples('peeks', (model) => {
  const { elements, result } = model;
  return [
    call('top').gives(elements[0]),
    requiringDepth(model, 1, call('peek').gives(elements[0])),
    ...forCounts(model, (count) => call('peek', count).gives(result('list', elements.slice(0, count)))),
    ...[...elements, undefined].map((element, depth) =>
      requiringDepth(model, depth + 1, call('peekAt', depth).gives(element)),
    ),
    ...BAD_COUNTS.map((bad) => call('peekAt', bad).throws('IllegalArgumentError', bad)),
  ];
});

export const stackChanges: Clause = examples('pushes and pops as its form allows', (model) => {
  const { plan, shape, elements, lastSample, own, result } = model;
  const [top, ...below] = elements;
  const refusals = (plan.refused ?? []).map((bad) => call('push', bad).throws('IllegalArgumentError'));
  const clear = call('clear').changes('remove', []);
  if (shape.form === 'immutable') {
    return [
      call('push', lastSample).gives(own([lastSample, ...elements])),
      requiringDepth(model, 1, call('pop').gives(own(below))),
      requiringDepth(model, 1, call('peekAndPop').gives(pairOf(top, own(below)))),
      ...forCounts(model, (count) => call('pop', count).gives(count === 0 ? RECEIVER : own(elements.slice(count)))),
      ...refusals,
      clear,
    ];
  }
  return [
    call('push', lastSample).changes('add', [lastSample, ...elements]),
    requiringDepth(model, 1, call('pop').gives(top).changes('remove', below)),
    ...forCounts(model, (count) =>
      call('pop', count)
        .gives(result('list', elements.slice(0, count)))
        .changes('remove', elements.slice(count)),
    ),
    ...refusals.map((example) => example.changes('add')),
    clear,
  ];
});
