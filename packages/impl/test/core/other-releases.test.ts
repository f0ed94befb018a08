// What this release and another that is loaded beside it rely on in each other.
import * as rich from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Loads a file of the build afresh, with other names for its internal members, as any other release has. */
function loadRenamed(file: string, loaded: Map<string, object> = new Map()) {
  if (!loaded.has(file)) {
    const load = (name) =>
      name[0] === '.' ? loadRenamed(join(dirname(file), name), loaded) : jest.requireActual(name);
    loaded.set(file, {});
    new Function('exports', 'require', readFileSync(file, 'utf8').replaceAll('_$', '_$other'))(loaded.get(file), load);
  }
  return loaded.get(file);
}

const other = loadRenamed(require.resolve('@rich-collections/impl'));

const makers = Object.entries({
  Lists: [3, 1, 1],
  Sets: [3, 1],
  Bags: [3, 1, 1],
  Stacks: [3, 1],
  SortedSets: [3, 1],
  SortedBags: [3, 1, 1],
  IntLists: [3, 1, 1],
  IntSets: [3, 1],
  Maps: [[1, 3]],
  SortedMaps: [[1, 3]],
  BiMaps: [[1, 3]],
  IntIntMaps: [[1, 3]],
}).flatMap(([family, items]) =>
  ['mutable', 'immutable'].map((form) => [`${family}.${form}`, (copy) => copy[family][form].withAll(items)] as const),
);

const METHODS = ['equals', 'containsAll', 'union', 'intersect', 'newWithAll', 'addAll', 'retainAll', 'putAll', 'zip'];

function outcomeOf(action: () => unknown): string {
  try {
    return String(action());
  } catch (error) {
    return error.message;
  }
}

it.each(makers)("a collection of another release's %s serves as one of this release's does", (_, make) => {
  const outcomes = (copy) => [
    rich.serialize(make(copy)),
    rich.hash(make(copy)),
    String(rich.LazyIterate.concatenate(make(copy), make(copy).asLazy())),
    outcomeOf(() => Verify.assertEquals(make(rich), make(copy))),
    outcomeOf(() => JSON.stringify(rich.diff(make(rich), make(copy)))),
    ...makers.flatMap(([, makeReceiver]) => [
      outcomeOf(() => makeReceiver(rich).collect(Number, make(copy))),
      ...METHODS.filter((name) => name in makeReceiver(rich)).map((name) =>
        outcomeOf(() => makeReceiver(rich)[name](make(copy))),
      ),
    ]),
  ];
  expect(make(other)).not.toBeInstanceOf(make(rich).constructor);
  expect(outcomes(other)).toEqual(outcomes(rich));
});

it('hash codes are those that release 0.2 gives for the same seed', () => {
  const program = `
    globalThis[Symbol.for('rich-collections.hash-state')] = { seed: 12345, identities: new WeakMap(), identityCount: 0 };
    const { Bags, hash, Lists, Maps, Multimaps, Records, Sets, Stacks, Tuples } = require('@rich-collections/impl');
    const values = [Lists, Sets, Bags, Stacks].map((family) => family.mutable.with(1.5, 'a', 2n, 'a'));
    values.push(Maps.mutable.with('a', 1), Multimaps.mutable.list.with('a', 1), Tuples.pair(null, true));
    console.log(JSON.stringify([...values, Records.of({ a: 1 }), new Date(5), {}].map(hash)));`;
  expect(JSON.parse(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8', env: {} }))).toEqual([
    -1834939472, -261302176, 2070878009, -1557563558, 98220971, -399442469, -720168017, -865666483, 982663011,
    -1520394772,
  ]);
});

it("release 0.2 finds the library's classes by their own typeName", () => {
  const unnamed = makers.filter(([, make]) => !Object.hasOwn(make(rich).constructor, 'typeName'));
  expect(unnamed).toEqual([]);
});

it.each([
  ['record', rich.Records.of({})],
  ['partition', rich.Lists.mutable.empty().partition(Boolean)],
  ['interval', rich.Interval.oneTo(2)],
  ['custom-list', Object.create(rich.AbstractListIterable.prototype)],
  ['deque', rich.Deques.mutable.empty()],
  ['priority-queue', rich.PriorityQueues.mutable.empty()],
  ['set-view', rich.Sets.mutable.empty().asReadonlySet()],
  ['map-view', rich.Maps.mutable.empty().asReadonlyMap()],
])('release 0.2 finds the brand %s', (brand, value) => {
  expect(Object.getPrototypeOf(value)[`rich-collections.${brand}`]).toBe(true);
});
