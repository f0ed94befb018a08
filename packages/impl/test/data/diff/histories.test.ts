// Compares diff with a naive one, on every two versions in random, branching histories.
import * as rich from '@rich-collections/impl';
import { diff, equals, Tuples } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import { tinyBag, tinyMap, tinySet, upTo } from '../../storage/btree/trees.js';
import { expectEqual } from '../samples.js';

const VALUES = [0, 1, 2, undefined, NaN, null];
const descending = (a, b) => b - a;
const colliding = (modulus) => ({ equals: (a, b) => a === b, hashCode: (n) => n % modulus });
const [fewCodes, oneCode] = [colliding(7), colliding(1)];

/** For each kind, ways to make an empty mutable collection whose keys are small integers. */
const FAMILIES = {
  map: {
    hashed: rich.Maps.mutable.empty,
    'few hash codes': rich.Maps.mutable.usingStrategy(fewCodes).empty,
    'one hash code': rich.Maps.mutable.usingStrategy(oneCode).empty,
    sorted: () => tinyMap(),
    descending: () => tinyMap(descending),
    adapted: () => rich.Maps.adapt(new Map()),
    primitive: rich.IntObjectMaps.mutable.empty,
    'bi map': rich.BiMaps.mutable.empty,
  },
  set: {
    hashed: rich.Sets.mutable.empty,
    'few hash codes': rich.Sets.mutable.usingStrategy(fewCodes).empty,
    sorted: () => tinySet(),
    descending: () => tinySet(descending),
    adapted: () => rich.Sets.adapt(new Set()),
    primitive: rich.IntSets.mutable.empty,
    floats: rich.FloatSets.mutable.empty,
  },
  bag: {
    hashed: rich.Bags.mutable.empty,
    'one hash code': rich.Bags.mutable.usingStrategy(oneCode).empty,
    sorted: () => tinyBag(),
    descending: () => tinyBag(descending),
    primitive: rich.IntBags.mutable.empty,
  },
};

function historyOf(empty, random, range) {
  const isBiMap = 'inverse' in empty();
  // Equal values are not always the very same one, and those of a BiMap must differ between keys.
  const valueFor = (key) =>
    isBiMap ? Tuples.pair(key, random(2)) : random(4) ? VALUES[random(6)] : new Date(random(2));
  const edit = (mutable, count) => {
    for (let i = 0; i < count; i++) {
      const [key, removes] = [random(range), random(3) === 0];
      if (mutable.kind !== 'map') mutable[removes ? 'remove' : 'add'](key);
      else if (removes) mutable.removeKey(key);
      else mutable.put(key, valueFor(key));
    }
    return mutable;
  };
  const steps = [
    (last, key) => (last.kind === 'map' ? last.newWithKeyValue(key, valueFor(key)) : last.newWith(key)),
    (last, key) => (last.kind === 'map' ? last.newWithoutKey(key) : last.newWithout(key)),
    (last) => last.withMutations((draft) => void edit(draft, random(20))),
    (last) => last.withMutations((draft) => void edit(draft, random(2 * range))),
    (last, key) => (last.kind === 'map' ? last.newWithoutAllKeys(upTo(key)) : last.newWithoutAll(upTo(key))),
    (last) => last.drop(random(5)),
  ];
  const versions = [edit(empty(), random(2 * range)).toImmutable()];
  while (versions.length < 7)
    versions.push(steps[random(steps.length)](versions[random(versions.length)], random(range)));
  const mutable = edit(empty(), random(2 * range));
  return [...versions, mutable.toImmutable(), edit(mutable, 3)];
}

/** Keys with their values or counts, in order. */
function entriesOf(collection): [number, unknown][] {
  if (collection.kind === 'map') return [...collection.entries()];
  const counts = new Map();
  for (const each of collection) counts.set(each, (counts.get(each) ?? 0) + 1);
  return [...counts];
}

const natives = new WeakMap();

/** A version is compared many times, and never changes once its history is made. */
function nativeOf(version): Map<number, unknown> {
  return natives.get(version) ?? natives.set(version, new Map(entriesOf(version))).get(version);
}

function naiveDiff(before, after) {
  const [old, now] = [before, after].map(nativeOf);
  if (before.kind !== 'map') {
    const surplus = (own, other) =>
      [...own].map(([key, n]) => [key, n - (other.get(key) ?? 0)]).filter(([, n]) => n > 0);
    return { added: surplus(now, old), removed: surplus(old, now) };
  }
  return {
    added: [...now].filter(([key]) => !old.has(key)),
    removed: [...old].filter(([key]) => !now.has(key)),
    changed: [...now]
      .filter(([key, value]) => old.has(key) && !equals(old.get(key), value))
      .map(([key, value]) => [key, [old.get(key), value]]),
  };
}

const ruleOf = (collection) => [
  collection.kind,
  collection.comparator?.(),
  'comparator' in collection,
  collection.hashingStrategy(),
];

/** It is stricter than `toEqual`, but far quicker. */
function areSame(one, other): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return Object.is(one, other);
  return one.length === other.length && one.every((each, i) => areSame(each, other[i]));
}

function check(before, after) {
  const actual = diff(before, after);
  const listed = Object.entries(actual).map(([name, part]) => [name, entriesOf(part)]);
  const expected = Object.entries(naiveDiff(before, after));
  if (!areSame(listed, expected)) expect(listed).toEqual(expected);
  return actual;
}

describe.each(Object.entries(FAMILIES))('diff of two %ss', (_, families) => {
  it.each(Object.entries(families))('agrees with a naive one, in order too: %s', (name, empty) => {
    const random = randomSource(name.length);
    let differences = 0;
    for (const range of [3, 12, 40, name === 'one hash code' ? 60 : 400]) {
      const versions = historyOf(empty, random, range);
      for (const before of versions) for (const after of versions) differences += check(before, after).added.size();
    }
    expect(differences).toBeGreaterThan(0);
  });

  it('agrees for any two families, and gives each result the family of its source', () => {
    const random = randomSource(0);
    const histories = Object.values(families).map((empty) => historyOf(empty, random, 30));
    for (const befores of histories) {
      for (const afters of histories) {
        for (const [before, after] of [
          [befores[0], afters[8]],
          [befores[8], afters[5]],
        ]) {
          const { added, removed, changed = added } = check(before, after);
          const families = [after, before].map((each) => each.toImmutable().constructor);
          expectEqual([added.constructor, removed.constructor], families);
          expectEqual([added, removed, changed].map(ruleOf), [after, before, after].map(ruleOf));
          expectEqual(changed.form, 'immutable');
        }
      }
    }
  });
});
