import { inspect } from 'node:util';
import {
  Bags,
  BiMaps,
  Interval,
  LazyIterate,
  Lists,
  Maps,
  Multimaps,
  Sets,
  SortedBags,
  SortedMaps,
  SortedSets,
  Stacks,
  Tuples,
} from '@rich-collections/impl';

it.each([
  [Lists.mutable.with(1, 'a'), "FastList(2) [ 1, 'a' ]"],
  [Lists.immutable.empty(), 'ImmutableList(0) []'],
  [Lists.fixedSize.with(1), 'FastList(1) [fixedSize] [ 1 ]'],
  [Lists.mutable.with(1, 2, 3).subList(1, 2).asUnmodifiable(), 'FastList(1) [unmodifiable] [ 2 ]'],
  [Sets.immutable.with({ a: 1 }), 'ImmutableSet(1) [ { a: 1 } ]'],
  [Bags.mutable.with('a', 'b', 'a'), "HashBag(3) { 'a' => 2, 'b' => 1 }"],
  [Stacks.immutable.with(1, 2), 'ImmutableStack(2) [ 2, 1 ]'],
  [Maps.mutable.with(Tuples.pair(1, 2), null), 'UnifiedMap(1) { Pair(2) [ 1, 2 ] => null }'],
  [Multimaps.mutable.set.with('a', 1, 'a', 2), "UnifiedSetMultimap(2) { 'a' => UnifiedSet(2) [ 1, 2 ] }"],
  [Sets.mutable.with(1).asReadonlySet(), 'UnifiedSet(1) [ 1 ]'],
  [Maps.immutable.with(1, 2).asReadonlyMap(), 'ImmutableMap(1) { 1 => 2 }'],
])('shows type, size and contents: %#', (collection, text) => {
  expect(inspect(collection)).toBe(text);
});

it('cuts off as arrays do', () => {
  const cut = (value, maxArrayLength) => inspect(value, { maxArrayLength });
  expect(cut(Interval.oneTo(1e10), 2)).toBe('Interval(10000000000) [ 1, 2, ... 9999999998 more items ]');
  expect(cut(Interval.oneTo(3), 2)).toBe('Interval(3) [ 1, 2, ... 1 more item ]');
  expect(cut(Interval.oneTo(3), 0)).toBe('Interval(3) [ ... 3 more items ]');
  expect(cut(Interval.oneTo(3), null)).toBe('Interval(3) [ 1, 2, 3 ]');
  expect(cut(Interval.oneTo(4).toMap(Number, Number), 1)).toBe('UnifiedMap(4) { 1 => 1, ... 3 more items }');
  expect(inspect(Interval.oneTo(500).toList())).toBe(`FastList(500) ${inspect(Interval.oneTo(500).toArray())}`);
  expect(inspect([Lists.mutable.with(Lists.mutable.with(1))], { depth: 1 })).toBe('[ FastList(1) [ [FastList] ] ]');
});

it('never evaluates a lazy iterable', () => {
  const step = jest.fn();
  expect(inspect(Lists.mutable.with(LazyIterate.iterate(1, step).tap(step)))).toBe(
    'FastList(1) [ LazyIterable [ <not evaluated> ] ]',
  );
  expect(step).not.toHaveBeenCalled();
});

it('copes with a collection that contains itself', () => {
  const list = Lists.mutable.with(1);
  const map = Maps.mutable.with('list', list);
  list.addAll([list, map]);
  expect(`${list}`).toBe('[1, [Circular], {list=[Circular]}]');
  expect(inspect(list, { depth: null, breakLength: Infinity })).toBe(
    "FastList(3) [ 1, [Circular], UnifiedMap(1) { 'list' => [Circular] } ]",
  );
});

it('prints an element that appears twice, or has no toString', () => {
  const inner = Lists.mutable.with(Symbol('s'));
  expect(`${Lists.mutable.with(inner, inner, Object.create(null))}`).toBe(
    '[[Symbol(s)], [Symbol(s)], [object Object]]',
  );
});

function endedDraftOf(immutable) {
  let draft;
  immutable.withMutations((each) => void (draft = each));
  return draft;
}

it('says that a subList is stale', () => {
  const list = Lists.mutable.with(1, 2, 3);
  const views = [list.subList(0, 2), list.subList(0, 2).subList(0, 1), list.asUnmodifiable().subList(0, 1)];
  list.add(4);
  for (const view of views) expect(inspect({ view })).toMatch(/view: FastList <This subList is stale/);
  expect(inspect(Lists.mutable.with(1, views[0]))).toMatch(/^FastList\(2\) \[\s+1,\s+FastList <This subList is stale/);
});

it.each([Lists, Sets, Bags, Maps, BiMaps, SortedSets, SortedBags, SortedMaps])(
  'says that draft %# has ended',
  (family) => {
    const draft = endedDraftOf(family.immutable.with(1, 2));
    const views = ['asUnmodifiable', 'asReadonlySet', 'asReadonlyMap', 'keySet', 'inverse'].filter(
      (name) => name in draft,
    );
    const unusable = [draft];
    family.immutable.with(1, 2).withMutations((each) => void unusable.push(...views.map((name) => each[name]())));
    for (const each of unusable) {
      expect(inspect({ each })).toMatch(/each: \w+ <.*withMutations/);
      expect(() => inspect(each, { customInspect: false, depth: null })).not.toThrow();
    }
  },
);

it('lays out the contents itself for a caller that passes no inspect function, as Chai does', () => {
  const hook = (value) => value[inspect.custom](2, { truncate: 40 });
  expect(hook(Lists.mutable.with(1, 'a', { b: 2 }))).toBe("FastList(3) [ 1, 'a', {b: 2} ]");
  expect(hook(Maps.immutable.with('a', 1))).toBe("ImmutableMap(1) { 'a' => 1 }");
  expect(hook(Interval.oneTo(1e10))).toMatch(/ 99, 100, \.\.\. 9999999900 more \]$/);
});

it('shows nested collections, views, lazy iterables and cycles without an inspect function too', () => {
  const hook = (value) => value[inspect.custom](Infinity, {});
  const list = Lists.mutable.with<unknown>(Sets.mutable.with(1).asReadonlySet(), LazyIterate.iterate(1, String));
  list.add(Multimaps.mutable.list.with('a', list));
  expect(hook(list)).toBe(
    "FastList(3) [ UnifiedSet(1) [ 1 ], LazyIterable [ <not evaluated> ], FastListMultimap(1) { 'a' => FastList(1) [ [Circular] ] } ]",
  );
  const nested = (depth) => (depth === 0 ? 0 : Lists.mutable.with(nested(depth - 1)));
  expect(hook(nested(9))).toBe('FastList(1) [ FastList(1) [ FastList(1) [ [FastList] ] ] ]');
});
