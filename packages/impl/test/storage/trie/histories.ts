import { strict as assert } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { checkProperty } from '@rich-collections/test-support';
import fc from 'fast-check';
import { Maps } from '@rich-collections/impl';
import { checkInvariants, tableOf } from './invariants.js';

const KEYS = [...Array(24).keys(), ...'abcdefghijkl', NaN, -0, 0.5, undefined, null, 1n, {}, Symbol('s'), Symbol('s')];

const key = fc.constantFrom<unknown>(...KEYS);
const value = fc.constantFrom(1, 2, undefined);
const change = fc.record({ key, value, removes: fc.boolean() });
const step = fc.record({
  from: fc.oneof(fc.constant(0), fc.nat()),
  way: fc.constantFrom('one by one', 'in a draft', 'in a cleared draft', 'in a draft that fails'),
  changes: fc.array(change, { maxLength: 12 }),
});

/** Edits random earlier versions of a map in step with native Maps, and then rechecks every version. */
export function checkRandomHistories(numRuns: number): void {
  const history = fc.property(
    fc.array(fc.tuple(key, value), { maxLength: 60, size: 'max' }),
    fc.array(step, { maxLength: 20, size: 'max' }),
    (entries, steps) => {
      const versions = [{ map: Maps.immutable.withAll<unknown, unknown>(entries), model: new Map(entries) }];
      for (const { from, way, changes } of steps) {
        const parent = versions[versions.length - 1 - (from % versions.length)];
        const model = new Map(way === 'in a cleared draft' ? [] : parent.model);
        for (const { key, value, removes } of changes) {
          if (removes) model.delete(key);
          else model.set(key, value);
        }
        const inDraft = () =>
          parent.map.withMutations((draft) => {
            if (way === 'in a cleared draft') draft.clear();
            for (const { key, value, removes } of changes) {
              if (removes) draft.removeKey(key);
              else draft.put(key, value);
            }
            if (way === 'in a draft that fails') throw new Error('abandoned');
          });
        const oneByOne = () =>
          changes.reduce(
            (map, { key, value, removes }) => (removes ? map.newWithoutKey(key) : map.newWithKeyValue(key, value)),
            parent.map,
          );
        if (way === 'in a draft that fails') assert.throws(inDraft, /abandoned/);
        else versions.push({ map: way === 'one by one' ? oneByOne() : inDraft(), model });
        if (way === 'in a draft' || way === 'in a cleared draft') {
          assert.equal(versions.at(-1)?.map === parent.map, isDeepStrictEqual([...model], [...parent.model]));
        }
      }
      for (const { map, model } of versions) {
        assert.deepEqual([...map.entries()], [...model]);
        assert.ok(KEYS.every((key) => map.containsKey(key) === model.has(key) && map.get(key) === model.get(key)));
        assert.equal(map.getLast(), [...model.values()].at(-1));
        checkInvariants(tableOf(map));
        const reversed = Maps.immutable.empty().newWithAllKeyValues([...model].reverse());
        assert.ok(map.equals(reversed) && map.hashCode() === reversed.hashCode());
        for (const other of versions) {
          const isEqual =
            model.size === other.model.size &&
            [...model].every(([key, value]) => other.model.has(key) && other.model.get(key) === value);
          assert.equal(map.equals(other.map), isEqual);
        }
      }
    },
  );
  checkProperty(history, numRuns);
}
