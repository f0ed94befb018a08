// Runs each set method on asReadonlySet() and on a native Set, and compares the results, the errors and every step that
// the argument sees. It needs an engine that has those methods, which this folder installs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DoubleSets, Maps, Sets, SortedSets } from '../../packages/impl/dist/cjs/index.mjs';

const METHODS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
];

const SETS = {
  mutable: Sets.mutable.withAll,
  immutable: Sets.immutable.withAll,
  sorted: SortedSets.mutable.withAll,
  primitive: DoubleSets.immutable.withAll,
  key: (keys) => Maps.mutable.withAll(keys.map((key) => [key, 0])).keySet(),
};

/** Every sequence of up to three of `values`, with repeats. */
function sequencesOf(values, length = 3) {
  return length === 0
    ? [[]]
    : [[], ...values.flatMap((first) => sequencesOf(values, length - 1).map((rest) => [first, ...rest]))];
}

/** `target`, noting in `log` each property that is read and each method that is called. */
function traced(target, log) {
  return new Proxy(target, {
    get(_, name) {
      // Symbols are read only in order to describe the argument in an error message.
      if (typeof name === 'string') log.push(`get ${name}`);
      const value = target[name];
      if (typeof value !== 'function') return value;
      return (...args) => {
        log.push([name, ...args]);
        const result = value.apply(target, args);
        return Object(result) === result ? traced(result, log) : result;
      };
    },
  });
}

function setLike(values, changes) {
  const keys = () => {
    const iterator = values.values();
    return { next: () => iterator.next(), return: () => ({}) };
  };
  return { size: values.length, has: (value) => values.includes(value), keys, ...changes };
}

function outcomeOf(set, method, argumentFor) {
  const log = [];
  try {
    const result = set[method](argumentFor(log));
    return { result: typeof result === 'boolean' ? result : [result.constructor, ...result], log };
  } catch (error) {
    return { error: error.constructor, log };
  }
}

function assertInStep(set, argumentFor) {
  for (const method of METHODS) {
    const [ours, native] = [set.asReadonlySet(), new Set(set)].map((each) => outcomeOf(each, method, argumentFor));
    assert.deepEqual({ method, ...ours }, { method, ...native });
  }
}

const fail = () => {
  throw new SyntaxError('from the argument');
};

const ODD_MEMBERS = [
  ...[undefined, null, NaN, 1n, '2', 1.9, -0.5, -1, Infinity, -Infinity].map((size) => ({ size })),
  ...[undefined, 1, fail, () => 'yes', () => 0].map((has) => ({ has })),
  ...[undefined, fail, () => 1, () => ({}), () => ({ next: fail }), () => ({ next: () => 1 })].map((keys) => ({
    keys,
  })),
  ...[undefined, 1, fail, () => 1].flatMap((close) =>
    [1, 9].map((value) => {
      const keys = () => {
        let count = 0;
        return { next: () => ({ done: count++ > 1, value }), return: close };
      };
      return { keys };
    }),
  ),
];

test('the engine has the set methods', () => {
  for (const method of METHODS) assert.equal(typeof Set.prototype[method], 'function');
});

for (const [name, setOf] of Object.entries(SETS)) {
  const sets = [[], [1], [NaN, 0], [2, 0, 1], [2, NaN, 1, 0]].map((elements) => setOf(elements));

  test(`the ${name} set is in step for Sets, Maps, views and set-likes`, () => {
    for (const set of sets) {
      for (const values of sequencesOf([-0, 1, 2, NaN, 9, 'a'])) {
        assertInStep(set, () => new Set(values));
        assertInStep(set, () => new Map(values.map((key) => [key, 0])));
        assertInStep(set, () => Sets.mutable.withAll(values).asReadonlySet());
        assertInStep(set, (log) => traced(setLike(values), log));
      }
    }
  });

  test(`the ${name} set is in step for faulty arguments`, () => {
    for (const set of sets) {
      for (const other of [undefined, null, 1, 'ab', [1], {}]) assertInStep(set, () => other);
      for (const changes of ODD_MEMBERS) assertInStep(set, (log) => traced(setLike([1, 9], changes), log));
    }
  });

  test(`the native methods take the view of the ${name} set as they take a native Set`, () => {
    for (const set of sets) {
      for (const native of sequencesOf([0, 1, 2, NaN, 9]).map((values) => new Set(values))) {
        for (const method of METHODS) {
          assert.deepEqual(
            outcomeOf(native, method, () => set.asReadonlySet()),
            outcomeOf(native, method, () => new Set(set)),
          );
        }
      }
    }
  });
}
