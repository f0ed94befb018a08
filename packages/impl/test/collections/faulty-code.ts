// Makes users' code misbehave at its nth call, for each n, during a change to a bag, multimap or BiMap.
import { ConcurrentModificationError } from '@rich-collections/impl';

let onCall = () => {};

/** A value whose `equals` and `hashCode` are users' code. Hash codes collide often, so that `equals` is called too. */
export class Key {
  constructor(readonly id: number) {}

  equals(other) {
    onCall();
    return other instanceof Key && other.id === this.id;
  }

  hashCode() {
    onCall();
    return this.id % 3;
  }

  toString() {
    return `#${this.id}`;
  }
}

export const key = (id: number) => new Key(id);
export const keys = (...ids: number[]) => ids.map(key);

/** `fn` as users' code. */
export const called =
  (fn) =>
  (...args) => (onCall(), fn(...args));

export const byId = called((a, b) => a.id - b.id);

/** `values` from an iterator that can throw. It may change the collection, since it is read before a change starts. */
export function* iterated(values) {
  for (const each of values) {
    if (mayThrow) onCall();
    yield each;
  }
}

let mayThrow = false;

/** Runs `change`, with `fault` at the nth call of users' code. It gives undefined if there are fewer calls. */
function withFault(n: number, fault: () => void, change: () => void) {
  let calls = 0;
  let error;
  onCall = () => void (++calls === n && fault());
  try {
    change();
  } catch (thrown) {
    error = thrown;
  } finally {
    onCall = () => {};
  }
  return calls < n ? undefined : { error };
}

export interface Subject<C> {
  /** Hands a new collection to `use`. */
  lend(use: (collection: C) => void): void;
  /** All that can be seen of the collection. It checks that the parts agree. */
  stateOf(collection: C): unknown;
}

function forEachCall<C>({ lend }: Subject<C>, attempt: (collection: C, n: number) => boolean) {
  let n = 0;
  for (let isReached = true; isReached;) lend((collection) => void (isReached = attempt(collection, ++n)));
  expect(n).toBeGreaterThan(1);
}

export function checkThrowing<C>(subject: Subject<C>, change: (collection: C) => unknown) {
  const failure = new Error('fault');
  const fail = () => {
    throw failure;
  };
  mayThrow = true;
  forEachCall(subject, (collection, n) => {
    const before = subject.stateOf(collection);
    const outcome = withFault(n, fail, () => change(collection));
    const after = subject.stateOf(collection);
    if (outcome !== undefined) expect([n, outcome.error === failure, after]).toEqual([n, true, before]);
    return outcome !== undefined;
  });
}

/** Either `intrude` or `change` must be refused, and the collection must stay coherent. */
export function checkIntruding<C>(subject: Subject<C>, change: (c: C) => unknown, intrude: (c: C) => unknown) {
  mayThrow = false;
  forEachCall(subject, (collection, n) => {
    const outcome = withFault(
      n,
      () => intrude(collection),
      () => change(collection),
    );
    subject.stateOf(collection);
    if (outcome !== undefined) expect([n, outcome.error]).toEqual([n, expect.any(ConcurrentModificationError)]);
    return outcome !== undefined;
  });
}

/** What `action` throws, or undefined if it returns. */
export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
}
