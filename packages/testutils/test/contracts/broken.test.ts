/* eslint-disable @typescript-eslint/no-explicit-any -- These collections break their types on purpose. */
import { Bags, LazyIterate, Lists, Maps, Multimaps, Sets, Stacks } from '@rich-collections/impl';
import {
  contractSuites,
  faultPoint,
  FaultProneValue,
  type ContractSuites,
} from '@rich-collections/testutils/contracts';

const samples = ['a', 'b', 'c', 'd', 'e'];

/** The first error of the tests that `register` makes, among those with such `titles`. */
function firstFailure(register: (suites: ContractSuites) => void, titles = /./): Error | undefined {
  const tests: (() => void)[] = [];
  register(
    contractSuites({ describe: (_, body) => body(), it: (title, body) => titles.test(title) && tests.push(body) }),
  );
  try {
    for (const test of tests) test();
  } catch (error) {
    return error as Error;
  }
  return undefined;
}

/** Takes the place of a method. `real` is the method as it was, bound to `self`. */
type Fault = (real: any, self: any, ...args: any[]) => unknown;

const rich = (kind: 'list' | 'set' | 'bag' | 'stack', form: string, create: unknown, more = {}) => ({
  kind,
  form,
  samples,
  create,
  ...more,
});
const caseBlind = { equals: (a: string, b: string) => a.toLowerCase() === b.toLowerCase(), hashCode: () => 0 };
const keyed = { keys: samples, values: [1, 2, 3, 4, 5] };
const subjects: Record<string, any> = {
  list: rich('list', 'mutable', Lists.mutable.withAll),
  'immutable list': rich('list', 'immutable', Lists.immutable.withAll),
  'fixed-size list': rich('list', 'fixedSize', Lists.fixedSize.withAll),
  set: rich('set', 'mutable', Sets.mutable.withAll),
  'case-blind set': rich('set', 'mutable', Sets.mutable.usingStrategy(caseBlind).withAll, {
    alias: (word: string) => word.toUpperCase(),
  }),
  bag: rich('bag', 'mutable', Bags.mutable.withAll),
  stack: rich('stack', 'mutable', Stacks.mutable.withAll),
  lazy: { kind: 'lazy', samples, create: LazyIterate.adapt },
  map: { kind: 'map', form: 'mutable', ...keyed, create: Maps.mutable.withAll },
  multimap: { kind: 'multimap', form: 'mutable', valuesKind: 'list', ...keyed, create: Multimaps.mutable.list.withAll },
};

/** A stand-in for `target` with one method replaced. The collection itself may be frozen or shared. */
function broken(target: any, method: string, fault: Fault): object {
  const bound =
    (name: PropertyKey) =>
    (...args: unknown[]) => {
      const result = target[name](...args);
      return result === target ? standIn : result;
    };
  const standIn: object = new Proxy(
    {},
    {
      has: (_, name) => name in target,
      get(_, name) {
        if (name === method) return (...args: unknown[]) => fault(bound(name), standIn, ...args);
        return typeof target[name] === 'function' ? bound(name) : target[name];
      },
    },
  );
  return standIn;
}

function failureOf(subjectName: string, method: string, fault: Fault, more = {}, titles?: RegExp): Error | undefined {
  const { kind, create, ...subject } = subjects[subjectName];
  const createBroken = (items: unknown[]) => broken(create(items), method, fault);
  return firstFailure(
    (suites) => suites[kind as 'list']({ ...subject, ...more, name: 'Broken', create: createBroken }),
    titles,
  );
}

const swallow = (run: () => unknown) => {
  try {
    return run();
  } catch {
    return undefined;
  }
};

describe('the contracts catch', () => {
  it.each<[string, string, string, Fault, string | RegExp]>([
    [
      'a wrong result',
      'list',
      'getLast',
      (_, self) => self.getFirst(),
      /\.getLast\(\)\n {2}expected: 'd'\n {2}actual: {3}'a'/,
    ],
    ['a result of the wrong kind', 'set', 'toList', (_, self) => self.toBag(), 'actual:   mutable bag []'],
    [
      'a result of the wrong form',
      'immutable list',
      'toReversed',
      (real) => real().toList(),
      'expected: immutable list []',
    ],
    ['a copy that is the receiver', 'list', 'toList', (_, self) => self, '.toList().clear(), then the receiver.size()'],
    [
      'a callback with an extra argument',
      'list',
      'count',
      (real, _, fn) => real(typeof fn === 'function' ? (each: unknown) => fn(each, 0) : fn),
      "actual:   [['a', 0]]",
    ],
    [
      'a search that does not stop',
      'list',
      'anySatisfy',
      (_, self, fn) => self.count(fn) > 0,
      'the arguments of each call of its callback',
    ],
    ['a lost parameter', 'list', 'countWith', (real, _, fn) => real(fn), "expected: [['a', 'parameter']]"],
    ['an ignored target', 'list', 'reject', (real, _, fn) => real(fn), 'expected: the target itself'],
    [
      'an unchecked callback',
      'list',
      'each',
      (_, self, fn) => self.toArray().forEach((each: unknown) => fn(each)),
      "each('no function') should throw IllegalArgumentError, but gave undefined",
    ],
    [
      'a traversal that misses a change',
      'list',
      'each',
      (_, self, fn) => self.clone().forEach(fn),
      'should throw ConcurrentModificationError',
    ],
    [
      'a swallowed error',
      'list',
      'each',
      (real, self, fn) => (typeof fn === 'function' && self.notEmpty() ? swallow(() => real(fn)) : real(fn)),
      'should throw the same error',
    ],
    [
      'the wrong error',
      'list',
      'getOnly',
      (_, self) => self.min(),
      'should throw IllegalStateError, but threw NoSuchElementError',
    ],
    [
      'a message without the offender',
      'list',
      'chunk',
      (real, _, size) => real(size === 1.5 ? 0 : size),
      'should say what was wrong with 1.5',
    ],
    [
      'a negative index that wraps',
      'list',
      'get',
      (real, self, index) => real(index === -1 && self.notEmpty() ? self.size() - 1 : index),
      'get(-1) should throw IndexOutOfBoundsError',
    ],
    [
      'an iterable that is read twice',
      'list',
      'containsAll',
      (real, _, values) => real(values) || real(values),
      'containsAll(iterator',
    ],
    [
      'an unstable sort',
      'list',
      'toSortedList',
      (_, self, order) => self.toReversed().sortThis(order),
      'toSortedList(byParity)',
    ],
    [
      'an addAll that stops half way',
      'list',
      'addAll',
      (real, self, values) => (values?.next ? Array.from(values, (each) => self.add(each)).length > 0 : real(values)),
      'then the receiver',
    ],
    [
      'a subList that is a copy',
      'list',
      'subList',
      (real, _, from, to) => real(from, to).clone(),
      'after a change to its list',
    ],
    [
      'a view that is a snapshot',
      'list',
      'asUnmodifiable',
      (_, self) => self.clone().asUnmodifiable(),
      'that view after a change to its collection',
    ],
    [
      'an unmodifiable view that leaks',
      'map',
      'asUnmodifiable',
      (real, self) => Object.assign(real(), { putAll: self.putAll.bind(self) }),
      'should throw UnsupportedOperationError',
    ],
    [
      'a fixed size that can grow',
      'fixed-size list',
      'add',
      () => true,
      "add('a') should throw UnsupportedOperationError",
    ],
    [
      'a mutator on an immutable collection',
      'immutable list',
      'clear',
      () => undefined,
      'is immutable, but has the mutator clear',
    ],
    [
      'a needless copy',
      'immutable list',
      'newWithout',
      (real, _, each) => Lists.immutable.withAll([0, ...real(each)]).drop(1),
      'expected: the receiver itself',
    ],
    [
      'a draft that outlives its call',
      'immutable list',
      'withMutations',
      (real, self, edit) => (edit.name === 'clearAndKeep' ? (edit(self.toList()), self.take(0)) : real(edit)),
      'should throw IllegalStateError',
    ],
    ['a hash code that depends on order', 'set', 'hashCode', (_, self) => self.toList().hashCode(), '.hashCode()'],
    [
      'equality by size alone',
      'bag',
      'equals',
      (_, self, other) => other?.kind === 'bag' && other.size() === self.size(),
      '.equals(mutable bag',
    ],
    ['a lost hashing strategy', 'case-blind set', 'clone', (_, self) => self.toSet(), 'that also finds their aliases'],
    [
      'ties that are cut off',
      'bag',
      'topOccurrences',
      (real, _, count) => real(count).take(count),
      'topOccurrences(1)',
    ],
    [
      'a stack that pops in the wrong order',
      'stack',
      'pop',
      (real, _, count) => (count === undefined ? real() : real(count).reverseThis()),
      '.pop(2)',
    ],
    [
      'eager work in a lazy iterable',
      'lazy',
      'distinctBy',
      (real, _, fn) => real(fn).toList().asLazy(),
      'called back before a terminal call',
    ],
    [
      'a put that moves its key',
      'map',
      'put',
      (real, self, key, value) => [self.removeKey(key), real(key, value)][0],
      'then the receiver',
    ],
    ['a key set that is a copy', 'map', 'keySet', (real) => real().clone(), '.keySet()'],
    [
      'values that can be changed behind a multimap',
      'multimap',
      'get',
      (real, _, key) => real(key).clone(),
      'expected: unmodifiable list',
    ],
  ])('%s', (_, subject, method, fault, message) => {
    const failure = failureOf(subject, method, fault);
    expect(failure?.name).toBe('ContractError');
    expect(failure?.message).toMatch(message);
  });

  it('a fault in a quick run too', () => {
    expect(failureOf('map', 'containsKey', () => true, { quick: true })?.message).toMatch(".containsKey('e')");
  });

  it('a declared feature that the collection lacks', () => {
    const failureWith = (name: string, feature: object) => failureOf(name, 'size', (real) => real(), feature)?.message;
    expect(failureWith('list', { quick: true })).toBeUndefined();
    expect(failureWith('list', { refused: [0], quick: true })).toMatch('add(0) should throw IllegalArgumentError');
    expect(failureWith('map', { uniqueValues: true, quick: true })).toMatch('has no method inverse');
    expect(failureWith('set', { order: (a: string, b: string) => b.localeCompare(a), quick: true })).toMatch(
      "expected: mutable set ['d', 'c', 'b', 'a']",
    );
    expect(failureWith('stack', { form: 'unmodifiable' })).toMatch('expected: unmodifiable stack []');
  });
});

describe('fault injection catches', () => {
  const values = samples.map((_, id) => new FaultProneValue(id));
  const faultProne = { samples: values, keys: values };
  const isIterable = (given: any) => given?.[Symbol.iterator] !== undefined;

  it.each<[string, string, string, Fault, object, RegExp]>([
    [
      'a removeAll that stops half way when equals throws',
      'set',
      'removeAll',
      (real, self, given) =>
        isIterable(given) ? [...given].filter((each) => self.remove(each)).length > 0 : real(given),
      faultProne,
      /removeAll\(.*\), with call \d+ of user code throwing, then the receiver\n/,
    ],
    [
      'a look-up after the change',
      'map',
      'put',
      (real, self, key, value) => [real(key, value), self.containsKey(key)][0],
      faultProne,
      /put\(.*\), with call \d+ of user code throwing, then the receiver\n/,
    ],
    [
      'an undo that needs the code that has just failed',
      'set',
      'add',
      (real, self, element) => {
        if (!real(element)) return false;
        try {
          return (faultPoint(), true);
        } catch (error) {
          self.remove(element);
          throw error;
        }
      },
      faultProne,
      /with user code throwing from call \d+ on, then the receiver\n/,
    ],
    [
      'an error from hashCode that is swallowed',
      'set',
      'contains',
      (real, _, each) => swallow(() => real(each)) ?? false,
      faultProne,
      /should throw the same error, but gave false/,
    ],
    [
      'a size that is stale after the iterator has changed the list',
      'list',
      'addAll',
      (real, self, given) => {
        if (given?.next === undefined) return real(given);
        const size = self.size();
        const added = [...given];
        while (self.size() < size) self.add(undefined);
        return real(added);
      },
      {},
      /of user code disturbs the collection, then the receiver.* should hold only samples/,
    ],
    [
      'a raw error after the callback has changed the map',
      'map',
      'getIfAbsentPutBy',
      (real, self, key, create) => {
        const size = self.size();
        const value = real(key, create);
        return self.size() < size ? (undefined as any).value : value;
      },
      {},
      /of user code disturbs the collection, threw TypeError/,
    ],
    [
      'a retry without end',
      'set',
      'add',
      (real, _, element) => {
        for (let isFaulty = swallow(() => (faultPoint(), false)) ?? true; isFaulty;) {
          try {
            faultPoint();
            faultPoint();
          } catch (error) {
            if (error.name === 'ContractError') throw error;
          }
        }
        return real(element);
      },
      faultProne,
      /add\(\) calls user code without end/,
    ],
    [
      'a promise that counts as yes',
      'list',
      'removeIf',
      (real, _, fn) => real(typeof fn === 'function' ? (each: unknown) => Boolean(fn(each)) : fn),
      { refusesPromises: true },
      /removeIf\(anAsyncPredicate\) should throw IllegalArgumentError, but gave true/,
    ],
    [
      'an async edit that is let through',
      'immutable list',
      'withMutations',
      (real, self, edit) => (edit.name === 'anAsyncEdit' ? self : real(edit)),
      { refusesPromises: true, quick: true },
      /withMutations\(anAsyncEdit\) should throw IllegalArgumentError/,
    ],
  ])('%s', (_, subject, method, fault, more, message) => {
    expect(failureOf(subject, method, fault, more, /a fault|promises|keeps its contract/)?.message).toMatch(message);
  });

  it('nothing in a collection that takes promises, unless it is declared to refuse them', () => {
    const fault: Fault = (real, _, fn) => real(typeof fn === 'function' ? (each: unknown) => Boolean(fn(each)) : fn);
    expect(failureOf('list', 'anySatisfy', fault, { quick: true })).toBeUndefined();
  });
});

describe('a failure', () => {
  it('shows the collection, the call, and both results', () => {
    expect(failureOf('list', 'take', (real, _, count) => real(count === 2 ? 1 : count), { quick: true })?.message).toBe(
      "Broken of ['b', 'a', 'b', 'd', 'c', 'b', 'a'].take(2)\n  expected: mutable list ['b', 'a']\n  actual:   mutable list ['b']",
    );
  });

  it('shows a collection within another value in the same way, and ends at a cycle', () => {
    const cycle: unknown[] = [];
    cycle.push(cycle);
    const messageFor = (result: unknown) => failureOf('list', 'getLast', () => result)?.message;
    expect(messageFor({ last: Lists.immutable.with(1) })).toMatch('actual:   {last: immutable list [1]}');
    expect(messageFor(cycle)).toMatch(/actual: {3}\[+… 1 more\]+$/);
  });

  it('carries an unexpected error as its cause', () => {
    const error = new TypeError('planted');
    const failure = failureOf('list', 'getAny', () => {
      throw error;
    });
    expect([failure?.message, failure?.cause]).toEqual(['Broken of [].getAny() threw TypeError: planted', error]);
  });

  it('comes from an iterator that never ends, rather than a hang', () => {
    const endless = LazyIterate.iterate('a', (each) => each);
    const create = () =>
      Object.assign(LazyIterate.empty<string>(), { [Symbol.iterator]: () => endless[Symbol.iterator]() });
    expect(firstFailure((suites) => suites.lazy({ name: 'Endless', samples, create }))?.message).toMatch(
      "'a', …] whose size() is 0",
    );
  });
});

describe('a subject is refused', () => {
  it.each([
    [{ samples: ['a'] }, "Expected samples to be two or more different values, but got ['a']"],
    [{ samples: ['a', 'a'] }, 'two or more different values'],
    [{ form: 'frozen' }, "but got 'frozen'"],
    [{ create: undefined }, 'Expected create to be a function, but got undefined'],
    [{ order: 'sorted' }, "but got 'sorted'"],
    [{ canHold: () => false }, 'give it other samples'],
  ])('for %p', (fault, message) => {
    expect(() => firstFailure((suites) => suites.set({ ...subjects.set, name: 'Wrong', ...fault }))).toThrow(message);
  });

  it('without a runner', () => {
    expect(() => contractSuites({ describe } as never)).toThrow('Expected it to be a function, but got undefined');
  });
});
