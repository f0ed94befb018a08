// The ranges lie between other keys, in trees of tiny nodes that split and merge at almost every change.
import { Comparators } from '@rich-collections/impl';
import { faultPoint } from '@rich-collections/testutils/contracts';
import { tinyMap, tinySet } from '../storage/btree/trees.js';
import { only, suites } from './suites.js';

const words = ['oak', 'ash', 'yew', 'elm', 'fir'];
const numbers = [7, -2, 0, NaN, 1.5];
const natural = Comparators.naturalOrder<unknown>();
const outside = Array.from({ length: 10 }, (_, i) => [`a${i}`, `z${i}`]).flat();

suites.set({
  name: 'A subSet',
  form: 'mutable',
  samples: words,
  order: natural,
  refused: ['a', 'z', null],
  create: (elements) =>
    tinySet<string>()
      .withAll([...outside, ...elements])
      .subSet('ash', 'z'),
});
suites.map({
  name: 'A headMap of a tailMap',
  form: 'mutable',
  keys: words,
  values: numbers,
  order: natural,
  refusedKeys: ['a', 'z', null],
  create: (entries) =>
    tinyMap<string>()
      .withAllKeyValues([...outside.map((key) => [key, -1] as const), ...entries])
      .tailMap('ash')
      .headMap('z'),
});

const faults = only(/a fault|promises/);
const order = (a: number, b: number) => (faultPoint(), a - b);
const outsideNumbers = [-4, -3, -2, -1, 10, 11, 12, 13];
faults.set({
  name: 'A subSet whose comparator can fail',
  form: 'mutable',
  samples: [3, 1, 4, 2],
  order,
  create: (elements) =>
    tinySet(order)
      .withAll([...outsideNumbers, ...elements])
      .subSet(0, 10),
});
faults.map({
  name: 'A subMap whose comparator can fail',
  form: 'mutable',
  keys: [3, 1, 4, 2],
  values: words.slice(0, 4),
  order,
  create: (entries) =>
    tinyMap(order)
      .withAllKeyValues([...outsideNumbers.map((key) => [key, 'fir']), ...entries])
      .subMap(0, 10),
});
