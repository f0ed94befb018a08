import { Incremental, Maps } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { checkInvariants, tableOf } from '../storage/trie/invariants.js';

it('gives a sound trie, which can be edited further, whatever the order in which keys join it', () => {
  const random = randomSource(1);
  const chosen = Incremental.over<number, boolean>().select(Boolean).toImmutableMap();
  let map = Maps.immutable.withAll(Array.from({ length: 600 }, (_, key) => [key, key === 300]));
  for (let i = 0; i < 600; i++) {
    const result = chosen((map = map.newWithKeyValue(random(600), random(4) > 0)));
    const keys = [...map.selectKeysValues((_, value) => value).keys()];
    checkInvariants(tableOf(result));
    expect([...result.newWithKeyValue(-1, true).keys()]).toEqual([...keys, -1]);
  }
});
