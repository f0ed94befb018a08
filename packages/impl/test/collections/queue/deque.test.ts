import { strict as assert } from 'node:assert';
import type { MutableDeque } from '@rich-collections/api';
import {
  ArrayDeque,
  ConcurrentModificationError,
  Deques,
  IllegalArgumentError,
  Lists,
  NoSuchElementError,
} from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { range } from '../../storage/vector/trees.js';
import { survivors, usedBytes } from '../memory.js';

type Below = (bound: number) => number;
type Edit = (deque: MutableDeque<number>, model: number[], below: Below, fresh: number) => void;

const ADDITIONS: Edit[] = [
  (deque, model, _, fresh) => (deque.addFirst(fresh), model.unshift(fresh)),
  (deque, model, _, fresh) => (deque.addLast(fresh), model.push(fresh)),
  (deque, model, below, fresh) => {
    const [index, added] = [below(model.length + 1), range(below(6), fresh)];
    deque.addAllAtIndex(index, added);
    model.splice(index, 0, ...added);
  },
];

const REMOVALS: Edit[] = [
  (deque, model) => assert.equal(deque.pollFirst(), model.shift()),
  (deque, model) => assert.equal(deque.pollLast(), model.pop()),
  (deque, model, below) => {
    const from = below(model.length + 1);
    const count = Math.min(below(6), model.length - from);
    const view = deque.subList(from, from + count);
    assert.deepEqual([...view.asReversed()].reverse(), model.splice(from, count));
    view.clear();
  },
  (deque, model, below) => {
    const isChosen = (
      (remainder) => (each: number) =>
        each % 70 === remainder
    )(10 * below(7));
    if (below(8) > 0) return;
    deque.removeIf(isChosen);
    model.splice(0, model.length, ...model.filter((each) => !isChosen(each)));
  },
];

function checkReads(deque: MutableDeque<number>, model: number[], below: Below) {
  const [from, to] = [below(model.length + 1), below(model.length + 1)].sort((a, b) => a - b);
  const visited: number[] = [];
  deque.reverseForEach((each) => visited.unshift(each));
  const reads = [deque.toArray(), [...deque], deque.collect((each) => each).toArray(), visited];
  for (const read of reads) assert.equal(read.join(), model.join());
  assert.equal(deque.subList(from, to).makeString(','), model.slice(from, to).join());
  assert.equal(deque.indexOf(model[from]), model.indexOf(model[from]));
  assert.equal(deque.lastIndexOf(model[to]), model.lastIndexOf(model[to]));
  assert(deque.getFirst() === model[0] && deque.getLast() === model.at(-1));
}

describe('a deque', () => {
  it.each([7, 40, 300])('changes in step with an array while its size swings up to %i', (peak) => {
    const below = randomSource(peak);
    const [deque, model] = [Deques.mutable.withAll(range(5)), range(5)];
    for (let step = 1, isGrowing = true; step < 4000; step++) {
      if (isGrowing ? model.length >= peak : model.length === 0) isGrowing = !isGrowing;
      const edits = below(5) > 0 === isGrowing ? ADDITIONS : REMOVALS;
      edits[below(edits.length)](deque, model, below, 10 * step);
      if (step % 97 === 0) assert(deque.reverseThis() && model.reverse());
      checkReads(deque, model, below);
    }
  });

  it('tells an undefined element from none, by removeFirst and removeLast', () => {
    const deque = Deques.mutable.with(undefined, NaN, undefined);
    expect([deque.removeFirst(), deque.removeLast(), deque.contains(undefined)]).toEqual([undefined, undefined, false]);
    expect([deque.indexOf(NaN), deque.pollLast(), deque.pollFirst()]).toEqual([0, NaN, undefined]);
    expect(() => deque.removeFirst()).toThrow(
      new NoSuchElementError('removeFirst needs an element, but there are none: pollFirst gives undefined'),
    );
    expect(() => deque.removeLast()).toThrow(/^removeLast .* pollLast/);
  });

  it('notices a turn during a traversal, though the size is as it was', () => {
    const deque = Deques.mutable.with(1, 2, 3);
    const turn = () => deque.addLast(deque.removeFirst());
    expect(() => deque.forEach(turn)).toThrow(ConcurrentModificationError);
    expect(() => Array.from(deque, turn)).toThrow(ConcurrentModificationError);
  });

  it('gives deques where the elements are its own, and lists otherwise', () => {
    const deque = Deques.mutable.withNValues(4, () => 1);
    const own = [deque.select(Boolean), deque.take(2), deque.subList(1, 2), deque.toReversed(), deque.distinct()];
    for (const each of [...own, deque.clone(), deque.newEmpty(), deque.asUnmodifiable(), deque.chunk(2).get(0)]) {
      expect(each).toBeInstanceOf(ArrayDeque);
    }
    expect(deque.collect(String)).toStrictEqual(Lists.mutable.with('1', '1', '1', '1'));
  });

  it('copies what it is made from, and refuses what is no iterable', () => {
    const source = [1, 2];
    for (const deque of [new ArrayDeque(source), Deques.mutable.ofAll(source)]) deque.removeFirst();
    expect(source).toEqual([1, 2]);
    expect(() => Deques.mutable.withAll(1 as never)).toThrow(IllegalArgumentError);
    expect(() => Reflect.construct(ArrayDeque, ['a', 'z'])).toThrow(IllegalArgumentError);
  });

  it('lets go of each element that leaves it', async () => {
    const references: WeakRef<object>[] = [];
    const deque = Deques.mutable.empty<object>();
    for (const n of range(40)) {
      deque[n % 2 === 0 ? 'addFirst' : 'addLast']({});
      references.push(new WeakRef(n % 2 === 0 ? deque.getFirst() : deque.getLast()));
    }
    deque.subList(2, 6).clear();
    deque.subList(28, 33).clear();
    deque.pollFirst();
    deque.pollLast();
    expect(await survivors(references)).toBe(29);
    deque.clear();
    expect(await survivors(references)).toBe(0);
  });

  it.each<[string, (deque: MutableDeque<number>) => unknown]>([
    ['pollFirst', (deque) => range(499_990).forEach(() => deque.pollFirst())],
    ['pollLast', (deque) => range(499_990).forEach(() => deque.pollLast())],
    ['removeIf', (deque) => deque.removeIf((each) => each >= 10)],
  ])('gives memory back as %s drains it', (_, drain) => {
    const deque = Deques.mutable.withAll(range(500_000));
    const full = usedBytes();
    drain(deque);
    expect(full - usedBytes()).toBeGreaterThan(3_000_000);
    expect(deque.size()).toBe(10);
  });
});
