// An iterator that is open already, such as a database's cursor, holds its resource even if nothing is read from it.
import { IllegalStateError, LazyIterate, Lists } from '@rich-collections/impl';

function openIterator() {
  const calls: string[] = [];
  const iterator = {
    [Symbol.iterator]: () => iterator,
    next: () => (calls.push('next'), { done: false, value: 1 }),
    return: () => (calls.push('return'), { done: true, value: undefined }),
  };
  return { iterator, calls };
}

it.each([
  (lazy) => lazy.take(0).toList(),
  (lazy) => [...lazy.take(0)],
  (lazy) => lazy.select(Boolean).take(0).collect(String).size(),
  (lazy) => lazy.drop(Infinity).isEmpty(),
  (lazy) =>
    lazy
      .flatCollect(() => [1])
      .chunk(2)
      .take(0)
      .toList(),
  (lazy) => lazy.concatenate([1]).take(0).toList(),
  (lazy) => lazy.zip([]).toList(),
  (lazy) => lazy.topBy(0, Number),
  (lazy) => lazy.containsAll([]),
  (lazy) => lazy.containsAny([]),
  (_, iterator) => Lists.mutable.empty().zip(iterator),
  (_, iterator) => LazyIterate.adapt([1]).zip(iterator).take(0).toList(),
])('%s closes it once, unread', (use) => {
  const { iterator, calls } = openIterator();
  use(LazyIterate.adapt(iterator), iterator);
  expect(calls).toEqual(['return']);
});

it('it is closed by the terminal call, and does not seem empty afterwards', () => {
  const { iterator, calls } = openIterator();
  const lazy = LazyIterate.adapt(iterator);
  const none = lazy.take(0);
  expect(calls).toEqual([]);
  expect([none.size(), none.size(), calls]).toEqual([0, 0, ['return']]);
  expect(() => lazy.getFirst()).toThrow(IllegalStateError);
});

it('an iterable that restarts is not opened', () => {
  const open = jest.fn();
  LazyIterate.adapt({ [Symbol.iterator]: open })
    .take(0)
    .toList();
  expect(open).not.toHaveBeenCalled();
});

it('a later part of a concatenation that is never reached stays open', () => {
  const { iterator, calls } = openIterator();
  LazyIterate.concatenate([1], iterator).take(1).toList();
  expect(calls).toEqual([]);
});
