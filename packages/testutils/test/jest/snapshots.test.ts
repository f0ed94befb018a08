import {
  Bags,
  Interval,
  Lists,
  Maps,
  Multimaps,
  Records,
  Sets,
  SortedSets,
  Stacks,
  Tuples,
} from '@rich-collections/impl';
import '@rich-collections/testutils/jest';
import { counting } from '../support/failures.js';

test('each kind shows its form and contents', () => {
  expect([
    Lists.fixedSize.with({ b: 1, a: 'x' }),
    Interval.oneTo(1),
    Stacks.mutable.with('bottom', 'top'),
    Sets.mutable.empty().asUnmodifiable(),
    SortedSets.immutable.with(2, 1),
    Bags.mutable.with('b').withOccurrences('a', 1e15),
    Maps.immutable.with(Tuples.pair(1, 2), Records.of({ y: Lists.mutable.empty(), x: 1 })),
    Multimaps.mutable.set.with('a', 1),
  ]).toMatchInlineSnapshot(`
   [
     FixedSizeList [
       {
         "a": "x",
         "b": 1,
       },
     ],
     ImmutableList [
       1,
     ],
     MutableStack [
       "top",
       "bottom",
     ],
     UnmodifiableSet {},
     ImmutableSortedSet {
       1,
       2,
     },
     MutableBag {
       "b" × 1,
       "a" × 1000000000000000,
     },
     ImmutableMap {
       Pair [
         1,
         2,
       ] => Record {
         "x": 1,
         "y": MutableList [],
       },
     },
     MutableMultimap {
       "a" => UnmodifiableSet {
         1,
       },
     },
   ]
  `);
});

test('views and partitions show no internals', () => {
  expect([
    Lists.mutable.with(1, 2, 3).subList(1, 2),
    Maps.mutable.with('a', 1).asReadonlyMap(),
    Sets.immutable.with(1).asReadonlySet(),
    Lists.immutable.with(1).partition((n) => n > 0),
  ]).toMatchInlineSnapshot(`
   [
     MutableList [
       2,
     ],
     ReadonlyMap {
       "a" => 1,
     },
     ReadonlySet {
       1,
     },
     Partition {
       "selected": ImmutableList [
         1,
       ],
       "rejected": ImmutableList [],
     },
   ]
  `);
});

test('a lazy iterable is not traversed, and a cycle ends', () => {
  const { numbers, log } = counting();
  const knot = Lists.mutable.with<unknown>(numbers);
  expect(knot.with({ knot })).toMatchInlineSnapshot(`
   MutableList [
     [LazyIterable],
     {
       "knot": [Circular],
     },
   ]
  `);
  expect(log.pulled).toBe(0);
});
