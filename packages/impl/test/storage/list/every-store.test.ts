// The whole of what a list's store promises, in step with an array.
import { ConcurrentModificationError, UnsupportedOperationError } from '@rich-collections/api';
import { randomSource } from '@rich-collections/test-support';
import { AdaptedArrayStore } from '../../../src/storage/adapted/adapted-array-store.js';
import { ArrayStore } from '../../../src/storage/list/array-store.js';
import { DraftStore } from '../../../src/storage/list/draft-store.js';
import { Progression } from '../../../src/storage/list/progression.js';
import { SliceStore } from '../../../src/storage/list/slice-store.js';
import { RingStore } from '../../../src/storage/ring/ring-store.js';
import { DOUBLE, INT } from '../../../src/storage/typed/element-types.js';
import { TypedStore } from '../../../src/storage/typed/typed-store.js';
import { build } from '../../../src/storage/vector/builder.js';
import { VectorDraft } from '../../../src/storage/vector/draft.js';
import { toArray } from '../../../src/traversal/visiting.js';
import { range } from '../vector/trees.js';

const STORES = {
  array: (elements) => new ArrayStore(elements),
  'adapted array': (elements) => new AdaptedArrayStore(elements),
  ring: (elements) => new RingStore(elements),
  'store of Ints': (elements) => TypedStore.of(INT, elements),
  'store of Doubles': (elements) => TypedStore.of(DOUBLE, elements),
  slice: (elements) => new SliceStore(new ArrayStore([-1, -1, ...elements, -1]), 2, elements.length + 2),
  "vector's draft": (elements) => new VectorDraft(build(elements)),
  draft: (elements) => DraftStore.over(new ArrayStore(elements), () => undefined).storage,
};

function expectRange(store, model: number[], from: number, to: number) {
  const expected = model.slice(from, to);
  expect(store.slice(from, to).join()).toBe(expected.join());
  expect(toArray(store.cursor(1, from, to)).join()).toBe(expected.join());
  expect(toArray(store.cursor(-1, from, to)).join()).toBe(expected.reverse().join());
}

describe.each(Object.entries(STORES))('the %s', (name, storeOf) => {
  it('keeps step through random changes', () => {
    const random = randomSource(1);
    const [store, model] = [storeOf(range(20)), range(20)];
    for (let step = 0; step < 120; step++) {
      const index = random(3) === 0 ? 0 : random(model.length + 1);
      const count = Math.min(random(3) === 0 ? 1 : random(6), model.length - index);
      const added = range(random(2) * random(12), 100 * step);
      store.splice(index, count, [...added]);
      model.splice(index, count, ...added);
      store.push(step);
      if (random(2) === 0) model.push(step);
      else expect(store.pop()).toBe(step);
      const from = random(model.length + 1);
      expectRange(store, model, from, from + random(model.length - from + 1));
      expect(store.size).toBe(model.length);
    }
    expectRange(store, model, 0, model.length);
  });

  it('takes more elements at once than a call can', () => {
    const store = storeOf(range(5));
    store.splice(1, 2, range(200_000, 10));
    expect([store.size, store.slice(0, 2), store.slice(200_000, 200_003)]).toEqual([200_003, [0, 10], [200_009, 3, 4]]);
  });

  it('removes several indexes, whether or not it has been traversed', () => {
    const store = storeOf(range(8));
    store.removeAt([1, 2, 6]);
    const cursor = store.cursor();
    store.removeAt([4]);
    store.push(9);
    expect(store.slice(0, store.size)).toEqual([0, 3, 4, 5, 9]);
    expect(() => cursor.next()).toThrow(ConcurrentModificationError);
  });

  it('tells whether its owner can move its elements', () => {
    expect(storeOf([]).isAdapted).toBe(name === 'adapted array');
  });
});

it('a store that is only read refuses every change', () => {
  const store = new Progression(5, 2, 30);
  expectRange(
    store,
    range(30).map((each) => 5 + 2 * each),
    3,
    25,
  );
  for (const change of [() => store.set(), () => store.splice(), () => store.push(1)]) {
    expect(change).toThrow(UnsupportedOperationError);
    expect(change).toThrow('Cannot change an unmodifiable list');
  }
});
