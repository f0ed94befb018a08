// A user's suite under Vitest, with no configuration and so without globals. It is type-checked too.
import { Bags, Lists, Maps, Sets } from '@rich-collections/impl';
import { AssertionError, Verify } from '@rich-collections/testutils';
import { contractSuites } from '@rich-collections/testutils/contracts';
import '@rich-collections/testutils/jest';
import { describe, expect, it, test } from 'vitest';

const words = Bags.immutable.with('to', 'be', 'or', 'not', 'to', 'be');

test('Verify passes, fails and narrows', () => {
  Verify.assertSize(6, words);
  const error: unknown = Verify.assertThrows(Error, () => Verify.assertListsEqual([1, 2], Lists.mutable.with(1, 3)));
  Verify.assertInstanceOf(AssertionError, error);
  expect(error.message).toContain('Lists differ at index 1: expected 2, but found 3');
  expect([error.expected, error.actual]).toEqual([
    [1, 2],
    [1, 3],
  ]);
});

test('Verify.deep compares plain rows', () => {
  const rowIn = (city: string) => ({ id: 1, address: { city } });
  const rows = Lists.mutable.with(rowIn('London'));
  Verify.deep.assertListsEqual([rowIn('London')], rows);
  Verify.deep.assertNotContains(rowIn('Paris'), rows);
  Verify.deep.assertSetsEqual([structuredClone(rowIn('London'))], rows.toSet());
  Verify.assertThrows(AssertionError, () => Verify.deep.assertNotContains(rowIn('London'), rows));
  const { message } = Verify.assertThrows(AssertionError, () => Verify.deep.assertListsEqual([rowIn('Paris')], rows));
  expect(message).toContain("Lists differ at [0].address.city: expected 'Paris', but found 'London'");
});

test('toEqual follows the rule of each kind', () => {
  expect(Sets.mutable.with<unknown>({ id: 1 }, 'a')).toEqual(Sets.immutable.with(expect.any(String), { id: 1 }));
  expect(Lists.mutable.with(1, 2)).not.toEqual(Lists.mutable.with(2, 1));
  expect(Maps.mutable.with('a', 1)).not.toEqual(Maps.mutable.with('b', 1));
  expect(Lists.mutable.with({ id: undefined })).toEqual(Lists.immutable.with({}));
  expect(Lists.mutable.with({ id: undefined })).not.toStrictEqual(Lists.immutable.with({}));
});

test('toEqual leads with the path', () => {
  const groupsIn = (city: string) => Lists.mutable.with({ id: 1, city }).groupBy(({ id }) => id);
  expect(() => expect(groupsIn('Rome')).toEqual(groupsIn('Paris'))).toThrow(
    "differ at [1][0].city: expected 'Paris', but found 'Rome'",
  );
});

test('the matchers pass and fail', async () => {
  expect(words).toHaveOccurrences('be', 2);
  expect(words.toMapOfItemToCount()).toHaveKeyValue(expect.stringMatching(/^o/), 1);
  expect([new Set([1])]).not.toHaveElement(new Set([2]));
  expect({ words }).toEqual({ words: expect.toHaveSize(6) });
  await expect(Promise.resolve(words)).resolves.toHaveElement('or');
  expect(() => expect(words).toHaveSize(4)).toThrow('Expected the bag to have 4 elements, but it has 6');
  // @ts-expect-error a bag of strings holds no number
  expect(words).not.toHaveElement(1);
});

test('a snapshot shows contents', () => {
  expect(words.selectDuplicates()).toMatchInlineSnapshot(`
    ImmutableBag {
      "to" × 2,
      "be" × 2,
    }
  `);
});

contractSuites({ describe, it }).set({
  name: 'an immutable set',
  form: 'immutable',
  samples: ['a', 'b', 'c', 'd', 'e'],
  create: (elements: string[]) => Sets.immutable.withAll(elements),
});
