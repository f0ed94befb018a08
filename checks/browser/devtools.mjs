// Reads what the formatter shows as DevTools does: through the custom previews of Chromium's debugging protocol.
import assert from 'node:assert/strict';

/** An expression, its header, and the lines of its body. */
const SAMPLES = [
  [
    "Lists.mutable.with('a', undefined, null)",
    "FastList(3) ['a', undefined, null]",
    '0: "a"',
    '1: undefined',
    '2: null',
  ],
  ['Lists.immutable.empty()', 'ImmutableList(0) []'],
  ['Sets.immutable.with({ a: 1 })', 'ImmutableSet(1) [{a: 1}]', '0: Object'],
  ['Stacks.mutable.with(1, 2)', 'ArrayStack(2) [2, 1]', '0: 2', '1: 1'],
  [
    "Bags.mutable.empty().withOccurrences('a', 1e15)",
    "HashBag(1000000000000000) {'a' => 1000000000000000}",
    '"a" => 1000000000000000',
  ],
  ['Maps.mutable.with(Tuples.pair(1, 2), 0)', 'UnifiedMap(1) {Pair => 0}', 'Pair [1, 2] => 0'],
  ['BiMaps.mutable.with(1, false).inverse()', 'HashBiMap(1) {false => 1}', 'false => 1'],
  [
    'Multimaps.immutable.list.with(1, 2, 1, 3)',
    'ImmutableMultimap(2) {1 => ImmutableList(2)}',
    '1 => ImmutableList(2) [2, 3]',
  ],
  ['SortedSets.mutable.with(2, 1).asUnmodifiable()', 'TreeSortedSet(2) [unmodifiable] [1, 2]', '0: 1', '1: 2'],
  ['SortedMaps.mutable.with(2, 0, 1, 0)', 'TreeSortedMap(2) {1 => 0, 2 => 0}', '1 => 0', '2 => 0'],
  ['LongLists.mutable.with(7n)', 'LongArrayList(1) [7n]', '0: 7n'],
  ['IntIntMaps.mutable.with(1, 2)', 'IntIntHashMap(1) {1 => 2}', '1 => 2'],
  ['Sets.mutable.with(1).asReadonlySet()', 'UnifiedSet(1) [1]', '0: 1'],
  ['Maps.mutable.with(1, 2).asReadonlyMap()', 'UnifiedMap(1) {1 => 2}', '1 => 2'],
  ['Records.of({ ids: Lists.immutable.with(1) })', 'Record {ids: ImmutableList(1)}', 'ids: ImmutableList(1) [1]'],
  ['Tuples.triple(1, 2, 3)', 'Triple [1, 2, 3]', '0: 1', '1: 2', '2: 3'],
  [
    'Lists.mutable.with(1).partition(Boolean)',
    'Partition {selected: FastList(1), rejected: FastList(0)}',
    'selected: FastList(1) [1]',
    'rejected: FastList(0) []',
  ],
  ['((list) => list.with(list))(Lists.mutable.empty())', 'FastList(1) [FastList(1)]', '0: FastList(1) [FastList(1)]'],
];

/** The text of JsonML, or of a remote object. */
function textOf(node) {
  if (typeof node === 'string') return node;
  if (Array.isArray(node)) return node[0] === 'object' ? textOf(node[1]) : node.slice(2).map(textOf).join('');
  if (node.customPreview) return textOf(JSON.parse(node.customPreview.header));
  return node.description ?? JSON.stringify(node.value);
}

export async function checkFormatter(context, page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Runtime.enable');
  await session.send('Runtime.setCustomObjectFormatterEnabled', { enabled: true });

  async function evaluate(expression) {
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', { expression, awaitPromise: true });
    assert.equal(exceptionDetails, undefined);
    return result;
  }

  /** The remote object that the console receives when the value of `expression` is logged. */
  async function log(expression) {
    const logged = new Promise((resolve) => session.once('Runtime.consoleAPICalled', resolve));
    await evaluate(`console.log((${expression}))`);
    return (await logged).args[0];
  }

  /** The lines that expanding `remote` shows, as JsonML. */
  async function expand(remote) {
    const { bodyGetterId } = remote.customPreview;
    if (bodyGetterId === undefined) return [];
    const { result } = await session.send('Runtime.callFunctionOn', {
      objectId: remote.objectId,
      functionDeclaration: '(getBody) => getBody()',
      arguments: [{ objectId: bodyGetterId }],
      returnByValue: true,
    });
    return result.value.slice(2);
  }
  const objectIn = (line) => line.at(-1)[1];

  await evaluate("import('@rich-collections/impl').then((impl) => void Object.assign(globalThis, impl))");

  await context.test('is off until it is installed, and then joins other formatters once', async () => {
    await evaluate("import('@rich-collections/impl/devtools').then((entry) => void Object.assign(globalThis, entry))");
    assert.equal((await log('Lists.mutable.with(1)')).customPreview, undefined);
    await evaluate(
      'devtoolsFormatters = [{ header: () => null }], installDevToolsFormatter(), installDevToolsFormatter()',
    );
    assert.equal((await evaluate('devtoolsFormatters.length')).value, 2);
  });

  for (const [expression, ...expected] of SAMPLES) {
    await context.test(expression, async () => {
      const remote = await log(expression);
      assert.deepEqual([remote, ...(await expand(remote))].map(textOf), expected);
    });
  }

  await context.test('leaves other values alone', async () => {
    const revoked = '(({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable({}, {}))';
    for (const expression of ['[1]', "({ kind: 'list' })", 'new Map()', 'FastList', 'FastList.prototype', revoked]) {
      assert.equal((await log(expression)).customPreview, undefined, expression);
    }
  });

  await context.test('never evaluates a lazy iterable', async () => {
    const list = await log('Lists.mutable.with(Interval.oneTo(3).asLazy().tap(() => (globalThis.ran = true)))');
    const [line] = await expand(list);
    assert.equal(textOf(line), '0: LazyIterable [ <not evaluated> ]');
    assert.deepEqual(await expand(objectIn(line)), []);
    assert.equal((await evaluate('globalThis.ran')).type, 'undefined');
  });

  await context.test('says why a collection cannot be read', async () => {
    const stale = await log('((list, view = list.subList(0, 1)) => (list.add(2), view))(Lists.mutable.with(1))');
    assert.match(textOf(stale), /^FastList <This subList is stale/);
  });

  await context.test("reads a user's huge list only where it is expanded", async () => {
    let remote = await log(`globalThis.reads = 0, new (class Naturals extends AbstractListIterable {
      size() { return 1e10; }
      elementAt(index) { reads++; return index; }
    })()`);
    assert.equal(textOf(remote), 'Naturals(10000000000) [0, 1, 2, 3, 4, …]');
    for (let level = 0; level < 4; level++) remote = objectIn((await expand(remote)).at(-1));
    assert.equal(textOf(remote), '[9999999900 … 9999999999]');
    assert.equal(textOf((await expand(remote)).at(-1)), '9999999999: 9999999999');
    assert.equal((await evaluate('reads')).value, 5 + 100);
  });

  await context.test('divides a large map into ranges, which follow its changes', async () => {
    const ranges = await expand(await log('globalThis.map = Interval.zeroTo(201).toMap(Number, (n) => n * 2)'));
    assert.deepEqual(ranges.map(textOf), ['[0 … 99]', '[100 … 199]', '[200 … 201]']);
    assert.deepEqual((await expand(objectIn(ranges[2]))).map(textOf), ['200 => 400', '201 => 402']);
    await evaluate('map.clear()');
    assert.deepEqual(await expand(objectIn(ranges[2])), []);
  });
}
