import type { KindName } from '@rich-collections/api';
import { Bags, LazyIterate, Lists, Maps, Multimaps, Sets, Stacks } from '@rich-collections/impl';
import { isKindName, KINDS } from '../../src/values/kinds.js';

const keyedByInitial = (words: string[]) => words.map((word): [string, string] => [word[0], word]);

/** A collection of each kind, immutable if it has a form, to which `words` have been added in order. */
const MAKERS = {
  list: (words) => Lists.immutable.withAll(words),
  set: (words) => Sets.immutable.withAll(words),
  bag: (words) => Bags.immutable.withAll(words),
  stack: (words) => Stacks.immutable.withAll(words),
  map: (words) => Maps.immutable.withAll(keyedByInitial(words)),
  multimap: (words) => Multimaps.immutable.list.withAll(keyedByInitial(words)),
  lazy: (words) => LazyIterate.adapt(words),
} satisfies Record<KindName, (words: string[]) => unknown>;

it.each(Object.entries(KINDS))('the facts about a %s are true of the library', (kind, facts) => {
  const make = MAKERS[kind];
  const sample = make(['ash', 'beech']);
  const dropsRepeats = !('containsKey' in sample) && make(['ash', 'ash']).size() === 1;
  expect(sample.kind).toBe(kind);
  expect(facts).toMatchObject({
    holdsContents: 'form' in sample,
    orderCounts: !sample.equals?.(make(['beech', 'ash'])),
    valuesPerKey: 'containsKey' in sample ? (sample.get('a') === 'ash' ? 'one' : 'many') : 'none',
    repeats: 'occurrencesOf' in sample ? 'counted' : dropsRepeats ? 'dropped' : 'kept',
    iteratesNewestFirst: [...sample][0] === 'beech',
    isIndexed: 'subList' in sample,
    isSearchable: 'form' in sample && 'contains' in sample,
    hasDrafts: 'withMutations' in sample,
  });
});

it.each(['queue of a user', 'constructor', 'toString', undefined, ['list']])('%p is not the name of a kind', (name) => {
  expect(isKindName(name)).toBe(false);
});
