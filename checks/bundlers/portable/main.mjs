// Uses each part of the library, with nothing but the language and the global `report`, which gets what went wrong.
import * as rich from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';
import { contractSuites } from '@rich-collections/testutils/contracts';

const tests = [];
const test = (title, body) => tests.push({ title, body });
const suites = contractSuites({ describe: (_, body) => body(), it: test });

const words = ['oak', 'ash', 'yew'];
const longs = [7n, -9223372036854775808n, 9223372036854775807n];
const order = rich.Comparators.naturalOrder();
const upTo = (length) => Array.from({ length }, (_, i) => i);

function subject(family, form, features) {
  return { name: family, form, create: (items) => rich[family][form].withAll(items), quick: true, ...features };
}

for (const form of ['mutable', 'immutable']) {
  suites.list(subject('Lists', form, { samples: words }));
  suites.list(subject('LongLists', form, { samples: longs, numeric: true }));
  suites.set(subject('Sets', form, { samples: words.map((word) => rich.Tuples.pair(word, 1)) }));
  suites.set(subject('SortedSets', form, { samples: words, order }));
  suites.bag(subject('Bags', form, { samples: words }));
  suites.stack(subject('Stacks', form, { samples: words }));
  suites.map(subject('Maps', form, { keys: words, values: longs }));
  suites.map(subject('LongLongMaps', form, { keys: longs, values: longs, order: 'unspecified' }));
  suites.map(subject('BiMaps', form, { keys: words, values: longs, uniqueValues: true }));
  const create = rich.Multimaps[form].set.withAll;
  suites.multimap(subject('Multimaps', form, { keys: words, values: longs, valuesKind: 'set', create }));
}
suites.deque(subject('Deques', 'mutable', { samples: words }));
suites.priorityQueue(subject('PriorityQueues', 'mutable', { samples: words, order }));
suites.lazy({ name: 'LazyIterate', samples: words, create: rich.LazyIterate.adapt, quick: true });

for (const family of ['Lists', 'Sets', 'Bags', 'SortedSets', 'IntSets']) {
  test(`${family} of many nodes`, () => {
    const full = upTo(1100).reduce((sofar, n) => sofar.newWith(n), rich[family].immutable.empty());
    const odd = upTo(550).reduce((sofar, n) => sofar.newWithout(2 * n), full);
    Verify.assertEquals(550 * 550, odd.sumOf(Number));
  });
}

test('a map of many nodes', () => {
  const map = upTo(1100).reduce((sofar, n) => sofar.newWithKeyValue(`key ${n}`, n), rich.Maps.immutable.empty());
  Verify.assertEquals(1098, map.newWithoutKey('key 1099').getLast());
});

test('the statistics of an interval', () => {
  Verify.assertEquals(500000500000, rich.Interval.oneTo(1e6).sum());
});

test('stored text', () => {
  const state = rich.Records.of({ ids: rich.LongSets.immutable.withAll(longs), when: new Date(5) });
  Verify.assertEquals(state, rich.deserialize(rich.serialize(state)));
  Verify.assertEquals(rich.Lists.immutable.with(1), rich.fromPlain(rich.toPlain(rich.Lists.immutable.with(1))));
});

test('a class of your own', () => {
  class Letters extends rich.AbstractListIterable {
    size() {
      return 3;
    }
    elementAt(index) {
      return 'abc'[index];
    }
  }
  Verify.assertEquals('[b, c]', String(new Letters().drop(1)));
  Verify.assertThrows(rich.IndexOutOfBoundsError, () => new Letters().get(3));
});

test('an asynchronous chain', async () => {
  const doubled = rich.AsyncIterate.adapt(new Set([1, 2, 3])).collect(async (n) => 2 * n, { concurrency: 2 });
  Verify.assertEquals(rich.Lists.mutable.with(2, 4), await doubled.take(2).toList());
});

async function main() {
  const failures = [];
  for (const { title, body } of tests) {
    try {
      await body();
    } catch (error) {
      failures.push(`${title}: ${error}`);
    }
  }
  globalThis.report({ ran: tests.length, failures });
}

main();
