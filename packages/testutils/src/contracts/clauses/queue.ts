/** What deques and priority queues add to a list. */
import { examples } from '../engine/clause.js';
import { call, type Example } from '../engine/example.js';
import type { Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import type { Contents } from '../engine/shape.js';

function removalsAt(end: 'First' | 'Last', { size }: Model, removed: unknown, rest: Contents): Example[] {
  const [poll, remove] = [call(`poll${end}`), call(`remove${end}`)];
  if (size === 0) return [poll.changes('remove'), remove.changes('remove').throws('NoSuchElementError')];
  return [poll, remove].map((example) => example.gives(removed).changes('remove', rest));
}

export const dequeChanges: Clause = examples('changes at both ends as its form allows', (model) => {
  const { plan, elements, candidates } = model;
  return [
    ...candidates.flatMap((value) => [
      call('addFirst', value).changes('add', [value, ...elements]),
      call('addLast', value).changes('add', [...elements, value]),
    ]),
    ...(plan.refused ?? []).flatMap((bad) =>
      ['addFirst', 'addLast'].map((method) => call(method, bad).changes('add').throws('IllegalArgumentError')),
    ),
    ...removalsAt('First', model, elements[0], elements.slice(1)),
    ...removalsAt('Last', model, elements.at(-1), elements.slice(0, -1)),
  ];
});

export const polling: Clause = examples('gives up its least element as its form allows', ({ elements }) => [
  call('peek').gives(elements[0]),
  call('poll').gives(elements[0]).changes('remove', elements.slice(1)),
]);
