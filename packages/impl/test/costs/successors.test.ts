// Costs that are counted in calls of users' code, or in steps through native tables.
import * as rich from '@rich-collections/impl';
import { Cursor } from '../../src/traversal/cursor.js';
import { callsDuring, expectGrowth, FAMILIES, key, keys, type Key } from './counting.js';

const { HashingStrategies, Bags, Maps, Sets } = rich;

const isKeyed = ({ kind }) => kind.endsWith('map');
const adding = (c, each) => (c.kind === 'map' ? c.newWithKeyValue(each, each) : c.newWith(each, each));
const removing = (c, each) => (c.kind === 'map' ? c.newWithoutKey(each) : c.newWithout(each, each));

describe.each(Object.entries(FAMILIES.immutable).filter(([name]) => !/list|stack/.test(name)))(
  'an immutable %s',
  (_, make) => {
    it.each([
      ['another element', -1, false],
      ['an equal element', 6, true],
    ])('is compared with a successor that has %s at the cost of the difference', (_, id, areEqual) => {
      const before = make(keys(2000));
      const after = adding(removing(before, key(6)), key(id));
      const pairs = [[before, after]];
      if ('inverse' in before) pairs.push([before.inverse(), after.inverse()]);
      if (isKeyed(before)) pairs.push([before.keySet(), after.keySet()]);
      expect(
        callsDuring(() => pairs.forEach(([a, b]) => expect([a.equals(b), b.equals(a)]).toEqual([areEqual, areEqual]))),
      ).toBeLessThan(200);
    });
  },
);

it('versions under a strategy are still compared by the default rule', () => {
  const identity = HashingStrategies.identityStrategy<Key>();
  const [one, twin, other] = [key(1), key(1), key(2)];
  const bag = Bags.immutable.usingStrategy(identity).with(one, twin, other).newWith(other);
  expect(bag.equals(bag.newWithout(twin).newWith(one))).toBe(true);
  expect(bag.equals(bag.newWithout(other).newWith(one))).toBe(false);
  const map = Maps.immutable.usingStrategy(identity).with(one, 'a').newWithKeyValue(twin, 'b');
  expect(map.equals(map.newWithKeyValue(one, 'b').newWithKeyValue(twin, 'a'))).toBe(true);
  expect(map.equals(map.newWithKeyValue(one, 'b'))).toBe(false);
  const set = Sets.immutable.usingStrategy(HashingStrategies.fromFunction(Math.abs)).with(1).newWith(2);
  expect(set.equals(set.newWithout(2).newWith(-2))).toBe(false);
});

/** How many steps `action` takes through native Maps and Sets, and through the methods of cursors. */
function stepsDuring(action: () => unknown): number {
  const iterators = [new Map().keys(), new Set().keys()].map(Object.getPrototypeOf);
  const spies = [...iterators.map((each) => jest.spyOn(each, 'next')), jest.spyOn(Cursor.prototype, 'advance')];
  try {
    action();
    return spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

it.each(['hash set', 'hash bag', 'hash map', 'strategy map', 'bi map'])(
  "the getLast of a %s's draft takes no walk",
  (name) => {
    for (const isChanged of [false, true]) {
      expectGrowth('1', (n) => {
        const original = FAMILIES.immutable[name](keys(n));
        const last = original.getLast();
        let steps = 0;
        original.withMutations((draft) => {
          if (isChanged) (draft.removeKey ?? draft.remove).call(draft, key(0));
          const views = [draft, draft.asLazy(), draft.keySet?.() ?? draft, draft.keysView?.() ?? draft];
          steps = stepsDuring(() => views.forEach((view) => expect(view.getLast().id).toBe(last.id)));
        });
        return steps;
      });
    }
  },
);
