// A look-up must not fail where the plain chain does not, though it also has the other map's rule compare the keys of rows.
import { Incremental, Maps, SortedMaps } from '@rich-collections/impl';

const sourceOf = (...keys) => Maps.immutable.withAll(keys.entries());

function expectPlainAnswers(...calls) {
  const selector = Incremental.over()
    .lookUp((key) => key)
    .collect(([, found]) => found)
    .toImmutableList();
  for (const [source, other] of calls)
    expect(selector(source, other).toArray()).toEqual(source.toArray().map((key) => other.get(key)));
}

it('looks up keys that have no order in an empty sorted map, and follows the map once it fills', () => {
  const [mixed, names] = [sourceOf('a', undefined, null, 1), sourceOf('a', 'b')];
  const none = SortedMaps.immutable.empty();
  const one = none.newWithKeyValue('a', 1);
  expectPlainAnswers([mixed, none], [names, none], [names, one], [names, one.newWithKeyValue('b', 2)], [mixed, none]);
  expectPlainAnswers([names, none], [names.newWithKeyValue(2, undefined), none], [names, one]);
});

it('looks up a key that the comparator takes on one side only', () => {
  const other = SortedMaps.immutable.withAll([['a', 1]], (held, sought) => held.localeCompare(sought));
  const source = sourceOf(null, 'a', 'b');
  expectPlainAnswers([source, other], [source, other.newWithKeyValue('b', 2)]);
});

it('follows a sorted map to one with keys of another type', () => {
  const [names, numbers] = [SortedMaps.immutable.with('a', 1), SortedMaps.immutable.with(1, 2)];
  expectPlainAnswers([sourceOf('a'), names], [sourceOf(1), numbers], [sourceOf(1), numbers.newWithKeyValue(1, 3)]);
});
