import { BiMaps, FloatSets, Maps, ObjectIntMaps, Sets, Tuples } from '@rich-collections/impl';

it('gives the very instance that a large set or a key set holds', () => {
  const points = Array.from({ length: 100 }, (_, x) => Tuples.pair(x, x));
  const entries = points.map((point, index) => [point, index] as const);
  const sets = [
    Sets.mutable.withAll(points),
    Sets.immutable.withAll(points),
    Sets.immutable.withAll(points).newWithout(points[0]),
    ...[Maps, BiMaps, ObjectIntMaps].flatMap(({ mutable, immutable }) =>
      [mutable, immutable].map((factory) => factory.withAll(entries).keySet()),
    ),
  ];
  for (const set of sets) {
    expect(set.get(Tuples.pair(7, 7))).toBe(points[7]);
    expect(set.get(Tuples.pair(7, 8))).toBeUndefined();
  }
});

it('gives a number as it is stored', () => {
  for (const factory of [Sets.mutable, Sets.immutable]) {
    const set = factory.withAll<number | bigint>([0, NaN, 2n ** 200n]);
    expect([set.get(-0), set.get(NaN), set.get(2n ** 200n)]).toEqual([0, NaN, 2n ** 200n]);
  }
  expect(FloatSets.mutable.with(0.1).get(0.1)).toBe(Math.fround(0.1));
});
