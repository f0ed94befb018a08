// A user's suite under node:test, which needs no set-up.
import assert from 'node:assert/strict';
import { describe, it, test } from 'node:test';
import { Lists, Maps, NoSuchElementError, Records } from '@rich-collections/impl';
import { AssertionError, Verify } from '@rich-collections/testutils';
import { contractSuites } from '@rich-collections/testutils/contracts';

test('Verify passes', () => {
  Verify.assertContainsKeyValue(3, '3', Maps.immutable.with(3, '3'));
  Verify.assertThrows(NoSuchElementError, () => Lists.mutable.empty().min());
});

test('Verify fails, saying what differs and where it was called', () => {
  const error = Verify.assertThrows(AssertionError, () =>
    Verify.assertMapsEqual([['a', 1]], Maps.mutable.with('a', 2)),
  );
  assert.equal(error.message, "Maps differ\n  at key 'a': expected 1, but found 2");
  assert.deepEqual(error.actual, new Map([['a', 2]]));
  assert.match(error.stack.split('\n')[2], /node\.test\.mjs/);
});

test('Verify.deep compares plain rows', () => {
  const rowIn = (city) => ({ id: 1, address: { city } });
  const rows = Lists.mutable.with(rowIn('London'));
  Verify.deep.assertListsEqual([rowIn('London')], rows);
  Verify.deep.assertNotContains(rowIn('Paris'), rows);
  Verify.deep.assertSetsEqual([structuredClone(rowIn('London'))], rows.toSet());
  Verify.assertThrows(AssertionError, () => Verify.deep.assertNotContains(rowIn('London'), rows));
  const { message } = Verify.assertThrows(AssertionError, () => Verify.deep.assertListsEqual([rowIn('Paris')], rows));
  assert.equal(message.split('\n')[0], "Lists differ at [0].address.city: expected 'Paris', but found 'London'");
});

test('Verify reads the views as native collections', () => {
  const values = Maps.mutable.with('a', 1).asReadonlyMap();
  Verify.assertContains(1, values);
  assert.throws(() => Verify.assertNotContains(1, values), AssertionError);
});

test('a cloned or proxied record is found as a key, and text shows fields', () => {
  const key = Records.of({ id: 1 });
  const map = Maps.mutable.with(key, 'found');
  const clone = Object.assign(Object.create(Object.getPrototypeOf(key)), key);
  assert.deepEqual([map.get(clone), map.get(new Proxy(key, {}))], ['found', 'found']);
  assert.equal(String(Lists.mutable.with({ a: 1 })), '[{a: 1}]');
});

test('deepStrictEqual tells collections apart', () => {
  assert.deepStrictEqual(Lists.mutable.with(5, 6).without(6), Lists.mutable.with(5));
  assert.notDeepStrictEqual(Lists.immutable.with(5), Lists.immutable.with(6));
  assert.notDeepStrictEqual(Maps.mutable.with('a', 1), Maps.mutable.with('b', 1));
});

contractSuites({ describe, it }).map({
  name: 'a mutable map',
  form: 'mutable',
  keys: ['a', 'b', 'c', 'd', 'e'],
  values: [1, 2, 3],
  create: (entries) => Maps.mutable.withAll(entries),
});
