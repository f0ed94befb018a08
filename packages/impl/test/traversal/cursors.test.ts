import { Cursor } from '../../src/traversal/cursor.js';
import { batchCursor, iteratorCursor, repeatingCursor } from '../../src/traversal/cursors.js';
import { Extreme, offerEach } from '../../src/traversal/reducing.js';
import { Revision, UNCHANGING } from '../../src/traversal/revision.js';
import { indexOfEqual, matchCursors } from '../../src/traversal/searching.js';
import { callsOf } from '../costs/counting.js';
import { range } from '../storage/vector/trees.js';

const over = (elements: unknown[], step: 1 | -1 = 1) => new Cursor(elements, UNCHANGING, step, 0, elements.length);

function segmentSizes(cursor: Cursor<unknown>, afterSegment = () => {}) {
  const sizes = [];
  for (let i = cursor.start; cursor.advance(i); afterSegment())
    sizes.push(((i = cursor.end) - cursor.start) * cursor.step);
  return sizes;
}

describe('batches', () => {
  const batches = (step: 1 | -1, size: number, revision = UNCHANGING) =>
    batchCursor((cursor, from, to) => cursor.lend(from, range(to - from, from)), revision, step, 0, size);

  it.each([1, -1] as const)('start small and grow to a bound, with a step of %i', (step) => {
    expect(segmentSizes(batches(step, 1200))).toEqual([8, 64, 512, 512, 104]);
  });

  it('hold one element each once a value has been replaced', () => {
    const revision = new Revision();
    expect(segmentSizes(batches(1, 11, revision), () => revision.noteReplacement())).toEqual([8, 1, 1, 1]);
  });

  it('of repeats grow while they fill, and cut through runs', () => {
    const runs = over(['a', 'b', 'c']);
    runs.values = [3, 1000, 300];
    expect(segmentSizes(repeatingCursor(runs))).toEqual([8, 32, 128, 512, 512, 111]);
  });

  it('of repeats stay small while the runs come a few at a time', () => {
    let given = 0;
    const cursor = repeatingCursor(Cursor.reading((runs) => given++ < 5 && runs.show(['a'], 0, 1, [2])));
    expect(segmentSizes(cursor)).toEqual([2, 2, 2, 2, 2]);
    expect(cursor.elements).toHaveLength(8);
  });
});

describe('a cursor', () => {
  it('is drained once its last segment has been read', () => {
    const cursor = over([1, 2]);
    expect([0, 1].map(() => (cursor.next(), cursor.isDrained))).toEqual([false, true]);
  });

  it('goes on after a replacement in its one array', () => {
    const revision = new Revision();
    const cursor = new Cursor([1, 2], revision, 1, 0, 2);
    revision.noteReplacement();
    expect([cursor.next(), cursor.next(), cursor.next()]).toEqual([0, 1, -1]);
  });

  it('steps through a segment without asking for another', () => {
    const cursor = over(range(5));
    expect(callsOf(Cursor.prototype, 'advance', () => range(5).map(() => cursor.next()))).toBe(0);
  });

  it('shows single elements in one array', () => {
    const cursor = iteratorCursor(() => range(3).values());
    expect(new Set(range(3).map(() => (cursor.next(), cursor.elements))).size).toBe(1);
  });

  it('over an iterator opens none to close it, and does not close one that has thrown', () => {
    const iterator = { next: jest.fn(() => ({ done: false, value: 1 })), return: jest.fn() };
    const open = jest.fn(() => iterator);
    iteratorCursor(open).close();
    expect(open).not.toHaveBeenCalled();
    const cursor = iteratorCursor(open);
    cursor.next();
    iterator.next.mockImplementation(() => JSON.parse('{'));
    expect(() => cursor.some(Boolean)).toThrow('JSON');
    expect(iterator.return).not.toHaveBeenCalled();
  });
});

it.each([
  [1, 'indexOf', 2],
  [-1, 'lastIndexOf', 6],
] as const)('a search for a primitive with a step of %i is the native %s', (step, name, index) => {
  expect(callsOf(Array.prototype, name, () => indexOfEqual(over(range(9), step), 2))).toBe(1);
  expect(indexOfEqual(over(range(9), step), 2)).toBe(index);
});

describe.each([1, -1] as const)('an extreme in the direction %i', (direction) => {
  it('is offered only the numbers that beat it', () => {
    const numbers = [5, 5, 4, 6, 6, 1].map((each) => each * direction);
    expect(callsOf(Extreme.prototype, 'offer', () => offerEach(over(numbers), undefined, new Extreme(direction)))).toBe(
      2,
    );
  });

  it('keeps the first of the elements whose keys tie', () => {
    const extreme = new Extreme(direction);
    offerEach(over(['a1', 'a2']), (each) => each[0], extreme);
    expect(extreme.element).toBe('a1');
  });
});

it('two cursors match only if they are of one length', () => {
  const sizes = [
    [2, 2],
    [2, 3],
    [3, 2],
  ];
  const anything = () => true;
  expect(sizes.map(([a, b]) => matchCursors(over(range(a)), over(range(b)), anything))).toEqual([true, false, false]);
});
