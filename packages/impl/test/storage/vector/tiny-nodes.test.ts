import { Lists } from '@rich-collections/impl';
import { WIDTH } from '../../../src/storage/vector/node.js';
import { checkEnds, checkHistories } from './histories.js';
import { checkInvariants, checkList, range } from './trees.js';

jest.mock('../../../src/storage/vector/shape.js', () => ({ BITS: 2, CANONICAL_SIZE: 6 }));

const listOf = (elements: number[]) => Lists.immutable.withAll(elements);

describe('an immutable list with four entries to a node', () => {
  it('runs with the tiny nodes', () => {
    expect(WIDTH).toBe(4);
  });

  it('keeps every version through random histories', () => {
    checkHistories(80, 300);
  });

  it.each([12, 150])('changes at both ends, up to a size of %i', (peak) => {
    checkEnds(3000, peak);
  });

  it('gives every slice of a tree of four levels', () => {
    const elements = range(67);
    const list = listOf(elements);
    for (let from = 0; from <= 67; from++) {
      for (let to = from; to <= 67; to++) checkList(list.subList(from, to), elements.slice(from, to));
    }
  });

  it('joins lists of every two heights, whatever their edges', () => {
    const sizes = [0, 1, 2, 3, 4, 5, 7, 15, 16, 17, 21, 63, 64, 65, 69, 81, 257];
    for (const left of sizes) {
      for (const right of sizes) {
        checkList(listOf(range(left)).newWithAll(listOf(range(right, left))), range(left + right));
      }
    }
  });

  it('inserts, replaces and removes at every index, and tells the result from the original', () => {
    const elements = range(70);
    const list = listOf(elements.slice(0, 68)).newWith(68).newWith(69);
    for (const index of elements) {
      checkList(list.newWithInsertedAt(index, -1), elements.toSpliced(index, 0, -1));
      checkList(list.newWithAtIndex(index, -1), elements.with(index, -1));
      checkList(list.newWithoutAtIndex(index), elements.toSpliced(index, 1));
      expect(list.newWithoutAtIndex(index).newWithInsertedAt(index, -1).equals(list)).toBe(false);
      expect(list.newWithoutAtIndex(index).newWithInsertedAt(index, index).equals(list)).toBe(true);
    }
  });

  it('stays balanced when it is built of thin slices, and when it serves as a queue', () => {
    const source = listOf(range(300));
    let list = listOf([]);
    for (let i = 0; i < 300; i++) {
      const sliver = source.subList(63, 65 + (i % 5));
      list = i % 2 === 0 ? list.newWithAll(sliver) : sliver.newWithAll(list);
      checkInvariants(list);
    }
    const { length } = list.toArray();
    for (const each of range(length)) list = list.drop(1).newWith(each);
    checkList(list, range(length));
  });

  it('stays right when it doubles to a great height', () => {
    let list = listOf(range(4));
    while (list.size() < 2 ** 50) list = list.newWithAll(list);
    const edited = list.newWith(0).drop(1);
    checkInvariants(edited);
    for (const index of [0, 2 ** 30, 2 ** 31 + 1, 2 ** 32 + 2, 2 ** 50 - 1]) {
      expect(edited.get(index)).toBe((index + 1) % 4);
    }
  });
});
