import * as rich from '@rich-collections/impl';
import { computed, isReactive, reactive, ref } from 'vue';

const { Interval, Lists, Maps, Multimaps, Records, Tuples } = rich;
const elements = Interval.oneTo(100).toArray();
const entries = elements.map((n) => [n, -n]);

/** An immutable collection of each storage, and a change to it that adds one element. */
const IMMUTABLES = [
  ...['Lists', 'Sets', 'Bags', 'SortedSets', 'SortedBags', 'IntLists', 'IntSets', 'DoubleBags'].map((name) => [
    name,
    () => rich[name].immutable.withAll(elements),
    (each, n) => each.newWith(n),
  ]),
  ...['Stacks', 'IntStacks'].map((name) => [
    name,
    () => rich[name].immutable.withAll(elements),
    (each, n) => each.push(n),
  ]),
  ...['Maps', 'SortedMaps', 'BiMaps', 'IntIntMaps'].map((name) => [
    name,
    () => rich[name].immutable.withAll(entries),
    (each, n) => each.newWithKeyValue(n, n),
  ]),
  ...['list', 'set', 'sortedBag'].map((name) => [
    `${name} multimap`,
    () => Multimaps.immutable[name].withAll(entries),
    (each, n) => each.newWith(1, n),
  ]),
  ['Interval', () => Interval.oneTo(100), (each, n) => each.newWith(n)],
];

/** What the deep-freeze packages do. */
function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const name of Reflect.ownKeys(value)) deepFreeze(value[name]);
  return value;
}

describe.each(IMMUTABLES)('%s', (_, create, grow) => {
  it('works as deeply frozen Redux-style state', () => {
    const reducer = (state, n) => deepFreeze({ ...state, items: grow(state.items, n) });
    const initial = deepFreeze({ items: create() });
    const added = Interval.fromTo(101, 170).toArray();
    const final = added.reduce(reducer, initial);
    const expected = added.reduce(grow, create());
    expect([final.items.equals(expected), final.items.hashCode(), `${final.items}`]).toEqual([
      true,
      expected.hashCode(),
      `${expected}`,
    ]);
    expect([initial.items.equals(create()), reducer(initial, 500).items.size()]).toEqual([true, 101]);
  });

  it("works in Vue's reactive state, where replacing it is seen", () => {
    const state = reactive({ items: create() });
    const size = computed(() => [...state.items].length);
    expect([size.value, isReactive(state.items)]).toEqual([100, false]);
    state.items = grow(state.items, 101);
    expect([size.value, state.items.hashCode()]).toEqual([101, grow(create(), 101).hashCode()]);
  });
});

it('leaves mutable collections, views, partitions, pairs and records usable in Vue', () => {
  const list = Lists.mutable.with(1, 2);
  const state = ref({
    list,
    map: Maps.mutable.with(Tuples.pair(1, 2), 'a'),
    multimap: Multimaps.mutable.bag.with(1, 2),
    lazy: list.asLazy().collect(String),
    halves: list.partition((n) => n > 1),
    view: Maps.mutable.with('k', 1).asReadonlyMap(),
    key: Tuples.pair(1, 2),
    record: Records.of({ n: 1 }),
  }).value;
  state.list.add(3);
  state.multimap.put(1, 2);
  expect([
    state.lazy.makeString(),
    state.map.get(state.key),
    state.multimap.size(),
    `${state.halves.getSelected()}`,
    [...state.view],
  ]).toEqual(['1, 2, 3', 'a', 2, '[2]', [['k', 1]]]);
  expect(state.record.with({ n: 2 }).hashCode()).toBe(Records.of({ n: 2 }).hashCode());
});
