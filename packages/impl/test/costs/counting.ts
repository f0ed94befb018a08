// Measures of cost that need no clock, and almost no knowledge of how a collection is stored.
import { types } from 'node:util';
import * as rich from '@rich-collections/impl';

let calls = 0;

/** `fn`, with its calls counted. */
export const counted =
  (fn) =>
  (...args) => (calls++, fn(...args));

/** How many times `action` calls equals, hashCode or a counted function. */
export function callsDuring(action: () => unknown): number {
  calls = 0;
  action();
  return calls;
}

export class Key {
  constructor(readonly id: number) {}

  equals(other) {
    calls++;
    return other instanceof Key && other.id === this.id;
  }

  hashCode() {
    calls++;
    return this.id;
  }
}

export const key = (id: number) => new Key(id);

/** The keys with the first `length` even ids, so that an odd id is absent. */
export const keys = (length: number) => Array.from({ length }, (_, i) => key(2 * i));

/** The same keys, far out of order. 7919 is prime, so each comes once. */
export const scrambledKeys = (length: number) => Array.from({ length }, (_, i) => key(2 * ((i * 7919) % length)));

/** The getters behind which storage keeps its nodes in #private fields. A test fails if this list misses elements. */
const GETTERS = ['tree', 'root', 'backward', 'stack', 'directArray'];

/** The objects that `root` leads to, apart from the `known` ones, each with its number of slots. */
export function nodesOf(root: object, known: Map<object, number> = new Map()): Map<object, number> {
  const nodes = new Map<object, number>([[root, 0]]);
  for (const node of nodes.keys()) {
    const isNative = node instanceof Map || node instanceof Set;
    const children = ArrayBuffer.isView(node)
      ? [node.buffer]
      : isNative
        ? [...node.keys(), ...node.values()]
        : Array.isArray(node)
          ? node
          : [
              ...Reflect.ownKeys(node).map((name) => Object.getOwnPropertyDescriptor(node, name).value),
              ...GETTERS.filter((name) => name in node && !Object.hasOwn(node, name)).map((name) => node[name]),
            ];
    nodes.set(node, types.isArrayBuffer(node) ? node.byteLength / 4 : children.length);
    for (const child of children)
      if (typeof child === 'object' && child !== null && !known.has(child) && !nodes.has(child)) nodes.set(child, 0);
  }
  return nodes;
}

export const SIZES = [250, 4000] as const;

/** The most by which a cost may grow from one of the `SIZES` to the other, which is 16 times as large. */
const MOST_GROWTH = { '1': 1.5, 'log n': 4, n: 16 * 1.25, 'n log n': 16 * 1.75 };

export type Growth = keyof typeof MOST_GROWTH;

/** Covers the chance of a few hash collisions, where a count is near zero. */
const SLACK = 8;

export function expectGrowth(growth: Growth, costAt: (size: number) => number): void {
  const [small, large] = SIZES.map(costAt);
  expect(large).toBeLessThanOrEqual(small * MOST_GROWTH[growth] + SLACK);
}

const strategy = { equals: counted((a, b) => a.id === b.id), hashCode: counted((each) => each.id) };
export const byId = counted((a, b) => a.id - b.id);

type Make = (elements: Key[]) => object;
const entries = (elements: Key[]) => elements.map((each) => [each, key(each.id)] as const);

/** How to make each family in `form`, by name. A map takes the elements as its keys, and equal copies as its values. */
function familiesOf(form: 'mutable' | 'immutable'): Record<string, Make> {
  return {
    list: rich.Lists[form].withAll,
    stack: rich.Stacks[form].withAll,
    'hash set': rich.Sets[form].withAll,
    'hash bag': rich.Bags[form].withAll,
    'hash map': (elements) => rich.Maps[form].withAll(entries(elements)),
    'strategy set': rich.Sets[form].usingStrategy(strategy).withAll,
    'strategy bag': rich.Bags[form].usingStrategy(strategy).withAll,
    'strategy map': (elements) => rich.Maps[form].usingStrategy(strategy).withAll(entries(elements)),
    'bi map': (elements) => rich.BiMaps[form].withAll(entries(elements)),
    'sorted set': (elements) => rich.SortedSets[form].withAll(elements, byId),
    'sorted bag': (elements) => rich.SortedBags[form].withAll(elements, byId),
    'sorted map': (elements) => rich.SortedMaps[form].withAll(entries(elements), byId),
    'set multimap': (elements) => rich.Multimaps[form].set.withAll(entries(elements)),
  };
}

export const FAMILIES = { mutable: familiesOf('mutable'), immutable: familiesOf('immutable') };

/** The first change of an immutable hash collection that was built in bulk is O(n), so it is made beforehand. */
function changedOnce(collection) {
  const spare = key(-1);
  if (collection.form !== 'immutable' || collection.kind === 'stack') return collection;
  if (collection.kind === 'map') return collection.newWithKeyValue(spare, spare).newWithoutKey(spare);
  return collection.newWith(spare, spare).newWithout(spare, spare);
}

const instances = new Map<Make, Map<number, object>>();

/** A collection of `keys(n)` for the operations that do not change it. */
export function sharedInstance(make: Make, n: number): object {
  if (!instances.has(make)) instances.set(make, new Map(SIZES.map((size) => [size, changedOnce(make(keys(size)))])));
  return instances.get(make).get(n);
}

/** A claim of the manual: the families that it is about, an operation on one of size `n`, and how its cost grows. */
export type Claim = [families: RegExp, growth: Growth, operation: (collection, n: number) => unknown];

/** Registers a test of each claim for each family in `form` that it is about. */
export function checkClaims(form, claims: Claim[], cost: (make: Make, n: number, operation: Claim[2]) => number): void {
  for (const [families, growth, operation] of claims) {
    const chosen = Object.entries<Make>(FAMILIES[form]).filter(([name]) => families.test(name));
    if (chosen.length === 0) throw new Error(`No family matches ${families}`);
    const call = String(operation)
      .replace(/^.*?=>\s*/s, '')
      .replace(/\(0, \w+\.(\w+)\)/g, '$1')
      .replace(/\s+/g, ' ');
    for (const [name, make] of chosen)
      it(`${call} is O(${growth}) for the ${form} ${name}`, () =>
        expectGrowth(growth, (n) => cost(make, n, operation)));
  }
}

/** How many times `action` calls the method or getter `name` of `owner`, which is usually a prototype. */
export function callsOf(owner: object, name: string | symbol, action: () => unknown): number {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  const slot = original.get === undefined ? 'value' : 'get';
  let count = 0;
  function spy(...args) {
    count++;
    return original[slot].apply(this, args);
  }
  Object.defineProperty(owner, name, { ...original, [slot]: spy });
  try {
    action();
  } finally {
    Object.defineProperty(owner, name, original);
  }
  return count;
}
