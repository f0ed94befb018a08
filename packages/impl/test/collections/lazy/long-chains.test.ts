// A chain that is long enough to overflow the call stack is read through a guard, which must change nothing else.
import { IllegalArgumentError, LazyIterate, Lists } from '@rich-collections/impl';
import { thrownBy } from '../faulty-code.js';

const LINKS = {
  collect: (chain) => chain.collect((each) => each),
  flatCollect: (chain) => chain.flatCollect((each) => [each]),
  concatenate: (chain) => chain.concatenate([]),
  zip: (chain) => chain.zip(LazyIterate.adapt([0, 0, 0])),
};

function lengthened(source: Iterable<unknown>, link = LINKS.collect, length = 300) {
  let chain = LazyIterate.adapt(source);
  for (let i = 0; i < length; i++) chain = link(chain);
  return chain;
}

function failing(error: unknown) {
  return LazyIterate.adapt([1]).collect(() => {
    throw error;
  });
}

function* tracked(log: string[]) {
  try {
    yield* [1, 2, 3];
  } finally {
    log.push('closed');
  }
}

const OVERFLOWS = [
  new RangeError('Maximum call stack size exceeded'),
  Object.assign(new Error('too much recursion'), { name: 'InternalError' }),
];

describe.each(Object.entries(LINKS))('a long chain of %s', (_, link) => {
  it.each(OVERFLOWS)('explains an overflow: %s', (overflow) => {
    const error = thrownBy(() => lengthened(failing(overflow), link).injectInto(0, Number));
    expect(error).toBeInstanceOf(IllegalArgumentError);
    expect(error.message).toContain('of 301 operations nests too deep');
    expect(error.cause).toBe(overflow);
  });
});

it('a short chain leaves an overflow as it is', () => {
  expect(thrownBy(() => failing(OVERFLOWS[0]).toArray())).toBe(OVERFLOWS[0]);
});

it.each([new RangeError('Invalid array length'), new Error('endless recursion'), null])(
  'a long chain leaves another error as it is: %s',
  (error) => {
    expect(thrownBy(() => lengthened(failing(error)).toArray())).toBe(error);
  },
);

it.each([0, 300])('a chain of %i links closes its source when it stops early', (length) => {
  const log = [];
  expect(lengthened(tracked(log), LINKS.collect, length).getFirst()).toBe(1);
  const iterator = lengthened(tracked(log), LINKS.collect, length).take(2)[Symbol.iterator]();
  iterator.next();
  expect(log).toEqual(['closed']);
  // Whoever takes the last element may never ask again.
  iterator.next();
  expect(log).toEqual(['closed', 'closed']);
});

it('a long chain that has nothing to close can stop early', () => {
  expect(lengthened(Lists.mutable.with(1, 2), LINKS.concatenate).getFirst()).toBe(1);
});

it('a view of a collection notices a change between the making of its iterator and the first step', () => {
  const list = Lists.mutable.with(1);
  const iterator = list.asLazy()[Symbol.iterator]();
  list.add(2);
  expect(() => iterator.next()).toThrow('changed while it was being traversed');
});
