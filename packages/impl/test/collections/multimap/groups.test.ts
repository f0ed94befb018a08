import { Multimaps, SortedBags } from '@rich-collections/impl';

describe.each(['list', 'set', 'bag'])('a %s multimap', (kind) => {
  const factory = Multimaps.mutable[kind];

  it("gives one view for a key's values", () => {
    const multimap = factory.with('a', 1);
    expect(multimap.get('a')).toBe(multimap.get('a'));
  });

  it('shares no values with its clone', () => {
    const multimap = factory.with('a', 1);
    multimap.clone().put('a', 2);
    multimap.toObject().a.push(3);
    expect(multimap.get('a').toArray()).toEqual([1]);
  });

  it('keeps no key whose values have all been rejected', () => {
    const kept = factory.with('a', 1, 'b', 2).selectKeysValues((_, value) => value === 2);
    expect(kept.keysView().toArray()).toEqual(['b']);
  });

  it('does not read the values for a key that is present', () => {
    const values = { [Symbol.iterator]: jest.fn() };
    expect(factory.with('a', 1).getIfAbsentPutAll('a', values).toArray()).toEqual([1]);
    expect(values[Symbol.iterator]).not.toHaveBeenCalled();
  });

  it('keeps the values that a key gets while its defaults are being read', () => {
    const multimap = factory.empty();
    function* defaults() {
      multimap.put('a', 1);
      yield 2;
    }
    expect(multimap.getIfAbsentPutAll('a', defaults()).toArray()).toEqual([1]);
    expect(multimap.size()).toBe(1);
  });

  it('takes back the values for earlier keys when a later key fails', () => {
    const failing = () => ({ hashCode: () => 0, equals: () => JSON.parse('{') });
    const multimap = factory.with('a', 1, 'a', 2, failing(), 3);
    const entries = [
      ['a', 5],
      ['new', 6],
      [failing(), 7],
    ];
    expect(() => multimap.putAllPairs(entries)).toThrow('JSON');
    expect([multimap.valuesView().toArray(), multimap.sizeDistinct()]).toEqual([[1, 2, 3], 2]);
  });
});

it('a list multimap made from a bag has each repeat', () => {
  const grouped = SortedBags.mutable.with(1, 1, 2, 2, 2).groupByAndCollect(Boolean, String);
  expect(grouped.get(true).makeString('')).toBe('11222');
});

it('a full bag multimap refuses replacements that are one too many', () => {
  const multimap = Multimaps.mutable.bag.with('a', 1);
  multimap.putOccurrences('b', 1, Number.MAX_SAFE_INTEGER - 1);
  expect(() => multimap.replaceValues('a', [1, 2])).toThrow('A bag holds at most');
  expect(multimap.replaceValues('a', [2]).toArray()).toEqual([1]);
});
