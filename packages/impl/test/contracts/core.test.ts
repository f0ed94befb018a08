import { Bags, LazyIterate, Lists, Maps, Multimaps, Sets, Stacks, Tuples } from '@rich-collections/impl';
import { suites } from './suites.js';

const words = ['oak', 'ash', 'yew', 'elm', 'fir'];
const numbers = [7, -2, 0, NaN, 1.5];
const oddities = [undefined, null, '__proto__', new Date(0), { plain: true }];
const pairs = words.map((word) => Tuples.pair(word, word.length));

suites.bag({
  name: 'Bags.mutable of plain objects',
  form: 'mutable',
  samples: words.map((word) => ({ word })),
  create: Bags.mutable.withAll,
  quick: true,
});

const caseBlind = {
  equals: (a: string, b: string) => a.toLowerCase() === b.toLowerCase(),
  hashCode: (word: string) => word.length,
};
const inCaps = (word: string) => word.toUpperCase();

for (const form of ['mutable', 'immutable', 'fixedSize'] as const) {
  const [lists, sets, maps] = [Lists[form], Sets[form], Maps[form]];
  suites.list({ name: `Lists.${form}`, form, samples: numbers, create: lists.withAll });
  suites.list({ name: `Lists.${form} of oddities`, form, samples: oddities, create: lists.withAll, quick: true });
  suites.set({ name: `Sets.${form}`, form, samples: numbers, create: sets.withAll });
  suites.set({ name: `Sets.${form} of oddities`, form, samples: oddities, create: sets.withAll, quick: true });
  suites.set({
    name: `Sets.${form} of pairs`,
    form,
    samples: pairs,
    alias: (pair) => pair.swap().swap(),
    create: sets.withAll,
    quick: true,
  });
  suites.set({
    name: `Sets.${form} with a strategy`,
    form,
    samples: words,
    alias: inCaps,
    create: sets.usingStrategy(caseBlind).withAll,
    quick: true,
  });
  suites.map({ name: `Maps.${form}`, form, keys: words, values: numbers, create: maps.withAll });
  suites.map({
    name: `Maps.${form} of oddities`,
    form,
    keys: oddities,
    values: oddities,
    create: maps.withAll,
    quick: true,
  });
  suites.map({
    name: `Maps.${form} with a strategy`,
    form,
    keys: words,
    values: [true, false],
    alias: inCaps,
    create: maps.usingStrategy(caseBlind).withAll,
    quick: true,
  });
}

for (const form of ['mutable', 'immutable'] as const) {
  const [bags, stacks] = [Bags[form], Stacks[form]];
  suites.bag({ name: `Bags.${form}`, form, samples: numbers, create: bags.withAll });
  suites.bag({ name: `Bags.${form} of oddities`, form, samples: oddities, create: bags.withAll, quick: true });
  suites.bag({
    name: `Bags.${form} with a strategy`,
    form,
    samples: words,
    alias: inCaps,
    create: bags.usingStrategy(caseBlind).withAll,
    quick: true,
  });
  suites.stack({ name: `Stacks.${form}`, form, samples: words, create: stacks.withAll });
  suites.stack({ name: `Stacks.${form} of oddities`, form, samples: oddities, create: stacks.withAll, quick: true });
  for (const valuesKind of ['list', 'set', 'bag'] as const) {
    const subject = {
      name: `Multimaps.${form}.${valuesKind}`,
      form,
      valuesKind,
      create: Multimaps[form][valuesKind].withAll,
    };
    suites.multimap({ ...subject, keys: words, values: numbers });
    suites.multimap({ ...subject, name: `${subject.name} of oddities`, keys: oddities, values: oddities, quick: true });
  }
}

suites.list({
  name: 'A list of two samples',
  form: 'mutable',
  samples: [true, false],
  create: Lists.mutable.withAll,
  quick: true,
});
suites.set({
  name: 'A set of two samples',
  form: 'mutable',
  samples: [true, false],
  order: 'unspecified',
  create: Sets.mutable.withAll,
  quick: true,
});
suites.bag({
  name: 'A bag of two samples',
  form: 'mutable',
  samples: [1n, 2n],
  order: 'unspecified',
  create: Bags.mutable.withAll,
  quick: true,
});

suites.lazy({ name: 'LazyIterate.adapt', samples: words, create: LazyIterate.adapt });
suites.lazy({ name: 'LazyIterate.adapt of oddities', samples: oddities, create: LazyIterate.adapt, quick: true });
suites.lazy({
  name: 'A concatenation',
  samples: numbers,
  create: (elements) => LazyIterate.concatenate(elements.slice(0, 2), [], Lists.immutable.withAll(elements.slice(2))),
});
suites.lazy({
  name: 'A pipeline that ends early',
  samples: numbers,
  create: (elements) =>
    LazyIterate.iterate(0, (n) => n + 1)
      .take(elements.length)
      .collect((index) => elements[index]),
});
suites.lazy({
  name: 'Flattened chunks',
  samples: numbers,
  create: (elements) =>
    LazyIterate.adapt(elements)
      .chunk(2)
      .flatCollect((chunk) => chunk),
});
