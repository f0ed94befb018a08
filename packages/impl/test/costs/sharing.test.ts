// The costs that call no user code, counted in the slots of a result that it does not share with its source.
import { Interval, IntLists, IntStacks } from '@rich-collections/impl';
import {
  checkClaims,
  expectGrowth,
  FAMILIES,
  Key,
  key,
  nodesOf,
  sharedInstance,
  SIZES,
  type Claim,
} from './counting.js';

const slotsIn = (nodes: Map<object, number>) => [...nodes.values()].reduce((sum, slots) => sum + slots, 0);

function newSlots(source: object, operation: (source) => unknown): number {
  const known = nodesOf(source);
  return slotsIn(nodesOf([operation(source)], known));
}
const newSlotsOfShared = (make, n, operation) => newSlots(sharedInstance(make, n), (c) => operation(c, n));

const VIEWS: Claim[] = [
  [/^(?!.*multimap)/, '1', (c) => c.asLazy().select(Boolean)],
  [/list|sorted (set|bag)/, '1', (c) => c.asReversed()],
  [/set$/, '1', (c) => c.asReadonlySet()],
  [/bag/, '1', (c) => c.distinctView()],
  [/ map/, '1', (c) => [c.keySet(), c.keysView(), c.valuesView(), c.keyValuesView(), c.asReadonlyMap()]],
  [/bi map/, '1', (c) => c.inverse()],
  [/multimap/, '1', (c, n) => [c.get(key(n)), c.keySet(), c.valuesView()]],
  [/sorted set/, 'log n', (c, n) => [c.subSet(key(2), key(n)), c.take(n / 2), c.drop(n / 2)]],
  [/sorted bag/, 'log n', (c, n) => [c.take(n / 2), c.drop(n / 2)]],
  [/sorted map/, 'log n', (c, n) => [c.subMap(key(2), key(n)), c.take(n / 2), c.drop(n / 2)]],
];

const COPIES: Claim[] = [
  [/./, '1', (c) => [c.asUnmodifiable(), c.newEmpty()]],
  [/list/, '1', (c, n) => [c.subList(1, n - 1), c.take(3)]],
  [/sorted/, '1', (c) => [c.clone(), c.toImmutable()]],
  [
    /sorted set/,
    'log n',
    (c, n) => [c.clone().with(key(n + 1)), c.headSet(key(n)).clone(), c.tailSet(key(n)).toImmutable()],
  ],
  [/sorted map/, 'log n', (c, n) => [c.clone().withoutKey(key(n)), c.headMap(key(n)).clone()]],
];

const VERSIONS: Claim[] = [
  [/./, '1', (c) => c.toImmutable()],
  [/list/, 'log n', (c, n) => [c.newWith(key(1)), c.newWithAtIndex(n / 2, key(1))]],
  [/list/, 'log n', (c, n) => [c.newWithInsertedAt(n / 2, key(1)), c.newWithoutAtIndex(n / 2), c.newWithAll(c)]],
  [/list/, 'log n', (c, n) => [c.take(n / 2), c.drop(n / 2), c.subList(1, n - 1)]],
  [/list|sorted/, 'log n', (c, n) => [c.takeLast(n / 2), c.dropLast(n / 2)]],
  [/list/, 'log n', (c, n) => c.newWithMoved(1, n - 2)],
  [/set$/, 'log n', (c, n) => [c.newWithToggled(key(n)), c.newWithToggled(key(n + 1))]],
  [/ map/, 'log n', (c, n) => c.newWithAllMerged([[key(n), key(1)]], (_, incoming) => incoming)],
  [/list/, 'log n', (c, n) => c.withMutations((draft) => draft.with(key(1)).set(n / 2, key(1)))],
  [/stack/, '1', (c) => [c.push(key(1)), c.pop(), c.pop(3), c.peekAndPop()]],
  [/set$|bag/, 'log n', (c, n) => [c.newWith(key(n + 1)), c.newWithout(key(n)), c.newWithAll([key(1), key(3)])]],
  [/set$|bag/, 'log n', (c, n) => c.withMutations((draft) => draft.with(key(n + 1)).remove(key(n)))],
  [/ map/, 'log n', (c, n) => [c.newWithKeyValue(key(n + 1), key(1)), c.newWithoutKey(key(n))]],
  [/ map/, 'log n', (c, n) => c.withMutations((draft) => draft.withKeyValue(key(n + 1), key(1)).removeKey(key(n)))],
  [/multimap/, 'log n', (c, n) => [c.newWith(key(n), key(1)), c.newWithoutAll(key(n))]],
];

describe('views', () => ['mutable', 'immutable'].forEach((form) => checkClaims(form, VIEWS, newSlotsOfShared)));
describe('copies', () => checkClaims('mutable', COPIES, newSlotsOfShared));
describe('versions', () => checkClaims('immutable', VERSIONS, newSlotsOfShared));

it('keeps an Interval and its slices in O(1) memory', () =>
  expectGrowth('1', (n) =>
    slotsIn(nodesOf([Interval.oneTo(n), Interval.oneTo(n).drop(1), Interval.oneTo(n).toReversed()])),
  ));

it('makes a subList of a primitive list, and pops an immutable primitive stack, in O(1)', () => {
  expectGrowth('1', (n) => newSlots(IntLists.mutable.withAll(Interval.oneTo(n)), (c) => c.subList(1, n)));
  expectGrowth('1', (n) => newSlots(IntStacks.immutable.withAll(Interval.oneTo(n)), (c) => c.pop()));
});

describe('the count of slots', () => {
  it.each(Object.keys(FAMILIES.mutable))('reaches every element of a %s, so it would see a copy', (name) => {
    for (const families of Object.values(FAMILIES)) {
      const nodes = nodesOf(sharedInstance(families[name], SIZES[0]));
      expect([...nodes.keys()].filter((node) => node instanceof Key).length).toBeGreaterThanOrEqual(SIZES[0]);
    }
  });

  it('notices a copy', () => {
    expect(newSlots(IntLists.mutable.withAll(Interval.oneTo(250)), (c) => c.clone())).toBeGreaterThan(250);
    expect(() => expectGrowth('log n', (n) => newSlotsOfShared(FAMILIES.mutable.list, n, (c) => c.clone()))).toThrow();
  });
});
