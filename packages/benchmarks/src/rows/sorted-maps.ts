import { SortedMaps } from '@rich-collections/impl';
import { OrderedMap } from 'js-sdsl';
import { BTree } from '../harness/btree.js';
import { randomIntegers, words } from '../harness/data.js';
import type { Row, Trial } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

type Order<K> = ((a: K, b: K) => number) | undefined;

function putThenGetInOurs<K>(keys: readonly K[], order: Order<K>): number {
  const map = SortedMaps.mutable.empty<K, number>(order);
  for (let i = 0; i < keys.length; i++) map.put(keys[i], i);
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function putThenGetInSortedBtree<K>(keys: readonly K[], order: Order<K>): number {
  const map = new BTree<K, number>(undefined, order);
  for (let i = 0; i < keys.length; i++) map.set(keys[i], i);
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function putThenGetInSdsl<K>(keys: readonly K[], order: Order<K>): number {
  const map = new OrderedMap<K, number>([], order);
  for (let i = 0; i < keys.length; i++) map.setElement(keys[i], i);
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.getElementByKey(keys[i]) ?? 0;
  return sum;
}

/** Each library first meets every sample in natural order, where it has one, and under a comparator of its own. */
function putThenGet<K>(keys: readonly K[], order?: Order<K>): Trial {
  warmUp(({ elements, measure }) => {
    const isOrdered = elements.every((each) => each instanceof Date || typeof each !== 'object');
    for (const run of [putThenGetInOurs, putThenGetInSortedBtree, putThenGetInSdsl]) {
      if (isOrdered) run(elements, undefined);
      run(elements, (a, b) => measure(a) - measure(b));
    }
  });
  return {
    size: keys.length,
    ours: () => putThenGetInOurs(keys, order),
    peers: {
      'sorted-btree': () => putThenGetInSortedBtree(keys, order),
      'js-sdsl': () => putThenGetInSdsl(keys, order),
    },
  };
}

export const rows: readonly Row[] = [
  {
    name: 'sorted map, put then get integers',
    measure: 'time',
    prepare: (scale) => putThenGet(randomIntegers(200_000 * scale)),
  },
  {
    name: 'sorted map, put then get words',
    measure: 'time',
    prepare: (scale) => putThenGet(words(scale)),
  },
  {
    name: 'sorted map with a comparator, put then get integers',
    measure: 'time',
    prepare: (scale) => putThenGet(randomIntegers(200_000 * scale), (a, b) => b - a),
  },
];
