import { runInNewContext } from 'node:vm';
import * as rich from '@rich-collections/impl';

const { LazyIterate, Lists, Maps, Multimaps, Records, Tuples } = rich;

class Point {
  x = 1;
}

it('shows the fields of an object in every collection, tuple and record', () => {
  const holders = ['mutable', 'immutable'].flatMap((form) => [
    ...['Lists', 'Sets', 'Bags', 'Stacks'].map((family) => [rich[family][form].with({ a: 1 }), '[{a: 1}]']),
    ...['SortedSets', 'SortedBags'].map((family) => [rich[family][form].withAll([{ a: 1 }], () => 0), '[{a: 1}]']),
    ...['Maps', 'BiMaps'].map((family) => [rich[family][form].with({ k: 0 }, { a: 1 }), '{{k: 0}={a: 1}}']),
    ...['SortedMaps', 'IntObjectMaps'].map((family) => [rich[family][form].with(0, { a: 1 }), '{0={a: 1}}']),
    [Multimaps[form].list.with({ k: 0 }, { a: 1 }), '{{k: 0}=[{a: 1}]}'],
  ]);
  holders.push(
    [LazyIterate.adapt([{ a: 1 }]), '[{a: 1}]'],
    [Tuples.pair(0, { a: 1 }), '0:{a: 1}'],
    [Records.of({ r: { a: 1 } }), 'Record{r={a: 1}}'],
    [rich.Bags.mutable.with({ a: 1 }).toStringOfItemToCount(), '{{a: 1}=1}'],
  );
  for (const [holder, text] of holders) expect(String(holder)).toBe(text);
});

const revoked = Proxy.revocable({}, {});
revoked.revoke();

it.each([
  [{}, '{}'],
  [{ a: 7, b: '7', c: 7n, d: null, e: undefined }, "{a: 7, b: '7', c: 7n, d: null, e: undefined}"],
  [{ list: Lists.mutable.with({ a: [1, { b: 2 }] }) }, '{list: [{a: [1, {b: 2}]}]}'],
  [{ at: new Date(1), run: parseInt }, '{at: Date(1970-01-01T00:00:00.001Z), run: function parseInt}'],
  [new Point(), 'Point {x: 1}'],
  [new Map([['k', new Set([1])]]), "Map {'k' => Set {1}}"],
  [runInNewContext('({ a: [1] })'), '{a: [1]}'],
  [Object.assign(Object.create(null), { a: 1 }), '{a: 1}'],
  [{ toString: 1 }, '{toString: 1}'],
  [{ toString: () => 'mine' }, 'mine'],
  [[1, null, { a: 1 }], '1,,{a: 1}'],
  [{ gone: revoked.proxy }, '{gone: <unreadable>}'],
])('shows element %#', (element, text) => {
  expect(String(Lists.mutable.with(element))).toBe(`[${text}]`);
});

it('runs no getter, and no lazy iterable in a field', () => {
  const touched = jest.fn();
  const element = Object.defineProperty({ lazy: LazyIterate.adapt([1]).tap(touched) }, 'total', {
    enumerable: true,
    get: touched,
  });
  expect(String(Lists.mutable.with(element))).toBe('[{lazy: LazyIterable, total: [Getter]}]');
  expect(touched).not.toHaveBeenCalled();
});

it('copes with cycles through objects, arrays, tuples and records', () => {
  const node = { all: [] };
  const map = Maps.mutable.with('pair', Tuples.pair(Records.of({ node }), node.all));
  Object.assign(node, { self: node, map }).all.push(node.all);
  expect(String(map)).toBe('{pair=Record{node={all: [[Circular]], self: [Circular], map: [Circular]}}:[Circular]}');
});

it('shows an object that many elements share in each of them', () => {
  const shared = { name: 'x' };
  const rows = Array.from({ length: 5000 }, () => ({ shared }));
  expect(String(Lists.mutable.withAll(rows))).toBe(`[${rows.map(() => "{shared: {name: 'x'}}").join(', ')}]`);
});

it.each([
  ['arrays', (nodes) => nodes],
  ['lists', (nodes) => Lists.mutable.withAll(nodes)],
])('cuts short a graph with exponentially many paths through %s', (_, holderOf) => {
  const nodes = Array.from({ length: 30 }, (_, id) => ({ id }));
  for (const node of nodes) node.neighbours = holderOf([...nodes]);
  const text = String(Lists.mutable.with(nodes[0]));
  expect(text).toContain('id: 29');
  expect(text.length).toBeLessThan(1e6);
  expect(String(Lists.mutable.with(nodes[0]))).toBe(text);
});

it('cuts short a long linked structure', () => {
  const chain = Array.from({ length: 50_000 }).reduce((next) => ({ next }), null);
  expect(String(Lists.mutable.with(chain))).toBe(`[${'{next: '.repeat(100)}…${'}'.repeat(100)}]`);
});
