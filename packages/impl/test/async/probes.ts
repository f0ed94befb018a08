// Sources and callbacks that record how they are used. Time is counted in turns of a queue, and never slept.

/** Resolves after `count` turns of the microtask queue. */
export async function turns(count) {
  for (let i = 0; i < count; i++) await undefined;
}

/** Resolves once everything has happened that can without the outside world. */
export const idle = () => new Promise((resolve) => setImmediate(resolve));

export const upTo = (count) => Array.from({ length: count }, (_, i) => i);

export function* naturals() {
  for (let n = 0; ; n++) yield n;
}

/**
 * An iterable over `values` that counts calls. With `delay`, which gives a number of turns or a promise to wait for, it
 * is async. It throws an element that is an Error.
 */
export function probe(values, delay = undefined) {
  const counts = { opened: 0, read: 0, ended: 0, returned: 0, misused: 0 };
  function open() {
    counts.opened++;
    const iterator = values[Symbol.iterator]();
    let [isReading, isReturned] = [false, false];
    const step = () => {
      const result = iterator.next();
      if (!isReturned && (result.done || result.value instanceof Error)) counts.ended++;
      if (result.value instanceof Error) throw result.value;
      return result;
    };
    const later = async () => {
      isReading = true;
      const wait = delay(counts.read - 1);
      await (typeof wait === 'number' ? turns(wait) : wait);
      isReading = false;
      return step();
    };
    return {
      next() {
        if (isReading || isReturned) counts.misused++;
        counts.read++;
        return delay === undefined ? step() : later();
      },
      return() {
        isReturned = true;
        counts.returned++;
        return { done: true };
      },
    };
  }
  return Object.assign(counts, { [delay === undefined ? Symbol.iterator : Symbol.asyncIterator]: open });
}

/** A callback whose promises the test settles, by the element that each was asked for. */
export function gated() {
  const gates = new Map();
  return {
    fn: (each) => new Promise((resolve, reject) => gates.set(each, { resolve, reject })),
    started: () => [...gates.keys()],
    resolve: (each, value = each) => (gates.get(each).resolve(value), idle()),
    reject: (each, error) => (gates.get(each).reject(error), idle()),
  };
}

/** An object that gains `value` or `error` when `promise` settles. */
export function watch(promise) {
  const outcome = {};
  promise.then(
    (value) => Object.assign(outcome, { value }),
    (error) => Object.assign(outcome, { error }),
  );
  return outcome;
}
