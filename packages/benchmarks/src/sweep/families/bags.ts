// No peer has a bag, so the peer is a map from each element to its count.
import { Bags } from '@rich-collections/impl';
import * as Im from 'immutable';
import _ from 'lodash';
import { onOccurrences } from '../common/bag-vocabulary.js';
import type { Data } from '../data.js';
import { against, SMALL, type Subject, type Table } from '../table.js';

function countsOf(words: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

// prettier-ignore
function besideMap(data: Data): Table {
  const { repeatedWords, wordProbes } = data;
  const [bag, counts] = [Bags.mutable.withAll(repeatedWords), countsOf(repeatedWords)];
  return {
    ...against(onOccurrences(bag, data), {
      'for…of': { loop: () => { let sum = 0; for (const [word, n] of counts) for (let i = 0; i < n; i++) sum += word.length; return sum; } },
      occurrencesOf: { Map: () => { let sum = 0; for (const word of wordProbes) sum += counts.get(word) ?? 0; return sum; } },
      forEachWithOccurrences: { Map: () => { let sum = 0; counts.forEach((n, word) => { sum += word.length * n; }); return sum; } },
      select: { loop: () => { const kept = new Map(); for (const [word, n] of counts) if (word.length > 8) kept.set(word, n); return kept; } },
      selectByOccurrences: { loop: () => { const kept = new Map(); for (const [word, n] of counts) if (n > 3) kept.set(word, n); return kept; } },
      topOccurrences: { Array: () => [...counts].sort((a, b) => b[1] - a[1]).slice(0, 3)[0][1] },
      toMapOfItemToCount: { Map: () => new Map(counts) },
    }),
    forEach: {
      ours: () => { let sum = 0; bag.forEach((word) => { sum += word.length; }); return sum; },
      Map: () => { let sum = 0; counts.forEach((n, word) => { for (let i = 0; i < n; i++) sum += word.length; }); return sum; },
    },
    sumOf: {
      ours: () => bag.sumOf((word) => word.length),
      loop: () => { let sum = 0; for (const [word, n] of counts) sum += word.length * n; return sum; },
    },
    collect: {
      ours: () => bag.collect((word) => word.length),
      loop: () => { const lengths = new Map(); for (const [word, n] of counts) lengths.set(word.length, (lengths.get(word.length) ?? 0) + n); return lengths; },
    },
    withAll: { ours: () => Bags.mutable.withAll(repeatedWords), loop: () => countsOf(repeatedWords), lodash: () => _.countBy(repeatedWords) },
    withAllOccurrences: { ours: () => Bags.mutable.withAllOccurrences(counts), Map: () => new Map(counts) },
    add: {
      ours: () => { const seen = Bags.mutable.empty<string>(); for (const word of repeatedWords) seen.add(word); return seen; },
      loop: () => countsOf(repeatedWords),
    },
    'add+remove': {
      ours: () => { for (const word of wordProbes) bag.add(word); for (const word of wordProbes) bag.remove(word); return bag; },
      Map: () => {
        for (const word of wordProbes) counts.set(word, (counts.get(word) ?? 0) + 1);
        for (const word of wordProbes) {
          const n = counts.get(word) ?? 0;
          if (n > 1) counts.set(word, n - 1);
          else counts.delete(word);
        }
        return counts;
      },
    },
  };
}

// prettier-ignore
function besideImmutableJs(data: Data): Table {
  const { repeatedWords, wordProbes } = data;
  const [bag, peer] = [Bags.immutable.withAll(repeatedWords), Im.Map(countsOf(repeatedWords))];
  return {
    ...against(onOccurrences(bag, data), {
      'for…of': { Immutable: () => { let sum = 0; for (const [word, n] of peer) for (let i = 0; i < n; i++) sum += word.length; return sum; } },
      occurrencesOf: { Immutable: () => { let sum = 0; for (const word of wordProbes) sum += peer.get(word, 0); return sum; } },
      forEachWithOccurrences: { Immutable: () => { let sum = 0; peer.forEach((n, word) => { sum += word.length * n; }); return sum; } },
      select: { Immutable: () => peer.filter((_n, word) => word.length > 8) },
    }),
    withAll: { ours: () => Bags.immutable.withAll(repeatedWords), Immutable: () => Im.Seq(repeatedWords).countBy((word) => word) },
    newWith: {
      ours: () => { let next = bag; for (const word of wordProbes) next = next.newWith(word); return next; },
      Immutable: () => { let next = peer; for (const word of wordProbes) next = next.update(word, 0, (n) => n + 1); return next; },
    },
    newWithout: {
      ours: () => { let next = bag; for (const word of wordProbes) next = next.newWithout(word); return next; },
      Immutable: () => {
        let next = peer;
        for (const word of wordProbes) {
          const n = next.get(word, 0);
          if (n > 0) next = n > 1 ? next.set(word, n - 1) : next.delete(word);
        }
        return next;
      },
    },
  };
}

export const subjects: readonly Subject[] = [
  { name: 'mutable bag', table: besideMap },
  {
    name: 'mutable bag',
    sizes: [SMALL],
    table: ({ words }) => ({
      bytes: {
        ours: () => Bags.mutable.withAll(words),
        Map: () => countsOf(words),
      },
    }),
  },
  { name: 'immutable bag', table: besideImmutableJs },
  {
    name: 'immutable bag',
    sizes: [SMALL],
    table: ({ words }) => ({
      bytes: { ours: () => Bags.immutable.withAll(words), Immutable: () => Im.Map(countsOf(words)) },
    }),
  },
];
