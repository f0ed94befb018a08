import { Bags, HashingStrategies, Interval, Lists, Maps, Multimaps, Sets, SortedSets } from '@rich-collections/impl';
import '@rich-collections/testutils/jest';
import { counting } from '../support/failures.js';

const bag = Bags.immutable.with('a', 'a', 'b');
const map = Maps.mutable.with('a', { n: 1 });
const multimap = Multimaps.mutable.list.with('a', 1, 'a', 2);
const ofBag = "\n  actual: bag {'a' × 2, 'b'}";
const ofMap = "\n  actual: map {'a' => {n: 1}}";

// prettier-ignore
describe.each<[string, unknown, unknown[], string, unknown[], string]>([
  ['toHaveSize', bag,
    [3], `Expected the bag not to have 3 elements, but it has 3${ofBag}`,
    [1], `Expected the bag to have 1 element, but it has 3${ofBag}`],
  ['toHaveElement', bag,
    ['b'], `Expected the bag not to have the element 'b', but it does${ofBag}`,
    [expect.any(Number)], `Expected the bag to have the element Any<Number>, but it does not${ofBag}`],
  ['toHaveOccurrences', bag,
    ['a', 2], `Expected the bag not to have 2 occurrences of 'a', but it has 2${ofBag}`,
    ['c', 1], `Expected the bag to have 1 occurrence of 'c', but it has 0${ofBag}`],
  ['toHaveKey', map,
    ['a'], `Expected the map not to have the key 'a', but it does${ofMap}`,
    ['b'], `Expected the map to have the key 'b', but it does not${ofMap}`],
  ['toHaveKeyValue', map,
    ['a', { n: 1 }], `Expected the map not to have {n: 1} at key 'a', but it has {n: 1} there${ofMap}`,
    ['a', expect.objectContaining({ n: 2 })],
    `Expected the map to have ObjectContaining {n: 2} at key 'a', but it has {n: 1} there${ofMap}`],
])('%s', (name, received, matching, negatedMessage, differing, message) => {
  test('passes, and fails when negated', () => {
    expect(received)[name](...matching);
    expect(() => expect(received).not[name](...matching)).toThrow(new Error(negatedMessage));
  });

  test('fails, and passes when negated', () => {
    expect(received).not[name](...differing);
    expect(() => expect(received)[name](...differing)).toThrow(new Error(message));
  });

  test('is an asymmetric matcher too', () => {
    expect({ received }).toEqual({ received: expect[name](...matching) });
    expect({ received }).not.toEqual({ received: expect[name](...differing) });
  });

  test('refuses what is no collection, even when negated', () => {
    expect(() => expect(undefined).not[name](...differing)).toThrow(/^Expected a .*, but got undefined$/);
  });
});

test('natives and multimaps are accepted', () => {
  expect(new Set([{ n: 1 }])).toHaveElement({ n: 1 });
  expect([new Set([1])]).not.toHaveElement(new Set([2]));
  expect([1, 2, 1]).toHaveOccurrences(1, 2);
  expect(new Map([[{ k: 1 }, 'v']])).toHaveKeyValue({ k: 1 }, 'v');
  expect(multimap).toHaveSize(2);
  expect(multimap).toHaveKeyValue(expect.any(String), 2);
  expect(() => expect(multimap).toHaveKeyValue('a', 3)).toThrow('but it has list [1, 2] there');
  expect(() => expect(multimap).toHaveKeyValue('b', 1)).toThrow('but it has no such key');
});

test("a collection's own rule counts, and is not misled by a pattern", () => {
  const byName = HashingStrategies.fromFunction(({ name }: { name: string }) => name.toLowerCase());
  const trees = Bags.mutable.usingStrategy(byName).with({ name: 'Oak' }, { name: 'oak' });
  expect(trees).toHaveElement({ name: 'OAK' });
  expect(trees).toHaveOccurrences({ name: 'OAK' }, 2);
  expect(trees).toHaveOccurrences({ name: expect.any(String) }, 2);
  const sorted = SortedSets.mutable.withAll([{ n: 1 }], (a, b) => a.n - b.n);
  expect(sorted).toHaveElement({ n: expect.any(Number) });
  expect(sorted).not.toHaveElement({ n: expect.any(String) });
});

test('huge collections are not walked', () => {
  expect(Interval.oneTo(1e12)).toHaveSize(1e12);
  expect(Interval.oneTo(1e12)).not.toHaveElement(0);
  expect(Bags.mutable.empty().withOccurrences({ n: 1 }, 1e15)).toHaveOccurrences({ n: 1 }, 1e15);
});

test('an endless iterable is read no further than needed', () => {
  const [sized, searched] = [counting(), counting()];
  expect(() => expect(sized.numbers).toHaveSize(1)).toThrow('but it has at least 2\n  actual: [0, 1, …]');
  expect(searched.numbers).toHaveElement(2);
  expect([sized.log, searched.log]).toEqual([
    { pulled: 2, closed: 1 },
    { pulled: 3, closed: 1 },
  ]);
});

test('a senseless count is refused', () => {
  expect(() => expect(Lists.mutable.empty()).not.toHaveSize(-1)).toThrow('as the expected size, but got -1');
  expect(() => expect(Sets.mutable.empty()).not.toHaveOccurrences(1, NaN)).toThrow(
    'as the expected count, but got NaN',
  );
});
