import { Bags, Maps, Multimaps, Sets, Tuples } from '@rich-collections/impl';
import { contractSuites } from '@rich-collections/testutils/contracts';

const form = 'immutable';
const samples = [7, undefined, 'oak', NaN, Tuples.pair(1, 2), null, { plain: true }];
type Sample = (typeof samples)[number];
const words = ['oak', 'ash', 'yew', 'elm', 'fir'];
const caseBlind = {
  equals: (a: string, b: string) => a.toLowerCase() === b.toLowerCase(),
  hashCode: (word: string) => word.toLowerCase().charCodeAt(0),
};

/** Runs the contract suites over collections built by edits. The factories' own results are not yet tries. */
export function runContractsOverTries(quick: boolean): void {
  const suites = contractSuites({ describe, it });
  suites.set({
    name: 'A set',
    form,
    quick,
    samples,
    create: (elements) => elements.reduce((set, each) => set.newWith(each), Sets.immutable.empty<Sample>()),
  });
  suites.set({
    name: 'A set with a strategy',
    form,
    quick: true,
    samples: words,
    alias: (word) => word.toUpperCase(),
    create: (elements) => Sets.immutable.usingStrategy(caseBlind).empty().newWithAll(elements),
  });
  suites.bag({
    name: 'A bag',
    form,
    quick,
    samples,
    create: (elements) => Bags.immutable.with<Sample>('gone').newWithAll(elements).newWithout('gone'),
  });
  suites.map({
    name: 'A map',
    form,
    quick,
    keys: samples,
    values: samples,
    create: (entries) => Maps.immutable.empty<Sample, Sample>().newWithAllKeyValues(entries),
  });
  suites.multimap({
    name: 'A set multimap',
    form,
    quick: true,
    valuesKind: 'set',
    keys: samples,
    values: words,
    create: (entries) =>
      entries.reduce(
        (multimap, [key, value]) => multimap.newWith(key, value),
        Multimaps.immutable.set.empty<Sample, string>(),
      ),
  });
}
