import type { ImmutableList } from '@rich-collections/api';
import { Lists, Stacks } from '@rich-collections/impl';
import { List, Stack } from 'immutable';
import * as L from 'list';
import { randomIntegers } from '../harness/data.js';
import type { Row, Trial } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

const SIZE = 200_000;

/** Each library has loops of its own, so that no call site sees another's classes. */
interface ListLibrary<C> {
  appendEach(elements: readonly unknown[]): C;
  getEach(list: C, indexes: readonly number[]): number;
  replaceEach(list: C, indexes: readonly number[], elements: readonly unknown[]): C;
}

function checksum(sofar: number, element: unknown): number {
  return (Math.imul(sofar, 31) + (typeof element === 'number' ? element : 1)) | 0;
}

const ours: ListLibrary<ImmutableList<unknown>> = {
  appendEach(elements) {
    let list = Lists.immutable.empty<unknown>();
    for (let i = 0; i < elements.length; i++) list = list.newWith(elements[i]);
    return list;
  },
  getEach(list, indexes) {
    let sum = 0;
    for (let i = 0; i < indexes.length; i++) sum = checksum(sum, list.get(indexes[i]));
    return sum;
  },
  replaceEach(list, indexes, elements) {
    for (let i = 0; i < indexes.length; i++) list = list.newWithAtIndex(indexes[i], elements[i]);
    return list;
  },
};

const funkiaList: ListLibrary<L.List<unknown>> = {
  appendEach(elements) {
    let list = L.empty<unknown>();
    for (let i = 0; i < elements.length; i++) list = L.append(elements[i], list);
    return list;
  },
  getEach(list, indexes) {
    let sum = 0;
    for (let i = 0; i < indexes.length; i++) sum = checksum(sum, L.nth(indexes[i], list));
    return sum;
  },
  replaceEach(list, indexes, elements) {
    for (let i = 0; i < indexes.length; i++) list = L.update(indexes[i], elements[i], list);
    return list;
  },
};

const immutableJs: ListLibrary<List<unknown>> = {
  appendEach(elements) {
    let list = List<unknown>();
    for (let i = 0; i < elements.length; i++) list = list.push(elements[i]);
    return list;
  },
  getEach(list, indexes) {
    let sum = 0;
    for (let i = 0; i < indexes.length; i++) sum = checksum(sum, list.get(indexes[i]));
    return sum;
  },
  replaceEach(list, indexes, elements) {
    for (let i = 0; i < indexes.length; i++) list = list.set(indexes[i], elements[i]);
    return list;
  },
};

/** Sets up one library's share of a row. `indexes` are random, and as many as the elements. */
type ListWork = <C>(library: ListLibrary<C>, elements: readonly unknown[], indexes: readonly number[]) => () => number;

function listRow(name: string, work: ListWork): Row {
  return {
    name: `immutable list, ${name}`,
    measure: 'time',
    prepare(scale) {
      const size = SIZE * scale;
      const contender = <C>(library: ListLibrary<C>): (() => number) => {
        warmUp(({ elements }) => work(library, elements, randomIntegers(elements.length, elements.length))());
        return work(library, randomIntegers(size), randomIntegers(size, size, 2));
      };
      return {
        size,
        ours: contender(ours),
        peers: { list: contender(funkiaList), 'Immutable.js': contender(immutableJs) },
      };
    },
  };
}

function pushThenPopOurs(elements: readonly unknown[]): number {
  let stack = Stacks.immutable.empty<unknown>();
  for (let i = 0; i < elements.length; i++) stack = stack.push(elements[i]);
  let sum = 0;
  for (let i = 0; i < elements.length; i++, stack = stack.pop()) sum = checksum(sum, stack.peek());
  return sum;
}

function pushThenPopImmutableJs(elements: readonly unknown[]): number {
  let stack = Stack<unknown>();
  for (let i = 0; i < elements.length; i++) stack = stack.push(elements[i]);
  let sum = 0;
  for (let i = 0; i < elements.length; i++, stack = stack.pop()) sum = checksum(sum, stack.peek());
  return sum;
}

export const rows: readonly Row[] = [
  {
    name: 'immutable stack, pushes then pops',
    measure: 'time',
    prepare(scale: number): Trial {
      const integers = randomIntegers(SIZE * scale);
      warmUp(({ elements }) => pushThenPopOurs(elements) + pushThenPopImmutableJs(elements));
      return {
        size: integers.length,
        ours: () => pushThenPopOurs(integers),
        peers: { 'Immutable.js': () => pushThenPopImmutableJs(integers) },
      };
    },
  },
  listRow('newWith', (library, elements, indexes) => {
    const probes = indexes.slice(0, 100);
    return () => library.getEach(library.appendEach(elements), probes);
  }),
  listRow('random get', (library, elements, indexes) => {
    const list = library.appendEach(elements);
    return () => library.getEach(list, indexes);
  }),
  listRow('random newWithAtIndex', (library, elements, indexes) => {
    const list = library.appendEach(elements);
    const probes = indexes.slice(0, 100);
    return () => library.getEach(library.replaceEach(list, indexes, elements), probes);
  }),
];
