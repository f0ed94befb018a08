import type { ElementIterator } from '@rich-collections/api';

/** Stands for no element, since `undefined` is an element like any other. */
export const ABSENT: unique symbol = Symbol('absent');
export type Absent = typeof ABSENT;

/** `value`, or undefined in place of {@link ABSENT}. */
export function orUndefined<T>(value: T | Absent): T | undefined {
  return value === ABSENT ? undefined : value;
}

function makeIteratorBase(): new <T>() => ElementIterator<T> {
  function IteratorBase(): void {}
  IteratorBase.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  // A plain function can be extended, though the compiler does not see a constructor in it.
  return IteratorBase as unknown as new <T>() => ElementIterator<T>;
}

/** The global `Iterator` class, even in engines that hide it. Subclasses get the iterator helpers where they exist. */
export const NativeIterator: new <T>() => ElementIterator<T> = makeIteratorBase();

/**
 * The result of an iterator's `next`. With one literal for both outcomes, the engine can drop the allocation, though
 * the compiler no longer sees that `value` is undefined only when `done`.
 */
export function stepOf<T>(value: T | undefined, done: boolean): IteratorResult<T, undefined> {
  return { value, done } as IteratorResult<T, undefined>;
}

class PullIterator<T> extends NativeIterator<T> {
  #pull: (() => T | Absent) | undefined;

  constructor(pull: () => T | Absent) {
    super();
    this.#pull = pull;
  }

  override next(): IteratorResult<T, undefined> {
    const value = this.#pull === undefined ? ABSENT : this.#pull();
    if (value === ABSENT) this.#pull = undefined;
    return stepOf(orUndefined(value), value === ABSENT);
  }
}

/** An iterator that calls `pull` until it gives {@link ABSENT}. Unlike a generator, its set-up runs at once. */
export function iteratorOf<T>(pull: () => T | Absent): ElementIterator<T> {
  return new PullIterator(pull);
}

/** `iterator`, with `check` called before each step. */
export function checkedIterator<T>(iterator: Iterator<T>, check: () => void): ElementIterator<T> {
  return iteratorOf(() => {
    check();
    const step = iterator.next();
    return step.done ? ABSENT : step.value;
  });
}
