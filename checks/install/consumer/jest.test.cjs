// A user's suite under Jest, with no configuration.
const { Bags, Lists, Maps, Sets, deserialize, serialize } = require('@rich-collections/impl');
const { AssertionError, Verify } = require('@rich-collections/testutils');
const { contractSuites } = require('@rich-collections/testutils/contracts');
require('@rich-collections/testutils/jest');

const words = Bags.immutable.with('to', 'be', 'or', 'not', 'to', 'be');

test('Verify passes and fails', () => {
  Verify.assertSize(6, words);
  Verify.assertPostSerializedEqualsAndHashCode(words, { serialize, deserialize });
  const error = Verify.assertThrows(AssertionError, () => Verify.assertListsEqual([1, 2], Lists.mutable.with(1, 3)));
  expect(error.message).toContain('Lists differ at index 1: expected 2, but found 3');
  expect(error.stack.split('\n').find((line) => line.startsWith('    at '))).toContain('jest.test.cjs');
});

test('Verify.deep compares plain rows', () => {
  const rowIn = (city) => ({ id: 1, address: { city } });
  const rows = Lists.mutable.with(rowIn('London'));
  Verify.deep.assertListsEqual([rowIn('London')], rows);
  Verify.deep.assertNotContains(rowIn('Paris'), rows);
  Verify.deep.assertSetsEqual([structuredClone(rowIn('London'))], rows.toSet());
  Verify.assertThrows(AssertionError, () => Verify.deep.assertNotContains(rowIn('London'), rows));
  const { message } = Verify.assertThrows(AssertionError, () => Verify.deep.assertListsEqual([rowIn('Paris')], rows));
  expect(message).toContain("Lists differ at [0].address.city: expected 'Paris', but found 'London'");
});

test('toEqual follows the rule of each kind', () => {
  expect(Sets.mutable.with({ id: 1 }, 'a')).toEqual(Sets.immutable.with(expect.any(String), { id: 1 }));
  expect(Lists.mutable.with(1, 2)).not.toEqual(Lists.mutable.with(2, 1));
  expect(Maps.mutable.with('a', 1)).not.toEqual(Maps.mutable.with('b', 1));
});

test('toEqual leads with the path', () => {
  const groupsIn = (city) => Lists.mutable.with({ id: 1, city }).groupBy(({ id }) => id);
  expect(() => expect(groupsIn('Rome')).toEqual(groupsIn('Paris'))).toThrow(
    "differ at [1][0].city: expected 'Paris', but found 'Rome'",
  );
});

test('the matchers pass and fail', () => {
  expect(words).toHaveOccurrences('be', 2);
  expect(words.toMapOfItemToCount()).toHaveKeyValue('or', 1);
  expect(() => expect(words).toHaveSize(4)).toThrow('Expected the bag to have 4 elements, but it has 6');
});

test('a snapshot shows contents', () => {
  expect(words.selectDuplicates()).toMatchInlineSnapshot(`
    ImmutableBag {
      "to" × 2,
      "be" × 2,
    }
  `);
});

contractSuites({ describe, it }).list({
  name: 'a mutable list',
  form: 'mutable',
  samples: ['a', 'b', 'c', 'd', 'e'],
  create: (elements) => Lists.mutable.withAll(elements),
});
