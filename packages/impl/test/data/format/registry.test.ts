import {
  Comparators,
  deserialize,
  HashingStrategies,
  IllegalArgumentError,
  registerClass,
  registerComparator,
  registerHashingStrategy,
  serialize,
  Sets,
  SortedSets,
} from '@rich-collections/impl';

const roundTrip = (value) => deserialize(serialize(value));
const REPLACE = { replace: true };

/** Each call is like another load of one module. */
function loadCounter(options = undefined) {
  class Counter {
    #count;
    constructor(count) {
      this.#count = count;
    }
    static countOf = (counter) => counter.#count;
  }
  registerClass('Counter', Counter, { toData: Counter.countOf, fromData: (count) => new Counter(count) }, options);
  return Counter;
}

it('replaces a class only when told to, and reads an instance of the old one as the new', () => {
  const Old = loadCounter();
  for (const options of [undefined, {}, { replace: false }]) {
    expect(() => loadCounter(options)).toThrow('choose another, or pass { replace: true }');
  }
  expect(roundTrip(new Old(1))).toBeInstanceOf(Old);
  const New = loadCounter(REPLACE);
  expect(roundTrip([new Old(1), new New(2)]).map(New.countOf)).toEqual([1, 2]);
});

it('replaces a comparator, also within a rule that was made from the old one', () => {
  const [ascending, descending] = [(a, b) => a - b, (a, b) => b - a];
  registerComparator('order', ascending, REPLACE);
  const sets = [ascending, Comparators.safeNullsLow(ascending)].map((rule) => SortedSets.mutable.withAll([1, 2], rule));
  expect(() => registerComparator('order', descending)).toThrow('registered already');
  registerComparator('order', descending, REPLACE);
  expect(roundTrip(sets).map(String)).toEqual(['[2, 1]', '[2, 1]']);
  expect(roundTrip(sets[0]).comparator()).toBe(descending);
});

it('replaces a strategy, and refuses to write keys that the new one would merge', () => {
  const exact = HashingStrategies.fromFunction(String);
  const ignoringCase = HashingStrategies.fromFunction((text) => text.toLowerCase());
  registerHashingStrategy('names', exact);
  registerHashingStrategy('names', ignoringCase, REPLACE);
  const names = Sets.mutable.usingStrategy(exact).with('Oak');
  expect(roundTrip(names).contains('OAK')).toBe(true);
  expect(() => serialize(names.with('oak'))).toThrow('it could not be read back; its rule has been replaced');
});

it.each([true, null, { replace: 'yes' }])('refuses the options %p, and registers nothing', (options) => {
  const comparator = () => 0;
  expect(() => registerComparator('unused', comparator, options)).toThrow(IllegalArgumentError);
  expect(() => serialize(SortedSets.mutable.empty(comparator))).toThrow('give it a name');
});
