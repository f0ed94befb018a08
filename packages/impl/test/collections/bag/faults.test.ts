import { ok } from 'node:assert';
import { Bags, HashingStrategies, IllegalArgumentError } from '@rich-collections/impl';
import { byId, called, checkIntruding, checkThrowing, iterated, key, keys, type Key } from '../faulty-code.js';

const start = () => keys(1, 1, 2, 3, 4, 4, 4, 7);
const strategy = HashingStrategies.fromFunction(called((each: Key) => each.id));

function stateOf(bag) {
  const counts = bag.toMapOfItemToCount();
  ok(counts.sumOf((count) => count) === bag.size());
  for (const [each, count] of counts.entries()) ok(count > 0 && bag.occurrencesOf(each) === count);
  return `${bag}`;
}

const forms = Object.entries({
  'a bag': (use) => use(Bags.mutable.withAll(start())),
  'a bag with a strategy': (use) => use(Bags.mutable.usingStrategy(strategy).withAll(start())),
  'a sorted bag': (use) => use(Bags.mutable.withAll(start()).toSortedBag(byId)),
  'a draft': (use) => Bags.immutable.withAll(start()).withMutations(use),
  'a sorted draft': (use) => Bags.mutable.withAll(start()).toImmutableSortedBag(byId).withMutations(use),
});

const source = Bags.mutable.withAll(keys(4, 5, 5, 1));

const changes = Object.entries({
  add: (bag) => bag.add(key(4)),
  addOccurrences: (bag) => bag.addOccurrences(key(10), 5),
  addAll: (bag) => bag.addAll(iterated(keys(4, 5, 5, 1))),
  'addAll of a bag': (bag) => bag.addAll(source),
  remove: (bag) => bag.remove(key(7)),
  setOccurrences: (bag) => bag.setOccurrences(key(4), 0),
  removeAll: (bag) => bag.removeAll(iterated(keys(4, 1, 4, 9))),
  retainAll: (bag) => bag.retainAll(iterated(keys(2, 7, 9))),
  removeIf: (bag) => bag.removeIf(called(({ id }) => id !== 2)),
});

describe.each(forms)('in %s', (_, lend) => {
  it.each(changes)("%s changes nothing if users' code throws", (_, change) => checkThrowing({ lend, stateOf }, change));

  it.each(changes)('%s refuses a change from within', (_, change) => {
    for (const intrude of [(bag) => bag.add(key(2)), (bag) => bag.remove(key(3)), (bag) => bag.clear()])
      checkIntruding({ lend, stateOf }, change, intrude);
  });
});

it.each([
  'select',
  'reject',
  'partition',
  'removeIf',
  'selectByOccurrences',
  'anySatisfyWithOccurrences',
  'allSatisfyWithOccurrences',
  'noneSatisfyWithOccurrences',
  'detectWithOccurrences',
])('%s refuses a predicate that gives a promise', (method) => {
  const bag = Bags.mutable.with(1, 1, 2);
  expect(() => bag[method](async () => false)).toThrow(IllegalArgumentError);
  expect(bag.toArray()).toEqual([1, 1, 2]);
});

it('goes on with the right counts after an addAll was refused during a traversal', () => {
  const bag = Bags.mutable.with<unknown>('a', 'b');
  const counts: number[] = [];
  bag.forEachWithOccurrences((_, count) => {
    counts.push(count);
    expect(() => bag.addAll(['b', { equals: () => false, hashCode: () => 'text' }])).toThrow();
  });
  expect(counts).toEqual([1, 1]);
});
