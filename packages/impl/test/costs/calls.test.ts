// The costs that the manual and the api's comments state, counted in calls of equals, hashCode, comparators and callbacks.
import { Bags, Lists, Sets } from '@rich-collections/impl';
import {
  byId,
  callsDuring,
  checkClaims,
  counted,
  expectGrowth,
  FAMILIES,
  key,
  keys,
  scrambledKeys,
  sharedInstance,
  type Claim,
} from './counting.js';

const ITERABLES = /^(?!.*multimap)/;
const COLLECTIONS = /list|set$|bag/;
const HASHED = /(hash|strategy) (set|bag)/;
const SORTED = /sorted (set|bag)/;
const HASHED_MAPS = /(hash|strategy|bi) map/;

const never = counted(() => false);
const always = counted(() => true);
const idOf = counted((each) => each.id);
const itself = counted((each) => each);
const absentKeys = (n: number) => Lists.mutable.withAll(keys(n)).collect(({ id }) => key(id + 1));

/** The same claim for hashed families in O(1) and for sorted ones in O(log n). */
const perKey = (hashed: RegExp, sorted: RegExp, operations: Claim[2][]): Claim[] =>
  operations.flatMap((operation): Claim[] => [
    [hashed, '1', operation],
    [sorted, 'log n', operation],
  ]);
const each = (families: RegExp, growth: Claim[1], operations: Claim[2][]): Claim[] =>
  operations.map((operation) => [families, growth, operation]);

// At both sizes key(n) is present, and key(n + 1) is absent.
const READING: Claim[] = [
  ...perKey(HASHED, SORTED, [(c, n) => [c.contains(key(n)), c.contains(key(n + 1)), c.containsAll([key(n), key(0)])]]),
  ...perKey(/(hash|strategy) bag/, /sorted bag/, [(c, n) => c.occurrencesOf(key(n))]),
  ...perKey(HASHED_MAPS, /sorted map/, [
    (c, n) => [c.get(key(n)), c.containsKey(key(n + 1)), c.keySet().contains(key(n))],
  ]),
  [/bi map/, '1', (c, n) => [c.containsValue(key(n)), c.inverse().get(key(n + 1))]],
  [/multimap/, '1', (c, n) => [c.get(key(n)).size(), c.containsKeyAndValue(key(n), key(n)), c.sizeDistinct()]],
  [/list/, 'log n', (c, n) => c.binarySearch(key(n + 1), byId)],
  [/list/, 'log n', (c, n) => c.binarySearchBy(n + 1, idOf)],
  [/sorted set/, 'log n', (c, n) => ['floor', 'ceiling', 'lower', 'higher', 'indexOf'].map((name) => c[name](key(n)))],
  [/sorted set/, 'log n', (c, n) => [c.subSet(key(2), key(n)).size(), c.take(n / 2), c.drop(n / 2), c.get(n / 2)]],
  [/sorted bag/, 'log n', (c, n) => c.indexOf(key(n))],
  [
    /sorted map/,
    'log n',
    (c, n) => [c.floorKey(key(n)), c.higherEntry(key(n)), c.headMap(key(n)).size(), c.take(n / 2)],
  ],
  [ITERABLES, '1', (c) => [c.size(), c.isEmpty(), c.getFirst(), c.detect(always), c.allSatisfy(never)]],
  [ITERABLES, '1', (c) => c.asLazy().collect(itself).select(always).take(3).toArray()],
  ...each(ITERABLES, 'n', [
    (c) => [c.select(always), c.partition(never), c.collect(itself), c.count(never), c.sumOf(idOf), c.maxBy(idOf)],
    (c) => [c.groupBy(itself), c.countBy(itself), c.toSet(), c.toBag(), c.hashCode()],
    (c) => c.equals(c.toImmutable()),
    (c, n) => [c.innerJoin(keys(n), itself, itself), c.asLazy().leftJoin(scrambledKeys(n), itself, itself).size()],
    (c) => [c.collectNotNull(itself), c.medianOf(idOf)],
  ]),
  [/^(?!sorted (set|bag)|.*multimap)/, 'n', (c, n) => [c.containsAll(keys(n)), c.containsAny(absentKeys(n))]],
  [SORTED, 'n log n', (c, n) => [c.containsAll(keys(n)), c.containsAny(absentKeys(n))]],
  [COLLECTIONS, 'n', (c) => c.distinct()],
  [COLLECTIONS, 'n', (c) => c.chunkWhile(never)],
  [/(hash|strategy|sorted) set/, 'n', (c) => c.distinctBy(itself)],
  [/multimap/, 'n', (c) => c.collectGroups(itself)],
  ...each(/(hash|strategy) set/, 'n', [
    (c, n) => [
      c.union(keys(2 * n)),
      c.intersect(keys(n)),
      c.difference(keys(n / 2)),
      c.symmetricDifference(keys(n / 2)),
    ],
    (c, n) => [c.isSubsetOf(keys(n)), c.isProperSubsetOf(Lists.mutable.withAll(keys(n + 1)))],
  ]),
  [
    /sorted set/,
    'n log n',
    (c, n) => [c.union(scrambledKeys(n)), c.intersect(scrambledKeys(n)), c.isSubsetOf(keys(n))],
  ],
  [/list|sorted/, 'n', (c) => [c.toSortedSet(byId), c.toSortedBag(byId)]],
];

const CHANGING: Claim[] = [
  ...perKey(HASHED, SORTED, [
    (c, n) => [c.add(key(n + 1)), c.remove(key(n)), c.addAll([key(1)]), c.removeAll([key(2)])],
  ]),
  ...perKey(/(hash|strategy) bag/, /sorted bag/, [
    (c, n) => [c.addOccurrences(key(n), n), c.removeOccurrences(key(n), n), c.setOccurrences(key(1), n)],
  ]),
  ...perKey(HASHED_MAPS, /sorted map/, [
    (c, n) => [c.put(key(n + 1), key(1)), c.removeKey(key(n)), c.putAll([[key(1), key(3)]]), c.removeAllKeys([key(2)])],
    (c, n) => [c.getIfAbsentPut(key(n + 1), key(1)), c.updateValue(key(n), never, () => key(3))],
    (c, n) =>
      c.mergeAll(
        [
          [key(n), key(1)],
          [key(n + 1), key(3)],
        ],
        itself,
      ),
  ]),
  [/bi map/, '1', (c, n) => [c.forcePut(key(0), key(n)), c.inverse().removeKey(key(2))]],
  [/multimap/, '1', (c, n) => [c.put(key(n), key(1)), c.remove(key(n), key(n)), c.putAllPairs([[key(1), key(1)]])]],
  [/sorted/, '1', (c) => [c.clone(), c.toImmutable()]],
  [/sorted set/, 'log n', (c, n) => c.subSet(key(n), key(n + 10)).clear()],
  [/sorted set/, '1', (c) => [c.pollFirst(), c.pollLast()]],
  [/sorted map/, '1', (c) => [c.pollFirstEntry(), c.pollLastEntry()]],
  [/list|(hash|strategy) (set|bag)/, 'n', (c, n) => [c.addAll(keys(n)), c.retainAll(keys(n)), c.removeAll(keys(n))]],
  [SORTED, 'n log n', (c, n) => [c.addAll(scrambledKeys(n)), c.retainAll(keys(n)), c.removeAll(scrambledKeys(n))]],
  [/list|(hash|strategy|bi) /, 'n', (c) => [c.removeIf(never), c.removeIf(always)]],
  [/sorted/, 'n log n', (c) => [c.removeIf(never), c.removeIf(always)]],
  [/list/, 'n', (c) => [c.sortThisBy(idOf), c.shuffleThis(counted(() => 0.5))]],
];

const DERIVING: Claim[] = [
  ...perKey(HASHED, SORTED, [
    (c, n) =>
      c
        .newWith(key(n + 1))
        .newWithout(key(n))
        .newWithAll([key(1)])
        .newWithoutAll([key(2)]),
    (c, n) => c.withMutations((draft) => [draft.add(key(n + 1)), draft.remove(key(n))]),
  ]),
  ...perKey(HASHED_MAPS, /sorted map/, [
    (c, n) =>
      c
        .newWithKeyValue(key(n + 1), key(1))
        .newWithoutKey(key(n))
        .newWithoutAllKeys([key(2)]),
    (c, n) => c.withMutations((draft) => [draft.put(key(n + 1), key(1)), draft.removeKey(key(n))]),
    (c, n) => c.newWithUpdatedValueIfPresent(key(n), () => key(1)).newWithAllMerged([[key(2), key(3)]], (_, v) => v),
  ]),
  ...perKey(/(hash|strategy) set/, /sorted set/, [(c, n) => c.newWithToggled(key(n)).newWithToggled(key(1))]),
  [/multimap/, '1', (c, n) => c.newWith(key(n), key(1)).newWithout(key(n), key(n)).newWithoutAll(key(2))],
  [/list/, 'n', (c, n) => [c.newWithout(key(n)), c.newWithoutAll(keys(n))]],
];

function callsOnShared(make, n, operation) {
  const collection = sharedInstance(make, n);
  return callsDuring(() => operation(collection, n));
}
function callsOnNew(make, n, operation) {
  const collection = make(keys(n));
  return callsDuring(() => operation(collection, n));
}

describe('reading', () => {
  for (const form of ['mutable', 'immutable']) checkClaims(form, READING, callsOnShared);
});
describe('changing', () => checkClaims('mutable', CHANGING, callsOnNew));
describe('deriving', () => checkClaims('immutable', DERIVING, callsOnShared));

describe('building', () => {
  for (const form of ['mutable', 'immutable'] as const) {
    checkClaims(form, [[/./, 'n', keys]], (make, n) => callsDuring(() => make(keys(n))));
    checkClaims(form, [[/sorted/, 'n log n', scrambledKeys]], (make, n) => callsDuring(() => make(scrambledKeys(n))));
  }

  it('sorts in O(n log n)', () =>
    expectGrowth('n log n', (n) => callsDuring(() => Lists.mutable.withAll(scrambledKeys(n)).sortThis(byId))));
});

describe('an immutable collection', () => {
  checkClaims('immutable', [[COLLECTIONS, '1', (c) => c.hashCode()]], (make, n, operation) => {
    const collection = make(keys(n));
    operation(collection, n);
    return callsDuring(() => operation(collection, n));
  });
});

it("takes a bag's time from its distinct elements, however large the counts", () =>
  expectGrowth('1', (n) => {
    const bag = Bags.mutable.empty().withOccurrences(key(0), n).withOccurrences(key(1), n);
    return callsDuring(() => [bag.select(always), bag.count(always), bag.hashCode(), bag.toSet(), bag.toImmutable()]);
  }));

it('notices a cost that grows too fast', () => {
  const { list } = FAMILIES.mutable;
  expect(() => expectGrowth('log n', (n) => callsOnNew(list, n, (c) => c.contains(key(1))))).toThrow();
  expect(() => expectGrowth('1', (n) => callsOnNew(Sets.mutable.withAll, n, (c) => c.count(never)))).toThrow();
});
