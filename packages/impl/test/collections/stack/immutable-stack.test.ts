import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { EmptyStackError } from '@rich-collections/api';
import { Stacks } from '@rich-collections/impl';
import { deepFreeze, freezeRecursively, range } from '../../storage/vector/trees.js';

describe('the immutable stack', () => {
  const empty = Stacks.immutable.empty<number>();

  it('pops to the very stack that was pushed on', () => {
    const base = empty.push(1);
    expect(base.push(2).pop()).toBe(base);
    expect(base.push(2).push(3).pop(2)).toBe(base);
    expect(base.push(2).drop(1)).toBe(base);
    expect(base.push(2).peekAndPop().getTwo()).toBe(base);
    expect(base.pop(0)).toBe(base);
  });

  it('has one empty instance', () => {
    const one = empty.push(1);
    const results = [
      Stacks.immutable.with(),
      Stacks.mutable.empty().toImmutable(),
      one.pop(),
      one.take(0),
      one.select(() => false),
      empty.collect(String),
    ];
    for (const each of results) expect(each).toBe(empty);
  });

  it('holds null and undefined like any other element', () => {
    const stack = Stacks.immutable.with(undefined, null, undefined);
    expect([...stack]).toStrictEqual([undefined, null, undefined]);
    expect(stack.pop(2).peek()).toBeUndefined();
    expect(() => stack.pop(3).peek()).toThrow(EmptyStackError);
    expect(() => stack.pop(3).pop()).toThrow(EmptyStackError);
    expect(() => stack.pop(3).peekAndPop()).toThrow(EmptyStackError);
  });

  it('iterates, compares, hashes and prints a million deep', () => {
    const elements = range(1_000_000).fill(7, 1);
    const [stack, twin] = [Stacks.immutable.withAll(elements), Stacks.immutable.withAll(elements)];
    let sum = 0;
    for (const each of stack) sum += each;
    expect(sum).toBe(7 * 999_999);
    expect(stack.equals(twin)).toBe(true);
    expect(stack.equals(Stacks.immutable.withAll(elements.with(0, 7)))).toBe(false);
    expect(stack.hashCode()).toBe(twin.hashCode());
    expect(stack.toString() === `[${'7, '.repeat(999_999)}0]`).toBe(true);
  });

  it('may be frozen by a recursive function, and compared by its fields, at a height of 20,000', () => {
    const elements = range(20_000).map((n) => ({ n }));
    const stack = freezeRecursively(Stacks.immutable.withAll(elements));
    expect(elements.every(Object.isFrozen)).toBe(true);
    expect(stack.push({ n: -1 }).pop(19_001).toArray()).toEqual(elements.slice(0, 1000).reverse());
    deepStrictEqual(stack, Stacks.immutable.withAll(elements.map(({ n }) => ({ n }))));
    expect(stack).toStrictEqual(Stacks.immutable.withAll(elements));
    for (const index of [0, 127, 128, 19_966, 19_967, 19_968, 19_999]) {
      const other = Stacks.immutable.withAll(elements.with(index, { n: -1 }));
      notDeepStrictEqual(stack, other);
      expect(stack).not.toEqual(other);
    }
  });

  it('pops to the very stack that was pushed on, at every height', () => {
    let stack = empty;
    for (const n of range(300)) {
      expect(stack.push(n).pop() === stack).toBe(true);
      stack = stack.push(n);
    }
  });

  it('may be frozen, and compared by its fields', () => {
    const stack = deepFreeze(empty.push(5));
    deepStrictEqual(stack.push(6), Stacks.immutable.with(5, 6));
    notDeepStrictEqual(stack.push(6), Stacks.immutable.with(4, 6));
  });
});
