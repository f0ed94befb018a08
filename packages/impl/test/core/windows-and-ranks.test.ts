import { Bags, IllegalArgumentError, Interval, LazyIterate, Lists } from '@rich-collections/impl';
import fc from 'fast-check';

const naturals = LazyIterate.iterate(1, (n) => n + 1);

describe('windows and scan', () => {
  test('are deferred on a lazy iterable, read no more than they need, and start afresh', () => {
    const seen: number[] = [];
    const tapped = naturals.tap((n) => seen.push(n));
    const windows = tapped.windows(2, 3).take(2);
    const sums = tapped.scan(100, (sum, n) => sum + n).take(3);
    expect(seen).toEqual([]);
    expect(String(windows)).toBe('[[1, 2], [4, 5]]');
    expect(seen).toEqual([1, 2, 3, 4, 5]);
    expect(String(windows)).toBe('[[1, 2], [4, 5]]');
    expect([...sums, ...sums]).toEqual([101, 103, 106, 101, 103, 106]);
  });

  test('a window can be changed without changing the next', () => {
    const firsts = naturals.windows(3).collect((window) => window.removeAtIndex(1));
    expect(firsts.take(3).toArray()).toEqual([2, 3, 4]);
  });

  test('refuse at once what cannot fit in memory', () => {
    expect(() => Interval.oneTo(1e6).windows(1e5)).toThrow(/Cannot hold 90000100000 elements/);
    expect(() => Interval.oneTo(1e12).scan(0, Math.max)).toThrow(IllegalArgumentError);
  });
});

describe('topBy and bottomBy', () => {
  test('agree with a stable sort', () => {
    const keys = fc.array(fc.integer({ min: 0, max: 20 }), { maxLength: 200, size: 'max' });
    fc.assert(
      fc.property(keys, fc.nat(30), (numbers, count) => {
        const rows = numbers.map((key, index) => ({ key, index }));
        const list = Lists.mutable.withAll(rows);
        const sortedBy = (sign: number) => [...rows].sort((a, b) => sign * (a.key - b.key)).slice(0, count);
        expect(list.topBy(count, (row) => row.key).toArray()).toEqual(sortedBy(-1));
        expect(list.bottomBy(count, (row) => row.key).toArray()).toEqual(sortedBy(1));
      }),
    );
  });

  test('follow natural order, in which NaN comes last', () => {
    const numbers = Lists.mutable.with(2, NaN, 1, 3);
    expect(numbers.topBy(2, (n) => n).toArray()).toEqual([NaN, 3]);
    expect(numbers.bottomBy(2, (n) => n).toArray()).toEqual([1, 2]);
    expect(() => numbers.topBy(2, (n) => (n === 1 ? 'one' : n))).toThrow(IllegalArgumentError);
  });

  test("take a bag's run in one step", () => {
    const bag = Bags.mutable.with('b');
    bag.addOccurrences('a', 1e12);
    expect(bag.topBy(3, (each) => each).toArray()).toEqual(['b', 'a', 'a']);
    expect(() => bag.topBy(Infinity, (each) => each)).toThrow(IllegalArgumentError);
  });

  test('compare a bounded number of times for each element, even if each is a new best', () => {
    let comparisons = 0;
    const keyOf = (n: number) => ({ n, compareTo: (other: { n: number }) => (comparisons++, n - other.n) });
    expect(naturals.take(10_000).topBy(2, keyOf).toArray()).toEqual([10_000, 9999]);
    expect(comparisons).toBeLessThan(10_000 * 6);
  });
});
