import { BinaryHeap } from '../../../src/storage/heap/binary-heap.js';
import { range } from '../vector/trees.js';

const byLastDigit = (a: number, b: number) => (a % 10) - (b % 10);

it.each<[string, (heap: BinaryHeap<number>, elements: number[]) => void]>([
  ['one by one', (heap, elements) => elements.forEach((each) => heap.add(each))],
  ['in bulk', (heap, elements) => heap.addAll(elements)],
])('keeps ties in order when elements added %s use up the arrival numbers', (_, add) => {
  const heap = new BinaryHeap(byLastDigit);
  Reflect.set(heap, 'nextArrival', 2 ** 31 - 50);
  add(heap, range(30));
  add(heap, range(70, 30));
  expect(range(100).map(() => heap.poll())).toEqual(range(100).sort(byLastDigit));
});
