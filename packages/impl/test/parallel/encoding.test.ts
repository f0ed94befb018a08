import type { Comparator, Function1, Function2, Predicate } from '@rich-collections/api';
import {
  Bags,
  BiMaps,
  Comparators,
  Deques,
  FastList,
  Functions,
  HashingStrategies,
  IllegalArgumentError,
  Interval,
  IntLists,
  Lists,
  Maps,
  Multimaps,
  Predicates,
  PriorityQueues,
  Records,
  Sets,
  SortedMaps,
  SortedSets,
  Stacks,
  Tuples,
} from '@rich-collections/impl';
import { workerFunction } from '@rich-collections/impl/parallel';
import { pathToFileURL } from 'node:url';
import { runInNewContext, runInThisContext } from 'node:vm';
import { fixture, poolForFile } from './support.js';

const pool = poolForFile();
const of = <T>(...values: T[]) => Lists.mutable.withAll(values).asParallel(pool, 2);

function expectSame(actual: Iterable<unknown>, expected: unknown[]) {
  expect([...actual].map((each) => expected.indexOf(each))).toEqual(expected.map((each) => expected.indexOf(each)));
}

describe('identity', () => {
  const [ann, bob, twin] = [{ name: 'Ann' }, { name: 'Bob' }, { name: 'Ann' }];
  const pets = [ann, bob, twin, ann, twin].map((owner, age) => ({ owner, age }));

  test('selected elements are the originals', async () => {
    expectSame(
      await of(...pets)
        .select((pet) => pet.age > 2)
        .toList(),
      pets.slice(3),
    );
    expect(await of(...pets).detect((pet) => pet.age > 2)).toBe(pets[3]);
    expect(await of(...pets).minBy((pet) => pet.owner.name)).toBe(pets[0]);
    expect(await of(...pets).max((a, b) => a.owner.name.localeCompare(b.owner.name))).toBe(pets[1]);
    expectSame((await of(...pets).groupBy((pet) => pet.age % 2)).get(1), [pets[1], pets[3]]);
    expectSame(await of(...pets).toSortedList((a, b) => b.age - a.age), pets.toReversed());
    expectSame(await of(ann, twin, bob, ann).toSet(), [ann, twin, bob]);
  });

  test('so are the objects within them, which stay one key each across batches', async () => {
    const owners = of(...pets).collect((pet) => pet.owner);
    expectSame(
      await owners
        .asUnique()
        .collect((owner) => owner)
        .toList(),
      [ann, bob, twin],
    );
    const counts = await of(...pets).countBy((pet) => pet.owner);
    expect([ann, bob, twin].map((owner) => counts.occurrencesOf(owner))).toEqual([2, 1, 2]);
    const [wrapped] = await of(...pets)
      .collect((pet) => ({ pet }))
      .toArray();
    expect(wrapped.pet).toBe(pets[0]);
  });

  test('a parameter shares objects with the elements, however large it is', async () => {
    expect(await of(...pets).countWith((pet, owner) => pet.owner === owner, twin)).toBe(2);
    const many = Sets.immutable.withAll<unknown>([bob, ...Interval.oneTo(1000)]);
    const owners = Lists.mutable.withAll(pets).asParallel(pool, 1);
    // More jobs at once than a worker keeps plans for.
    const jobs = Interval.oneTo(6).collect(() =>
      owners.selectWith((pet, set) => set.contains(pet.owner), many).toList(),
    );
    for (const result of await Promise.all(jobs)) expectSame(result, [pets[1]]);
    expect(await owners.collectWith((_, set) => set, many).detect(Boolean)).toBe(many);
  });

  test('an object that a callback changed comes back as a copy, and so does what holds it', async () => {
    const row = { kept: ann, inner: { numbers: [2, 1] }, bytes: Uint8Array.of(2, 1), set: Sets.mutable.with(1) };
    const [sorted] = await of(row)
      .collect((each) => (each.inner.numbers.sort(), each))
      .toArray();
    expect(sorted.inner.numbers).toEqual([1, 2]);
    expectSame([sorted.kept, sorted.bytes, sorted.set], [ann, row.bytes, row.set]);
    expect(
      await of(row)
        .collect((each) => each.bytes.sort())
        .toArray(),
    ).toEqual([Uint8Array.of(1, 2)]);
    expect(
      await of(row)
        .collect((each) => each.set.with(2))
        .makeString(),
    ).toBe('[1, 2]');
    const renamed = await of(ann).toMap(Boolean, (each) => Object.assign(each, { age: 3 }));
    expect(renamed.get(true)).toEqual({ name: 'Ann', age: 3 });
    expect(await of(row).detect((each) => each.inner.numbers.sort()[0] === 1)).toBe(row);
    expect([row.inner.numbers, ann]).toEqual([[2, 1], { name: 'Ann' }]);
  });
});

describe('values', () => {
  const { pair, triple } = Tuples;

  test.each<[string, { toString(): string }]>([
    ['a pair', pair(1, pair('a', 2n))],
    ['a triple', triple(1, undefined, null)],
    ['a record', Records.of({ x: 1 })],
    ['an Interval', Interval.fromToBy(9, 1, -4)],
    ['a list', Lists.immutable.with(Lists.mutable.with(1))],
    [
      'a set with a strategy',
      Sets.mutable.usingStrategy(HashingStrategies.fromFunction((s: string) => s.length)).with('a'),
    ],
    ['a sorted set', SortedSets.mutable.withAll([pair(1, 2), pair(2, 1)], (a, b) => a[1] - b[1])],
    ['a bag', Bags.immutable.with('a', 'a')],
    ['a stack', Stacks.mutable.with(1, 2)],
    ['a map', Maps.mutable.with(pair(1, 2), 'x')],
    ['a sorted map', SortedMaps.immutable.with(2, 'b', 1, 'a')],
    ['a BiMap', BiMaps.mutable.with(1, 'a')],
    ['a multimap', Multimaps.mutable.list.with('k', 1, 'k', 2)],
    ['a primitive list', IntLists.mutable.with(1, 2)],
    ['a deque', Deques.mutable.with(2, 1)],
    ['a priority queue', PriorityQueues.mutable.withAll([1, 3, 2], (a, b) => b - a)],
    ['a partition', Lists.immutable.with(1, 2).partition((n) => n > 1)],
    ['a Date', new Date(5)],
    ['a RegExp', /a+/gi],
    ['a typed array', Float32Array.of(1, 2, 3).subarray(1)],
    ['a Buffer', Buffer.from('text')],
    ['an error', new TypeError('kept')],
    ['a native Map', new Map([[[1], new Set([2])]])],
  ])('%s arrives as what it is, and returns as the original', async (_, value) => {
    const describe = (each: typeof value) => [
      each.constructor.name,
      String(each),
      JSON.stringify(each, (_, v) => (typeof v === 'bigint' ? 0 : v)),
    ];
    expect(await of(value).collect(describe).toArray()).toEqual([describe(value)]);
    expect(
      (
        await of(value)
          .collect((each) => each)
          .toArray()
      )[0],
    ).toBe(value);
  });

  test('what a callback makes comes back as what it is', async () => {
    const made = (n: number) => ({
      pair: Tuples.pair(n, Lists.immutable.with(-0, NaN)),
      sorted: SortedSets.mutable.withAll([1, 2], Comparators.reverseNaturalOrder()),
      natives: [new Date(n), /x/y, new Map([[[n], new Set([n])]]), Int16Array.of(n), 7n, undefined],
    });
    const [result] = await of(1).collect(made).toArray();
    expect(result).toStrictEqual(made(1));
    expect(result.sorted.with(3).toArray()).toEqual([3, 2, 1]);
  });

  test('queues that a callback has changed come back as queues, with their comparator and their ties in order', async () => {
    const byLength = (a: string, b: string) => a.length - b.length;
    const queues = {
      deque: Deques.mutable.with(1, 2),
      words: PriorityQueues.mutable.withAll(['zz', 'y', 'xx', 'w', 'vv'], byLength),
    };
    const [{ deque, words }] = await of(queues)
      .collect((each) => (each.deque.addFirst(each.deque.removeLast()), each.words.add(`${each.words.poll()}a`), each))
      .toArray();
    expect([deque.constructor, deque.toArray()]).toEqual([queues.deque.constructor, [2, 1]]);
    expect([words.poll(), words.with('bb').toArray()]).toEqual(['w', ['zz', 'xx', 'vv', 'ya', 'bb']]);
    expect(words.comparator()).toBe(byLength);
    expect([queues.deque.toArray(), queues.words.size()]).toEqual([[1, 2], 5]);
  });

  test('a partition that a callback makes comes back', async () => {
    const [halves] = await of(Lists.immutable.with(1, 2, 3))
      .collect((list) => list.partition((n) => n > 1))
      .toArray();
    expect([`${halves.getSelected()}`, `${halves.getRejected()}`]).toEqual(['[2, 3]', '[1]']);
  });

  test('a match keeps its index and groups', async () => {
    const [match] = await of('a1')
      .collect((text) => /(?<digit>\d)/.exec(text))
      .toArray();
    expect([match?.[0], match?.index, match?.groups?.digit]).toEqual(['1', 1, '1']);
  });

  test('equal pairs and Dates are one key', async () => {
    expect((await of(1, 2, 3, 5).countBy((n) => Tuples.pair(n % 2, 'x'))).occurrencesOf(pair(1, 'x'))).toBe(3);
    expect(
      await of(1, 2, 1)
        .collect((n) => new Date(n))
        .asUnique()
        .toArray(),
    ).toHaveLength(2);
  });

  test('odd objects: another realm, no prototype, a field named __proto__', async () => {
    const odd = [runInNewContext('({ a: [1] })'), Object.create(null), JSON.parse('{"__proto__": {"x": 1}}')];
    const facts = (each: object) => `${Object.getPrototypeOf(each) === Object.prototype} ${JSON.stringify(each)}`;
    expect(
      await of(...odd)
        .collect(facts)
        .toArray(),
    ).toEqual(['true {"a":[1]}', 'false {}', 'true {"__proto__":{"x":1}}']);
  });

  test('cycles, and nesting deeper than the stack', async () => {
    const parent = { children: Lists.mutable.empty<{ parent: unknown; siblings: unknown }>() };
    parent.children.add({ parent, siblings: pair(parent.children, 0) });
    const isLinked = (list: typeof parent.children) => {
      const child = list.get(0) as { parent: typeof parent; siblings: unknown[] };
      return child.parent.children === list && child.siblings[0] === list;
    };
    expect(await of(parent.children).allSatisfy(isLinked)).toBe(true);

    type Link = [Link | undefined];
    let deep: Link = [undefined];
    for (let i = 1; i < 20_000; i++) deep = (i % 2 === 0 ? [deep] : pair(deep, 0)) as Link;
    const depthOf = (link: Link | undefined) => {
      let depth = 0;
      for (; link !== undefined; link = link[0]) depth++;
      return depth;
    };
    expect(await of(deep).sumOf(depthOf)).toBe(20_000);

    const selfish = Lists.mutable.empty<unknown>();
    selfish.add(selfish);
    await expect(of(selfish).toList()).rejects.toThrow('contains itself');
  });
});

describe('class instances', () => {
  class Version {
    #secret = 1;
    constructor(readonly major: number) {}
    get isStable() {
      return this.major >= this.#secret;
    }
    equals(other: unknown) {
      return other instanceof Version && other.major === this.major;
    }
    hashCode() {
      return this.major;
    }
    compareTo(other: Version) {
      return this.major - other.major;
    }
    toString() {
      return `v${this.major}`;
    }
  }
  const versions = [2, 2, 0, 3, 0].map((major) => new Version(major));
  const all = of(...versions);

  test('their fields can be read, and their own equality, order and text are kept', async () => {
    expectSame(await all.select((each) => each.major > 2).toList(), [versions[3]]);
    expectSame(await all.toSet(), [versions[0], versions[2], versions[3]]);
    expectSame(await all.asUnique().toList(), [versions[0], versions[2], versions[3]]);
    expect((await all.countBy((each) => Tuples.pair(each, 0))).sizeDistinct()).toBe(3);
    expect(await all.min()).toBe(versions[2]);
    expect(await all.max((a, b) => a.compareTo(b))).toBe(versions[3]);
    expect(await all.makeString()).toBe('v2, v2, v0, v3, v0');
    const merge = (a: number, b: number) => a + b;
    expect(
      String(
        await all.aggregateBy(
          (each) => each,
          Number,
          (n) => n + 1,
          { merge },
        ),
      ),
    ).toBe('{v2=2, v0=2, v3=1}');
  });

  test.each<[string, Function1<Version, unknown>]>([
    ["'isStable'", (each) => each.isStable],
    ["'toString'", String],
    ["'equals'", Predicates.equal(new Version(2))],
    ['the prototype', workerFunction(fixture('functions.mjs'), 'isMoney')],
    [
      "'hashCode'",
      (each) => {
        try {
          return each.hashCode();
        } catch {
          return 0;
        }
      },
    ],
  ])('a callback that needs %s is refused', async (what, fn) => {
    await expect(all.collect(fn).toList()).rejects.toThrow(`needs ${what} of a Version, but an instance reaches`);
  });

  test("an error is not taken for one of the library's by the name of its class", async () => {
    const thrown = of(1).count(() => {
      throw new (class IllegalArgumentError extends TypeError {})('own');
    });
    await expect(thrown).rejects.toThrow(TypeError);
  });

  test('a subclass of a collection is refused rather than lose its field', async () => {
    class Tagged extends FastList<number> {
      tag = 'kept';
    }
    await expect(of(new Tagged()).count((each) => each.tag === 'kept')).rejects.toThrow(IllegalArgumentError);
    await expect(of(1).countWith((_, list) => list.tag === 'kept', new Tagged())).rejects.toThrow(/Tagged/);
  });

  test('neither a class nor a new instance travels', async () => {
    await expect(all.count(Predicates.instanceOf(Version))).rejects.toThrow('Cannot send the class Version');
    const made = of(1).collect(workerFunction(fixture('functions.mjs'), 'makeMoney'));
    await expect(made.toList()).rejects.toThrow('gave an instance of Money, which cannot be cloned back');
  });
});

describe('callbacks', () => {
  const collected = (fn: Function1<number, unknown>) => of(1, 4).collect(fn).toArray();
  const written = (source: string) => runInThisContext(`(${source})`);

  test('built-ins, methods and generators', async () => {
    const methods = {
      twice(n: number) {
        return 2 * n;
      },
      *both(n: number) {
        yield* [n, -n];
      },
    };
    expect(await collected(String)).toEqual(['1', '4']);
    expect(await collected(Math.sqrt)).toEqual([1, 2]);
    expect(await of('10', '10', '10').collect(parseInt).toArray()).toEqual([10, 10, 10]);
    expect(await collected(methods.twice)).toEqual([2, 8]);
    expect(await of(1).flatCollect(methods.both).toArray()).toEqual([1, -1]);
  });

  test("the library's code blocks, with callbacks and collections within them", async () => {
    const wanted = Predicates.and<number>(
      Predicates.greaterThan(1),
      Predicates.not((n: number) => n === 3),
    );
    expect(await of(1, 2, 3, 4).select(wanted).toArray()).toEqual([2, 4]);
    expect(await of(1, 2, 3).count(Predicates.in(Sets.mutable.with(2, 3)))).toBe(2);
    expect(await of(Tuples.pair(1, 'a')).collect(Functions.secondOfPair()).toArray()).toEqual(['a']);
    expect(await of<unknown>(new Date(0), 1).count(Predicates.instanceOf(Date))).toBe(1);
    expect(await of(1, 2).countWith((n, test) => test(n), Predicates.lessThan(2))).toBe(1);
  });

  test.each([
    ['esbuild with keepNames', '(n) => { const f = __name((m) => m + 1, "f"); return f(n); }'],
    ['Istanbul', '(n) => { cov_1x2y().f[0]++; cov_1x2y().s[3]++; return (cov_1x2y().b[0][1]++, n) + 1; }'],
    ['TypeScript', '(n) => impl_1.Tuples.pair(n, n + 1).getTwo()'],
    ['esbuild', '(n) => import_impl.Tuples.pair(n, n + 1).getTwo()'],
    ['Vite', '(n) => __vi_import_0__.Tuples.pair(n, n + 1).getTwo()'],
    ['webpack', '(n) => _rich_collections_impl__WEBPACK_IMPORTED_MODULE_0__.Tuples.pair(n, n + 1).getTwo()'],
    ['nothing', 'function (n) { return Tuples.pair(n, n + 1).getTwo(); // A comment.\n}'],
  ])('rewritten by %s', async (_, source) => {
    expect(await collected(written(source))).toEqual([2, 5]);
  });

  test.each([
    ['(n) => (0, maths_1.square)(n)', /outer variable 'square' \(compiled to maths_1\.square\).*workerFunction/],
    ['(n) => __vite_ssr_import_1__.square(n)', /outer variable 'square'.*workerFunction/],
    ['(n) => __spreadValues({}, n)', /'__spreadValues'.*compiler's helper.*ES2022.*workerFunction/],
    ['(n) => n > this.limit', /outer variable 'this\.limit'/],
    ['(n) => typeof limit', /outer variable 'limit'/],
    ['(n) => { total = n; }', /outer variable 'total'/],
    ['(n) => { try { return limit; } catch { return 0; } }', /outer variable 'limit'/],
    ['(n) => n === impl', /outer variable 'impl'/],
    ['(n) => hash(n)', /outer variable 'hash'/],
    ['new (class { #k = 1; f = (n) => n + this.#k; })().f', /cannot stand alone.*private names.*workerFunction/],
    ['((n) => n).bind(null)', /bound or native function.*arrow function/],
    ['async (n) => n', /is async.*With form/],
    ['(n) => Promise.resolve(n)', /gave an instance of Promise.*plain data/],
    ['(n) => () => n', /gave function.*plain data/],
  ])('%s is refused with a remedy', async (source, message) => {
    const job = collected(written(source));
    await expect(job).rejects.toThrow(message);
    await expect(job).rejects.toThrow(IllegalArgumentError);
  });

  test("the library's factories and classes are parameters too, whatever a minifier has called them", async () => {
    const pairs = of(1, 2).collectWith((n, { Tuples: t }) => t.pair(n, n), { Tuples });
    expect(await pairs.makeString()).toBe('1:1, 2:2');
    expect(await of(1, 2).countWith((n, p) => p.greaterThan(1)(n), Predicates)).toBe(1);
    expect(await of<unknown>(Interval.oneTo(2), 1).count(Predicates.instanceOf(Interval as never))).toBe(1);
    expect(
      await of(1)
        .collectWith((_, factory) => factory, Lists)
        .detect(Boolean),
    ).toBe(Lists);
    await expect(collected(written('(n) => Xe.pair(n, n)'))).rejects.toThrow(
      /'Xe'.*renamed.*collectWith\(.*\{ Tuples \}\)/,
    );
  });

  test('workerFunction, from an ES module or CommonJS', async () => {
    const module = pathToFileURL(fixture('functions.mjs'));
    expect(await collected(workerFunction(module))).toEqual([101, 104]);
    expect(await collected(workerFunction(fixture('functions.cjs'), 'double'))).toEqual([2, 8]);
    expect(await of('/a/b.txt').collect(workerFunction(module.href, 'fileName')).toArray()).toEqual(['b.txt']);
    expect(await of(1).collect(workerFunction(module, 'labelled')).toArray()).toEqual([
      Tuples.pair(1, Lists.immutable.with(1)),
    ]);
  });

  test('workerFunction where batches meet', async () => {
    const byLength = workerFunction<Comparator<string>>(fixture('functions.mjs'), 'byLength');
    const add = workerFunction<Function2<string, string, string>>(fixture('functions.mjs'), 'add');
    const words = of('bb', 'a', 'ccc', 'dd', 'eee');
    expect(await words.max(byLength)).toBe('ccc');
    expect(await words.toSortedList(Comparators.reverse(byLength))).toEqual(
      Lists.mutable.with('ccc', 'eee', 'bb', 'dd', 'a'),
    );
    const joined = await words.aggregateBy((word) => word.length, String, add, { merge: add });
    expect(String(joined)).toBe('{2=bbdd, 1=a, 3=ccceee}');
  });

  test('a workerFunction that is wrongly named, or called here', async () => {
    const module = fixture('functions.mjs');
    expect(() => workerFunction('./functions.mjs')).toThrow(/absolute path.*but got '\.\/functions\.mjs'/);
    expect(() => workerFunction(module, 1 as never)).toThrow('the name of an export');
    expect(() => workerFunction<Predicate<number>>(module, 'add')(1)).toThrow("'add' was called outside a worker");
    await expect(collected(workerFunction(fixture('no #1.mjs')))).rejects.toThrow(/could not import .*no%20%231\.mjs/);
    await expect(collected(workerFunction(module, 'nope'))).rejects.toThrow(/named 'nope'.*exports Money, add/);
    await expect(collected(workerFunction(module, 'later'))).rejects.toThrow('is async');
  });
});
