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
  times,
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
