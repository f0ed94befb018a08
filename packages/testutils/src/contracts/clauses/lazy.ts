import { examples } from '../engine/clause.js';
import { call, iterableOf, RECEIVER, type Example } from '../engine/example.js';
import { ignore, never } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct } from '../engine/shape.js';
import type { TracedValue } from '../engine/traced-value.js';

export const lazy: Clause = examples(
  'defers its work',
  ({ elements, each, size, candidates, result, sampleParity }) => {
    /** Checks how many elements a terminal operation reads, by counting them with `tap`. */
    const pulls = (most: number, terminal: (tapped: TracedValue) => TracedValue) => (view: TracedValue) => {
      let count = 0;
      const counting = (): number => count++;
      const outcome = terminal(view.call('tap', counting));
      outcome.observing(`how many elements it pulled to give ${String(outcome.value)}`, count).is(Math.min(most, size));
    };
    const view = (check: (view: TracedValue) => void): Example =>
      call('asLazy').gives(result('same', elements)).and(check);
    return [
      call('distinctBy', sampleParity)
        .gives(result('same', distinct(elements, sampleParity)))
        .traverses(each),
      call('concatenate', iterableOf(candidates)).gives(result('same', [...elements, ...candidates])),
      call('concatenate', RECEIVER).gives(result('same', [...elements, ...elements])),
      view(pulls(0, (tapped) => tapped.call('take', 0).call('size'))),
      view(pulls(1, (tapped) => tapped.call('isEmpty'))),
      view(pulls(1, (tapped) => tapped.call('getFirst'))),
      view(pulls(2, (tapped) => tapped.call('take', 2).call('forEach', ignore))),
      view(pulls(2, (tapped) => tapped.call('zip', ['one', 'two']).call('size'))),
      view(pulls(2, (tapped) => tapped.call('chunk', 2).call('notEmpty'))),
      view(pulls(2, (tapped) => tapped.call('chunkWhile', never).call('notEmpty'))),
      view(pulls(2, (tapped) => tapped.call('dropLast', 1).call('notEmpty'))),
      view(pulls(0, (tapped) => tapped.call('takeLast', 0).call('size'))),
      view(pulls(1, (tapped) => tapped.call('collectNotNull', never).call('notEmpty'))),
      view(pulls(1, (tapped) => tapped.call('leftJoin', [], never, never).call('notEmpty'))),
    ];
  },
);
