// What a user's bundler makes of the built packages: how large it is, what it leaves out, and that it still works.
import * as impl from '@rich-collections/impl';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { entries, withRootSpecifiers } from '../../scripts/packages.mjs';
import { pinsIn } from '../pins.mjs';
import { bundle, bundlePruned, bytesAddedBy, programText } from './bundling.mjs';

const checkPin = pinsIn(new URL('sizes.json', import.meta.url), {
  slack: 0.03,
  updateCommand: 'npm run update:bundle',
});

/** The parts that only their users pay for: an export that needs each, and the paths of its modules. */
const OPTIONAL_PARTS = {
  serialize: /\/data\//,
  AsyncIterate: /\/esm\/async\//,
  Incremental: /\/incremental\/|\/exact-sum|\/trie\/stamping/,
  Predicates: /\/predicates/,
  Functions: /\/blocks\/functions/,
  IntSets: /\/primitive\/set|\/open-table\//,
  IntIntMaps: /\/primitive\/.*map/,
  Records: /\/record/,
  AbstractMapIterable: /\/abstract-(set|map)-iterable|\/custom-table|\/required-methods/,
  Deques: /\/queue\/.*deque|\/storage\/ring\//,
  PriorityQueues: /\/queue\/.*priority|\/storage\/heap\//,
};

/** The modules of each queue, and the only exports that may bring them. A priority queue keeps a ring buffer too. */
const QUEUE_PARTS = [
  { pattern: /\/queue\/.*deque/, users: ['ArrayDeque', 'Deques'] },
  { pattern: OPTIONAL_PARTS.PriorityQueues, users: ['HeapPriorityQueue', 'PriorityQueues'] },
  { pattern: /\/storage\/ring\//, users: ['ArrayDeque', 'Deques', 'HeapPriorityQueue', 'PriorityQueues'] },
];

/** Exports that use the table of all families. */
const REBUILDERS = ['deserialize', 'serialize'];

/** Exports that need no collection, and a use of each that must give true. */
const STANDALONE_PARTS = {
  Predicates: (Predicates) => Predicates.in([1, new Date(5)])(new Date(5)),
  Comparators: (Comparators) => Comparators.reverseNaturalOrder()(1, 2) > 0,
  Tuples: (Tuples) => Tuples.pair(1, 2).swap().equals(Tuples.pair(2, 1)),
  Records: (Records) => Records.of({ a: 1 }).with({ a: 2 }).a === 2,
  equals: (equals) => equals(new Date(5), new Date(5)),
  isCollection: (isCollection) => !isCollection([]),
  isRecord: (isRecord) => !isRecord({}),
  toPlain: (toPlain) => toPlain({ a: [1] }).a[0] === 1,
};
const STANDALONE_LIMIT = 6000;

/** Other exports than `Lists`, and a conversion that works only if their bundle has kept the wiring. */
const WIRED_PARTS = {
  FastList: (FastList) => FastList.newListWith(1).toSet(),
  Interval: (Interval) => Interval.oneTo(1).toSet(),
  IntSets: (IntSets) => IntSets.mutable.with(1).toList(),
  LazyIterate: (LazyIterate) => LazyIterate.adapt([1]).toBag(),
  fromPlain: (fromPlain) => fromPlain([1]).toSet(),
  Deques: (Deques) => Deques.mutable.with(1).toSet(),
  PriorityQueues: (PriorityQueues) => PriorityQueues.mutable.with(1).toSet(),
};

/** The programs in ./programs, and the most gzipped bytes that each may have with the plugin. */
const PRUNED_LIMITS = { list: 11_000, readme: 26_000, state: 33_000 };
/** Exports, their modules, and the most gzipped bytes that a program which uses them may add to the pruned program state. */
const ADDITIONS = [
  { names: ['Incremental'], modules: OPTIONAL_PARTS.Incremental, program: 'selectors', limit: 5000 },
  {
    names: ['reconcile', 'Patches', 'JsonPatches'],
    modules: /\/data\/(reconcile|patch)\//,
    program: 'state-changes',
    limit: 6600,
  },
];

function only(name) {
  return `export { ${name} } from '@rich-collections/impl';`;
}

function load({ text }) {
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

function outputOf({ text }) {
  return execFileSync(process.execPath, ['--input-type=module'], { input: text, encoding: 'utf8' });
}

function checkSize(context, name, { minified, gzipped }) {
  context.diagnostic(`${minified} bytes minified, ${gzipped} gzipped`);
  checkPin(`${name}, minified`, minified);
  checkPin(`${name}, gzipped`, gzipped);
}

for (const { specifier, nodeOnly } of entries) {
  test(`all of ${specifier}`, async (context) => {
    const result = await bundle(`export * from '${specifier}';`, { platform: nodeOnly ? 'node' : 'browser' });
    checkSize(context, specifier, result);
    assert.deepEqual(
      result.imports.filter((path) => !(nodeOnly && path.startsWith('node:'))),
      [],
    );
  });
}

test('import { Lists }', async (context) => {
  checkSize(context, 'import { Lists }', await bundle(only('Lists')));
});

for (const [name, limit] of Object.entries(PRUNED_LIMITS)) {
  test(`the program ${name}, with the plugin and without`, async (context) => {
    const code = programText(name);
    const whole = await bundle(code);
    const pruned = await bundlePruned(code);
    context.diagnostic(`${pruned.gzipped} bytes gzipped, against ${whole.gzipped}`);
    assert.ok(
      pruned.gzipped <= limit,
      `${pruned.gzipped} bytes are over ${limit}. The plugin's option report says why`,
    );
    checkPin(`${name} with the plugin, gzipped`, pruned.gzipped);
    assert.equal(outputOf(pruned), outputOf(whole));
  });
}

for (const { names, program, limit, modules: own } of ADDITIONS) {
  test(`what ${names.join(', ')} add to the pruned program state, and to no other export`, async (context) => {
    const code = programText('state') + programText(program);
    const added = await bytesAddedBy(program);
    context.diagnostic(`${added} bytes gzipped`);
    assert.ok(added <= limit, `${added} bytes are over ${limit}`);
    assert.equal(outputOf(await bundlePruned(code)), outputOf(await bundle(code)));
    const { modules } = await bundle(only(Object.keys(impl).filter((name) => !names.includes(name))));
    assert.deepEqual(
      modules.filter((path) => own.test(path)),
      [],
    );
  });
}

for (const { pattern, users } of QUEUE_PARTS) {
  test(`only ${users.join(', ')} and serialisation bring ${pattern}`, async () => {
    const partsIn = async (names) => (await bundle(only(names))).modules.filter((path) => pattern.test(path));
    for (const name of users) assert.notDeepEqual(await partsIn(name), [], `No module of ${name} matches ${pattern}`);
    const others = Object.keys(impl).filter((name) => ![...users, ...REBUILDERS].includes(name));
    assert.deepEqual(await partsIn(others.join(', ')), []);
  });
}

for (const [from, spelt] of [
  ['@rich-collections/impl', (code) => code],
  ['rich-collections', withRootSpecifiers],
]) {
  const lists = await bundle(spelt(only('Lists')));

  test(`Lists alone from ${from} still converts to other families`, async () => {
    const { Lists } = await load(lists);
    const list = Lists.immutable.with(3, 1, 3);
    assert.deepEqual(list.toSet().toArray(), [3, 1]);
    assert.equal(list.toBag().occurrencesOf(3), 2);
    assert.deepEqual(list.toSortedSet().toArray(), [1, 3]);
  });

  for (const [name, use] of Object.entries(STANDALONE_PARTS)) {
    test(`${name} alone from ${from} is small, and works`, async (context) => {
      const result = await bundle(spelt(only(name)));
      context.diagnostic(`${result.gzipped} bytes gzipped`);
      assert.ok(result.gzipped < STANDALONE_LIMIT, `${result.gzipped} bytes gzipped`);
      assert.equal(use((await load(result))[name]), true);
    });
  }

  for (const [name, convert] of Object.entries(WIRED_PARTS)) {
    test(`${name} alone from ${from} still converts to other families`, async () => {
      const exports = await load(await bundle(spelt(only(name))));
      assert.deepEqual(convert(exports[name]).toArray(), [1]);
    });
  }

  for (const [name, pattern] of Object.entries(OPTIONAL_PARTS)) {
    test(`Lists alone from ${from} leaves out ${name}`, async () => {
      const partsIn = ({ modules }) => modules.filter((path) => pattern.test(path));
      assert.notDeepEqual(partsIn(await bundle(spelt(only(name)))), [], `No module of ${name} matches ${pattern}`);
      assert.deepEqual(partsIn(lists), []);
    });
  }
}
