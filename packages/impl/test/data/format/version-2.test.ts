// What version 2 of the format adds, and when it is written.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import * as rich from '@rich-collections/impl';
import { documentOf, node, times, version2Of } from './documents.js';
import { additions } from './specimens-2.js';
import { collections, Money, values } from './specimens.js';

const {
  Comparators,
  Deques,
  deserialize,
  IllegalArgumentError,
  Interval,
  Lists,
  PriorityQueues,
  serialize,
  SortedBags,
  SortedSets,
  Stacks,
  Tuples,
} = rich;
const { pair } = Tuples;

const fixture = (name) => readFileSync(`${__dirname}/../fixtures/${name}.json`, 'utf8');
const roundTrip = (value) => deserialize(serialize(value));
const versionOf = (value) => JSON.parse(serialize(value)).version;
const bytesOf = (buffer) => [...new Uint8Array(buffer)];
const drain = (queue) => times(queue.size(), () => queue.poll());

describe.each([
  ['this release', () => roundTrip(additions)],
  ['version 2', () => deserialize(fixture('version-2'))],
])('what %s wrote', (_, read) => {
  it('has each shared object once', () => {
    const { sharing, emptyLists } = read();
    expect(sharing.task).toStrictEqual({ owner: { name: 'Ada' }, fee: new Money(5) });
    expect(sharing.byOwner.get(sharing.owners.getOnly())).toBe(sharing.task);
    expect(sharing.task.owner).toBe(sharing.owners.getOnly());
    expect(sharing.task.fee).toBe(sharing.fee);
    expect(sharing.byDays.keysView().getOnly()).toBe(sharing.days);
    expect([sharing.days.constructor, sharing.days.toArray()]).toEqual([Interval, [1, 2, 3]]);
    expect([...emptyLists].map(String)).toEqual(['[]', '[]']);
  });

  it('has queues, partitions and sorted collections in working order', () => {
    const { deque, unmodifiableDeque, queue, unmodifiableQueue, partition, ...sorted } = read();
    expect([deque.constructor, deque.removeFirst(), deque.toArray()]).toEqual([rich.ArrayDeque, 2, [1, 2]]);
    expect([unmodifiableDeque.constructor, unmodifiableDeque.form]).toEqual([rich.ArrayDeque, 'unmodifiable']);
    expect(drain(queue.with(pair(2, 'a'), pair(0, 'b'))).join(' ')).toBe('0:b 1:y 2:z 2:x 2:a');
    expect(unmodifiableQueue.form).toBe('unmodifiable');
    expect(drain(unmodifiableQueue.clone().with('ab'))).toEqual(['c', 'bb', 'b', 'ab', 'aa', 'a']);
    const { selected, rejected } = partition;
    expect([`${partition.getSelected()}`, `${rejected}`, selected.form]).toEqual(['[2, 3]', '[1]', 'immutable']);
    expect(sorted.bySecond.with(pair('c', 0)).makeString()).toBe('b:2, a:1, c:0');
    expect(sorted.sortedArrays.toArray()).toEqual([[1], [1, 5], [2]]);
    expect(`${sorted.sortedBags}`).toBe('[[1, 1], [2]]');
  });

  it('has RegExps and URLs', () => {
    const { regExp, url } = read();
    expect([regExp, regExp.lastIndex]).toStrictEqual([additions.regExp, 3]);
    expect([url.constructor, url.href]).toEqual([URL, 'https://user:secret@xn--bcher-kva.example:8080/a%20b?q=1#top']);
  });

  it('has binary data', () => {
    const { buffer, typedArrays, nodeBuffer, views } = read();
    expect([buffer.constructor, bytesOf(buffer)]).toEqual([ArrayBuffer, [0, 1, 2, 3, 4]]);
    expect(typedArrays).toStrictEqual(additions.typedArrays);
    expect([Buffer.isBuffer(nodeBuffer), `${nodeBuffer}`]).toEqual([true, 'héllo']);
    const { memory, words, data } = views;
    expect([bytesOf(memory), words.byteOffset, words.length]).toEqual([times(16, Number), 4, 2]);
    expect([data.constructor, data.byteOffset, data.byteLength]).toEqual([DataView, 6, 3]);
    expect(words.buffer).toBe(memory);
    expect(data.buffer).toBe(memory);
  });

  it('has errors', () => {
    const { error, libraryError, aggregateError } = read();
    const traits = (each) => [each.constructor, each.name, each.message, each.stack, each.cause, { ...each }];
    expect([error, libraryError, aggregateError].map(traits)).toEqual(
      [additions.error, additions.libraryError, additions.aggregateError].map(traits),
    );
    expect([traits(aggregateError.errors[0]), aggregateError.errors[1]]).toEqual([
      traits(additions.aggregateError.errors[0]),
      2,
    ]);
  });
});

describe('the version that is written', () => {
  it('is 1, with the text of the first release, for each specimen of that version', () => {
    const stored = JSON.parse(fixture('version-1')).value;
    for (const [name, each] of Object.entries(collections)) {
      // The order of a primitive hash container is unspecified.
      const isOrdered = ['list', 'stack'].includes(each.kind) || !(each.elementType ?? each.keyType);
      if (isOrdered) expect(serialize(each)).toBe(documentOf(stored.collections[name]));
    }
    expect(serialize(values)).toBe(documentOf(stored.values));
    expect(versionOf(collections)).toBe(1);
  });

  it.each(Object.keys(additions))('is 2 for the specimen %s', (name) => {
    expect(versionOf(additions[name])).toBe(2);
  });

  it.each([
    [1, 'empty singletons that recur', [Lists, Lists, Stacks, Stacks].map((each) => each.immutable.empty())],
    [1, 'equal objects', [{ a: 1 }, { a: 1 }, 'text', 'text', 5n, 5n]],
    [1, 'a list that was made from a queue', Deques.mutable.with(1).toList()],
    [1, 'sorted pairs whose arrays are never compared', SortedSets.mutable.with(pair(1, 0), pair(2, [0]))],
    [1, 'arrays under a registered comparator', collections.sortedSet.newEmpty().with([1], [1, 2])],
    [2, 'one array in natural order', SortedSets.mutable.with([1])],
    [2, 'pairs that tie up to their arrays', SortedSets.mutable.with(pair(0, 0), pair(1, [0]), pair(1, [1]))],
    [2, 'arrays after a null', SortedBags.mutable.withAll([null, [1], [2]], Comparators.safeNullsLow())],
    [2, 'a new rule within an old one', SortedSets.mutable.empty(Comparators.reverse(Comparators.byFirstOfPair()))],
    [2, 'arrays as the sorted values of a multimap', rich.Multimaps.mutable.sortedSet.with('k', [1])],
    [2, 'a Date that recurs', Array(2).fill(new Date(0))],
  ])('is %i for %s', (version, _, value) => {
    expect(versionOf(value)).toBe(version);
    expect(serialize(roundTrip(value))).toBe(serialize(value));
  });

  it('is 1 for a built-in class that the program has registered', () => {
    const Pattern = runInNewContext('RegExp');
    rich.registerClass('Pattern', Pattern, { toData: ({ source }) => source, fromData: (text) => new Pattern(text) });
    expect(serialize(new Pattern('a+'))).toBe(documentOf({ $: 'class', name: 'Pattern', data: 'a+' }));
  });

  it('must be stated by a text that uses what it adds', () => {
    for (const name of ['deque', 'queue', 'bySecond', 'partition', 'regExp', 'url', 'buffer', 'nodeBuffer', 'error']) {
      const text = serialize(additions[name]).replace('"version":2', '"version":1');
      expect(() => deserialize(text)).toThrow(/claims to be of version 1, but '.+' needs version 2/);
    }
    expect(() => deserialize(serialize(additions.sharing).replace('"version":2', '"version":1'))).toThrow(
      'exactly the fields format, version, value',
    );
  });
});

describe('queues', () => {
  it('keeps the order of a deque that has wrapped around', () => {
    const deque = Deques.mutable.withAll(times(6, Number));
    for (let i = 0; i < 5; i++) deque.addLast(deque.removeFirst());
    deque.addFirst(9);
    expect(roundTrip(deque).toArray()).toEqual([9, 5, 0, 1, 2, 3, 4]);
  });

  it('keeps ties in the order in which they came, before and after others', () => {
    const queue = PriorityQueues.mutable.empty(Comparators.byFirstOfPair());
    const entries = times(200, (i) => pair((i * 7) % 5, i));
    for (const each of entries.slice(0, 150)) queue.add(each);
    const left = [queue.poll(), queue.poll()];
    const copy = roundTrip(queue).withAll(entries.slice(150));
    expect([...left, ...drain(copy)]).toEqual(entries.toSorted((a, b) => a[0] - b[0]));
  });

  it('keeps an object that is queued twice as one', () => {
    const entry = [1, 'task'];
    const [first, second] = drain(roundTrip(PriorityQueues.mutable.with(entry, entry)));
    expect(first).toEqual(entry);
    expect(second).toBe(first);
  });
});

describe('binary data', () => {
  it('comes back whole at every length around the size of a chunk', () => {
    for (const length of [0, 1, 2, 3, 3071, 3072, 3073, 70_000]) {
      const data = Uint8Array.from({ length }, (_, i) => i * 37);
      const text = serialize(data);
      expect(JSON.parse(text).value.buffer.value).toBe(Buffer.from(data).toString('base64'));
      expect(Buffer.compare(deserialize(text), data)).toBe(0);
    }
  });

  it('leaves out the bytes around a lone view', () => {
    const copy = roundTrip(Float64Array.of(1, 2, 3, 4).subarray(1, 3));
    expect([[...copy], copy.byteOffset, copy.buffer.byteLength]).toEqual([[2, 3], 0, 16]);
  });

  it('keeps the whole buffer, and the offsets, of views that share one', () => {
    const { buffer } = Uint8Array.from(times(12, Number));
    const [bytes, words] = roundTrip([new Uint8Array(buffer, 2, 4), new Uint16Array(buffer, 4, 2)]);
    expect([bytes.byteOffset, words.byteOffset, bytesOf(bytes.buffer)]).toEqual([2, 4, times(12, Number)]);
    expect(words.buffer).toBe(bytes.buffer);
  });

  it("stores nothing of a Buffer's pool that no view covers, and keeps overlaps and alignment", () => {
    const pool = new Uint8Array(64).fill(255).buffer;
    const views = [Buffer.from(pool, 41, 3), Buffer.from(pool, 11, 7), new Uint32Array(pool, 16, 2)];
    views.forEach((view, index) => view.fill(index + 1));
    const copies = roundTrip(views);
    expect(copies).toStrictEqual(views);
    expect(bytesOf(copies[0].buffer)).not.toContain(255);
    expect(copies[0].buffer.byteLength).toBeLessThan(24);
    copies[1][5] = 9;
    expect(copies[2][0]).toBe(9);
  });

  it('keeps a view and a buffer that recur as one each', () => {
    const view = Int16Array.of(1, 2);
    const [buffer, first, again, second] = roundTrip([view.buffer, view, view.buffer, view]);
    expect([again === buffer, second === first, first.buffer === buffer, [...first]]).toEqual([
      true,
      true,
      true,
      [1, 2],
    ]);
  });
});

it('recognises the built-ins of another realm', () => {
  const [view, buffer, regExp, error] = roundTrip(
    runInNewContext('[Int8Array.of(-1), Uint8Array.of(7).buffer, /a/y, new TypeError("Wrong")]'),
  );
  expect([view, bytesOf(buffer), regExp]).toStrictEqual([Int8Array.of(-1), [7], /a/y]);
  expect([error.constructor, error.message]).toEqual([TypeError, 'Wrong']);
});

it('keeps the code of an error that Node has thrown', () => {
  const thrown = (call) => {
    try {
      return call();
    } catch (error) {
      return error;
    }
  };
  for (const error of [thrown(() => readFileSync(`${__dirname}/absent`)), thrown(() => Buffer.alloc(-1))]) {
    const copy = roundTrip(error);
    expect([copy.name, copy.message, copy.stack, copy.code]).toEqual([
      error.name,
      error.message,
      error.stack,
      error.code,
    ]);
    expect(copy.code).toMatch(/^E/);
  }
});

it('gives an error the properties of the text as its own, whatever their names', () => {
  const error = deserialize(
    version2Of({ $: 'error', class: 'Error', items: ['__proto__', { polluted: 1 }, 'constructor', 2] }),
  );
  expect(Object.getPrototypeOf(error)).toBe(Error.prototype);
  expect([Reflect.ownKeys(error), error.polluted, {}.polluted]).toEqual([
    ['__proto__', 'constructor'],
    undefined,
    undefined,
  ]);
  expect(Object.entries(roundTrip(error))).toEqual(Object.entries(error));
});

it('keeps the partition of every specimen', () => {
  const sources = Object.values(collections).filter((each) => each.partition !== undefined && each.size() < 100);
  expect(sources.length).toBeGreaterThan(50);
  for (const source of sources) {
    let count = 0;
    const partition = source.partition(() => count++ === 0);
    const copy = roundTrip(partition);
    expect(copy.constructor).toBe(partition.constructor);
    expect([copy.selected.equals(partition.selected), copy.rejected.equals(partition.rejected)]).toEqual([true, true]);
  }
});

function detached() {
  const view = new Uint8Array(4);
  structuredClone(view.buffer, { transfer: [view.buffer] });
  return view;
}
const ownCause = new Error('Again');
ownCause.cause = ownCause;

it.each(
  [
    [new SharedArrayBuffer(1), 'its memory is shared'],
    [new Int32Array(new SharedArrayBuffer(4)), 'its memory is shared'],
    [new ArrayBuffer(1, { maxByteLength: 2 }), 'its buffer is resizable'],
    [detached(), 'its buffer has been detached'],
    [new (class Pixels extends Uint8Array {})(1), 'register its class'],
    [new (class Glob extends RegExp {})('a'), 'register its class'],
    [new (class Link extends URL {})('https://example.com/'), 'register its class'],
    [new (class Timeout extends Error {})(), 'register its class'],
    [Object.assign(Uint8Array.of(1), { width: 1 }), "the property 'width'"],
    [Object.assign(new ArrayBuffer(1), { offset: 1 }), "the property 'offset'"],
    [Object.assign(/a/, { label: 1 }), "the property 'label'"],
    [Object.assign(new URL('https://example.com/'), { title: 1 }), "the property 'title'"],
    [Object.assign(/a/, { lastIndex: -1 }), 'a RegExp whose lastIndex is -1'],
    [new URL(`https://${'a'.repeat(1001)}/`), 'store its href'],
    [Object.assign(new Error(), { retry: parseInt }), 'function parseInt at value/retry'],
    [ownCause, 'a cycle at value/cause'],
    [Object.assign(Lists.mutable.with(1).partition(Boolean), { note: 1 }), 'register its class'],
    [PriorityQueues.mutable.empty((a, b) => a - b), 'give it a name with registerComparator'],
    [new RegExp('\\p{L}'.repeat(9000), 'u'), 'this RegExp at value: the text could not be read back'],
  ].map(([value, message]) => [message, value]),
)('refuses to write what would be lost: %s', (message, value) => {
  expect(() => serialize({ value })).toThrow(IllegalArgumentError);
  expect(() => serialize({ value })).toThrow(message);
});

const fourBytes = { $: 'array buffer', value: 'AAAAAA==' };
const view = (fields) => ({
  $: 'view',
  class: 'Int16Array',
  buffer: fourBytes,
  byteOffset: 0,
  byteLength: 4,
  ...fields,
});
const regExp = (source, flags = '', lastIndex = 0) => ({ $: 'regexp', source, flags, lastIndex });

it.each([
  ...['AAA', 'AA AA', 'AB==', 'A-_A', 4].map((value) => [{ $: 'array buffer', value }, 'bytes in padded base64']),
  [view({ class: 'Function' }), 'a class of typed array'],
  [view({ buffer: 1e9 }), 'an array buffer under a view'],
  [view({ buffer: view({}) }), 'an array buffer under a view'],
  ...[{ byteOffset: 2 }, { byteOffset: -2 }, { byteLength: 3 }, { byteLength: '4' }].map((fields) => [
    view(fields),
    'in multiples of 2, within 4 bytes',
  ]),
  [view({ length: 2 }), 'exactly the fields'],
  [regExp('('), 'the source and flags of a RegExp'],
  [regExp('a', 'gg'), 'the source and flags of a RegExp'],
  [regExp(['a']), 'the source and flags of a RegExp'],
  [regExp('a', '', 0.5), 'an index as the lastIndex'],
  [regExp('\\p{RGI_Emoji}'.repeat(100), 'v'), 'its RegExps have very many Unicode properties'],
  [regExp(`[${'a'.repeat(200_000)}]`, 'v'), 'are very long and have the flag v'],
  ...['example.com', 'https://[/', ' https://example.com/', `https://${'é'.repeat(9)}/`, null].map((value) => [
    { $: 'url', value },
    'a URL such as',
  ]),
  ...['Function', 'constructor', null].map((name) => [{ $: 'error', class: name, items: [] }, 'a class of error']),
  [{ $: 'error', class: 'Error', message: 'a', items: ['message', 'b'] }, 'each property of an error once'],
  [{ $: 'error', class: 'Error', code: 1, items: [] }, 'exactly the fields'],
  [node('partition', [[], []]), 'two collections'],
  [node('partition', [node('mutable list', [])]), '2 items'],
  ...['immutable deque', 'fixedSize deque', 'immutable priority queue'].map((type) => [node(type, []), 'a known type']),
  [node('mutable deque', [], 'byLength'), 'that suits a deque'],
  [node('mutable priority queue', [1, 'a']), 'Cannot compare'],
  [node('mutable priority queue', [], ['HashingStrategies.structural']), 'a function'],
])('refuses damaged text %#', (value, message) => {
  expect(() => deserialize(version2Of(value))).toThrow(IllegalArgumentError);
  expect(() => deserialize(version2Of(value))).toThrow(message);
});
