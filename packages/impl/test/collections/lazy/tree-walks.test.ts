import { IllegalArgumentError, LazyIterate, Lists } from '@rich-collections/impl';

const CHILDREN: Record<string, string> = { a: 'bcd', b: 'ef', d: 'g', e: 'h' };
const childrenOf = (node: string) => CHILDREN[node] ?? '';

describe.each([
  ['depthFirst', 'abehfcdg'],
  ['breadthFirst', 'abcdefgh'],
] as const)('%s', (name, order) => {
  const walk = LazyIterate[name];

  test('visits every node in order, by a loop or an iterator, any number of times', () => {
    const nodes = walk('a', childrenOf);
    expect(nodes.makeString('')).toBe(order);
    expect([...nodes].join('')).toBe(order);
    expect(walk('a', (node) => Lists.immutable.withAll(childrenOf(node))).makeString('')).toBe(order);
  });

  test('asks for no children that it does not need', () => {
    const asked = jest.fn(childrenOf);
    const nodes = walk('a', asked);
    expect(nodes.getFirst()).toBe('a');
    expect(asked).not.toHaveBeenCalled();
    expect(nodes.take(2).toArray()).toEqual(['a', 'b']);
    expect(asked.mock.calls).toEqual([['a']]);
  });

  test('walks a tree that is a million deep, and one of endless width', () => {
    expect(walk(1, (depth) => (depth < 1e6 ? [depth + 1] : [])).size()).toBe(1e6);
    const wide = walk(0, (node) => (node === 0 ? LazyIterate.iterate(1, (n) => n + 1) : []));
    expect(wide.take(4).toArray()).toEqual([0, 1, 2, 3]);
  });

  test('takes undefined as a node', () => {
    expect(walk<number | undefined>(undefined, (node) => (node === undefined ? [1] : [])).toArray()).toEqual([
      undefined,
      1,
    ]);
  });

  test('closes the open iterators on an early exit and on an error', () => {
    let open = 0;
    function* tracked(node: string) {
      open++;
      try {
        yield* childrenOf(node);
      } finally {
        open--;
      }
    }
    expect(walk('a', tracked).contains('h')).toBe(true);
    expect(open).toBe(0);
    const failure = new Error('no children');
    const failing = (node: string) => {
      if (node === 'e') throw failure;
      return tracked(node);
    };
    expect(() => walk('a', failing).size()).toThrow(failure);
    expect(open).toBe(0);
  });

  test('refuses a callback that is no function, or that gives no iterable', () => {
    expect(() => walk('a', 'children' as never)).toThrow(IllegalArgumentError);
    expect(() => walk('a', () => undefined as never).size()).toThrow('Expected an iterable, but got undefined');
  });
});

test('depthFirst closes the outer iterators though an inner one fails to close', () => {
  const closed: number[] = [];
  function* children(depth: number) {
    try {
      yield depth + 1;
    } finally {
      closed.push(depth);
      // eslint-disable-next-line no-unsafe-finally -- That is the fault under test.
      if (depth === 1) throw new Error('cannot close');
    }
  }
  expect(() => LazyIterate.depthFirst(0, children).contains(3)).toThrow('cannot close');
  expect(closed).toEqual([2, 1, 0]);
});

it('a walk that fails throws its own error, rather than one from closing an iterator', () => {
  const children = {
    [Symbol.iterator]: () => children,
    next: () => ({ done: false, value: 'child' }),
    return: () => JSON.parse('{'),
  };
  const childrenOf = (node: string) => (node === 'root' ? children : BigInt(node));
  expect(() => LazyIterate.depthFirst('root', childrenOf).toArray()).toThrow('Cannot convert child');
});
