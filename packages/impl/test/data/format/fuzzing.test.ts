import { serialize } from '@rich-collections/impl';
import { randomSource } from '@rich-collections/test-support';
import {
  bigint,
  collidingBag,
  countCallsOfTheLibrary,
  documentOf,
  lookalikes,
  nest,
  node,
  probe,
  readCounting,
  ref,
  times,
  version2Of,
  writeCounting,
} from './documents.js';

countCallsOfTheLibrary();

const random = randomSource(14);
const pick = (choices) => choices[random(choices.length)];

const LEAVES = [
  () => probe(random(1000)),
  () => probe(random(3)),
  () => random(4),
  () => pick(['5', bigint(5), null, { $: 'undefined' }, { $: 'date', value: null }, { $: 'number', value: '-0' }]),
  () => bigint(BigInt(random(50)) << 64n),
  () => node(pick(['immutable list', 'immutable stack', 'immutable set', 'native set']), []),
  () => node('interval', [1, pick([3, 1e15]), 1]),
];

function ruleOf(group, leaves, wrappers, depth = random(3)) {
  if (depth === 0) return [`${group}.${pick(leaves)}`];
  const wrapper = pick(wrappers);
  return [
    `${group}.${wrapper}`,
    ...times(wrapper === 'chain' ? 1 + random(3) : 1, () => ruleOf(group, leaves, wrappers, depth - 1)),
  ];
}

const sometimes = (make) => (random(3) === 0 ? make() : undefined);
const strategy = () =>
  sometimes(() =>
    ruleOf('HashingStrategies', ['defaultStrategy', 'identityStrategy', 'structural', 'floatStrategy'], ['chain']),
  );
const comparator = () =>
  sometimes(() => ruleOf('Comparators', ['naturalOrder', 'reverseNaturalOrder'], ['chain', 'reverse', 'safeNullsLow']));

const collection = (family, items, rule) =>
  node(`${pick(['mutable', 'immutable', 'unmodifiable'])} ${family}`, items, rule);
const each = (values, partner) => values.flatMap((value, index) => [value, partner(index)]);
const counted = (values) => each(values, () => pick([1, 2, 2 ** 32, 1e13]));
const named = (values) => values.flatMap((value, index) => [`f${index}`, value]);

/** Each makes a node that holds `values`. */
const CONTAINERS = [
  (values) => values,
  (values) => ({ ...values }),
  (values) => node('record', named(values)),
  (values) => node('pair', [values[0] ?? 0, values[1] ?? 0]),
  (values) => node('native set', values),
  (values) => node('native map', each(values, Number)),
  (values) => collection(pick(['list', 'stack']), values),
  (values) => collection('set', values, strategy()),
  (values) => collection('bag', counted(values), strategy()),
  (values) =>
    collection(
      'map',
      each(values, () => ({ $: 'undefined' })),
      strategy(),
    ),
  (values) => collection('map', named(values)),
  (values) => collection(pick(['bi map', 'object int map']), each(values, Number)),
  (values) => collection('bi map', named(values)),
  (values) =>
    collection(
      'list multimap',
      each(values, (index) => [index]),
    ),
  (values) => collection('set multimap', [0, values], strategy()),
  (values) => collection('bag multimap', [0, counted(values)], strategy()),
];

const SORTED = [
  (values) => collection('sorted set', values, comparator()),
  (values) => collection('sorted bag multimap', [0, counted(values)], comparator()),
];

const leaf = () => pick(LEAVES)();
const holding = (values) => pick(CONTAINERS)(values);
const tree = (depth) => (depth === 0 ? leaf() : holding(times(random(4), () => tree(random(depth)))));

/** Half of the deep nodes have one sort of container at every level, as the costliest texts do. */
function deep(depth) {
  const wrap = random(2) === 0 ? holding : pick(CONTAINERS);
  return nest(depth, (inner) => wrap([inner]), probe(0));
}

const SHAPES = {
  mixed: () => tree(5),
  deep: () => deep(pick([10, 40, 100])),
  wide: () => pick([...CONTAINERS, ...SORTED])(times(random(300), (i) => (random(300) === 0 ? tree(2) : probe(i)))),
  colliding: () =>
    holding(times(random(40), pick([collidingBag, (i) => holding(lookalikes(i, 6)), (i) => collidingBag(i, deep(3))]))),
  repeated: () => holding(Array(2 + random(3)).fill(random(2) === 0 ? deep(40) : tree(3))),
};

it.each(Object.keys(SHAPES))(
  'reads or refuses %s documents in linear work, and reads again what it then writes',
  (shape) => {
    const outcomes = { read: 0, refused: 0 };
    for (let run = 0; run < 120; run++) {
      const text = documentOf(SHAPES[shape]());
      // These documents are short, so they keep far below the steps that any text is allowed.
      const { value, error } = readCounting(text, 200 * text.length);
      outcomes[error === undefined ? 'read' : 'refused']++;
      if (error !== undefined) continue;
      const written = serialize(value);
      expect(serialize(readCounting(written).value)).toBe(written);
    }
    expect(outcomes.read).toBeGreaterThan(20);
    if (shape === 'mixed' || shape === 'repeated') expect(outcomes.refused).toBeGreaterThan(5);
  },
);

describe('version 2', () => {
  const bytes = { $: 'array buffer', value: 'AAECAwQFBgc=' };
  const NEW_LEAVES = [
    () => bytes,
    () => ({ $: 'view', class: pick(['Buffer', 'Int16Array']), buffer: bytes, byteOffset: 2, byteLength: 4 }),
    () => ({ $: 'regexp', source: 'a+', flags: 'g', lastIndex: 0 }),
    () => ({ $: 'url', value: 'https://example.com/' }),
    () => ({ $: 'date', value: null }),
    () => node('interval', [1, pick([3, 3, 1e15]), 1]),
    () => node('immutable list', []),
    () => probe(random(3)),
  ];
  const pairComparator = () =>
    sometimes(() => ruleOf('Comparators', ['naturalOrder', 'byFirstOfPair'], ['chain', 'reverse', 'bySecondOfPair']));
  const NEW_CONTAINERS = [
    (values) => node(`${pick(['mutable', 'unmodifiable'])} deque`, values),
    (values) => node('mutable priority queue', values, pairComparator()),
    (values) => node('partition', [collection('list', values), collection('set', [])]),
    (values) => ({ $: 'error', class: 'TypeError', message: values[0], items: named(values.slice(1)) }),
    (values) => ({ $: 'class', name: 'Box', data: node('immutable list', values) }),
  ];
  const ALL_CONTAINERS = [...CONTAINERS, ...SORTED, ...NEW_CONTAINERS];

  /** Shared values of which each holds what `partsOf` gives for its id, and a value that uses them all. */
  function graph(count, partsOf, containerOf) {
    const shared = times(count, (id) => (id === 0 ? pick(NEW_LEAVES)() : containerOf()(partsOf(id))));
    const top = pick(ALL_CONTAINERS)(times(Math.min(count, 1 + random(2)), (i) => ref(count - 1 - i)));
    return version2Of([top, times(count, ref)], shared);
  }

  const always = (choice) => () => choice;
  const GRAPHS = {
    random: () =>
      graph(
        2 + random(6),
        (id) => times(random(4), () => (random(3) === 0 ? pick([leaf, ...NEW_LEAVES])() : ref(random(id)))),
        () => pick(ALL_CONTAINERS),
      ),
    doubling: () => {
      const container = pick(ALL_CONTAINERS);
      if (random(2) === 0) return graph(60, (id) => [ref(id - 1), ref(id - 1)], always(container));
      // In pairs the two references can both be keys. Many such levels would take all the steps that any text is allowed.
      return graph(pick([4, 8]), (id) => [0, 1].map((i) => node('pair', [probe(i), ref(id - 1)])), always(container));
    },
    // Two chains that are equal but for their ends, so that no comparison can skip a part.
    parallel: () =>
      graph(
        pick([5, 9, 81]),
        (id) => (id < 3 ? [ref(0), pick(['5', bigint(5)])] : [ref(id - 2), ref(id - 2)]),
        always(pick(ALL_CONTAINERS)),
      ),
    misdirected: () =>
      graph(
        2 + random(4),
        (id) => [ref(random(id + 2) - random(2))],
        () => pick(ALL_CONTAINERS),
      ),
  };

  it.each(Object.keys(GRAPHS))('reads or refuses %s graphs in linear work, and reads what it then writes', (shape) => {
    const outcomes = { read: 0, refused: 0 };
    for (let run = 0; run < 300; run++) {
      const text = GRAPHS[shape]();
      const { value, error } = readCounting(text, 200 * text.length);
      outcomes[error === undefined ? 'read' : 'refused']++;
      if (error !== undefined) continue;
      const written = writeCounting(value, 200 * text.length);
      expect(written.error).toBeUndefined();
      expect(serialize(readCounting(written.text).value)).toBe(written.text);
    }
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(20);
  });
});
