import { examples } from '../engine/clause.js';
import { call } from '../engine/example.js';
import { collectionOf } from '../engine/expected.js';
import { always, never, until } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { distinct, not, reversed } from '../engine/shape.js';
import { badSlices } from './ordered.js';

export const mapOrder: Clause = examples('is cut and reversed by position', (model) => {
  const { shape, shapes, entries, elements, each, size, own, isEvenSample, isOddSample } = model;
  const { form } = shapes.map;
  const part = (from: number, to?: number): unknown => own(entries.slice(from, to), form);
  const { order } = shape;
  const opposite = typeof order === 'function' ? (a: unknown, b: unknown): number => order(b, a) : order;
  return [
    ...distinct([0, 1, 2, size, size + 1, Infinity]).flatMap((count) => [
      call('take', count).gives(part(0, count)),
      call('drop', count).gives(part(count)),
      call('takeLast', count).gives(part(Math.max(size - count, 0))),
      call('dropLast', count).gives(part(0, Math.max(size - count, 0))),
    ]),
    ...badSlices(),
    ...[isEvenSample, isOddSample, always].flatMap((predicate) => {
      const failed = elements.findIndex(not(predicate));
      const end = failed < 0 ? size : failed;
      return [call('takeWhile', predicate).gives(part(0, end)), call('dropWhile', predicate).gives(part(end))].map(
        (example) => (predicate === always ? example.traverses(each) : example.calls(until(each, not(predicate)))),
      );
    }),
    call('detectIndex', isOddSample).gives(elements.findIndex(isOddSample)).calls(until(each, isOddSample)),
    call('detectIndex', never).gives(-1).traverses(each),
    call('toReversed').gives(collectionOf({ ...shape, form, order: opposite }, reversed(entries))),
  ];
});
