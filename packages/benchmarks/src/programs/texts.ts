import { Lists, Maps, Multimaps } from '@rich-collections/impl';
import _ from 'lodash';
import { documents, words } from '../harness/data.js';
import type { Program } from '../harness/program.js';

const CACHE_SIZE = 500;

export const programs: readonly Program[] = [
  {
    name: 'word frequencies',
    prepare() {
      const texts = documents(1000);
      return {
        ours() {
          const counts = Lists.adapt(texts)
            .flatCollect((text) => text)
            .toBag();
          return [counts.selectUnique().size(), counts.topOccurrences(1).get(0)[1]];
        },
        'by hand'() {
          const counts = new Map<string, number>();
          for (const text of texts) for (const word of text) counts.set(word, (counts.get(word) ?? 0) + 1);
          const all = [...counts.values()];
          return [all.filter((count) => count === 1).length, all.reduce((a, b) => Math.max(a, b))];
        },
        lodash() {
          const all = Object.values(_.countBy(_.flatten(texts)));
          return [all.filter((count) => count === 1).length, _.max(all)];
        },
      };
    },
  },
  {
    name: 'an inverted index, and 300 queries of two words',
    prepare() {
      const texts = documents(1000);
      const queries = texts.slice(0, 300);
      return {
        ours() {
          const index = Multimaps.mutable.set.empty<string, number>();
          texts.forEach((text, id) => text.forEach((word) => index.put(word, id)));
          return queries.map(([one, other]) => index.get(one).intersect(index.get(other)).size());
        },
        'by hand'() {
          const index = new Map<string, Set<number>>();
          texts.forEach((text, id) =>
            text.forEach((word) => {
              if (index.get(word)?.add(id) === undefined) index.set(word, new Set<number>().add(id));
            }),
          );
          return queries.map(([one, other]) => {
            const others = index.get(other)!;
            return new Set([...index.get(one)!].filter((id) => others.has(id))).size;
          });
        },
      };
    },
  },
  {
    name: 'anagrams',
    prepare() {
      const all = words(1).slice(0, 20_000);
      const lettersOf = (word: string): string => [...word].sort().join('');
      return {
        ours: () =>
          Lists.adapt(all)
            .groupBy(lettersOf)
            .selectKeysMultiValues((_letters, group) => group.size() > 1)
            .size(),
        'by hand'() {
          const groups = new Map<string, string[]>();
          for (const word of all) {
            const letters = lettersOf(word);
            if (groups.get(letters)?.push(word) === undefined) groups.set(letters, [word]);
          }
          return [...groups.values()].filter((group) => group.length > 1).flat().length;
        },
        lodash: () => _.flatten(_.filter(_.groupBy(all, lettersOf), (group) => group.length > 1)).length,
      };
    },
  },
  {
    name: 'a cache that drops the least recently used',
    prepare() {
      const requests = documents(1000).flat();
      return {
        ours() {
          const cache = Maps.mutable.empty<string, number>();
          let hits = 0;
          for (const word of requests) {
            if (cache.removeKey(word) !== undefined) hits++;
            else if (cache.size() === CACHE_SIZE) cache.removeKey(cache.keysView().getFirst()!);
            cache.put(word, word.length);
          }
          return hits;
        },
        'by hand'() {
          const cache = new Map<string, number>();
          let hits = 0;
          for (const word of requests) {
            if (cache.delete(word)) hits++;
            else if (cache.size === CACHE_SIZE) cache.delete(cache.keys().next().value!);
            cache.set(word, word.length);
          }
          return hits;
        },
      };
    },
  },
];
