import {
  ConcurrentModificationError,
  IllegalArgumentError,
  IndexOutOfBoundsError,
  type HashingStrategy,
} from '@rich-collections/api';
import { show } from './show.js';

/** The error for an argument that is not what `expected` describes. */
export function illegal(expected: string, given: unknown): IllegalArgumentError {
  return new IllegalArgumentError(`Expected ${expected}, but got ${show(given)}`);
}

/** Gives `callback` back. Checking before the traversal means that an empty collection refuses a bad one too. */
export function checkFunction<F extends (...args: never) => unknown>(callback: F): F {
  if (typeof callback !== 'function') throw illegal('a function', callback);
  return callback;
}

/** An `async` function would make each key a new promise. Any other function may give a promise as a key. */
export function checkKeyFunction<F extends (...args: never) => unknown>(keyFn: F): F {
  const { [Symbol.toStringTag]: tag }: F & { [Symbol.toStringTag]?: string } = checkFunction(keyFn);
  if (tag !== 'AsyncFunction') return keyFn;
  throw new IllegalArgumentError(
    'Expected a key function to answer at once, but it is async: await the keys first, or use AsyncIterate',
  );
}

export function checkClass(type: object): void {
  if (typeof type !== 'function' || type.prototype === undefined) throw illegal('a class', type);
}

export function checkIterable<T>(values: Iterable<T>): Iterable<T> {
  if (typeof values?.[Symbol.iterator] !== 'function') throw notIterable(values);
  return values;
}

/** The error for a value that a synchronous call cannot iterate. */
export function notIterable(values: unknown): IllegalArgumentError {
  if (!isAsyncIterable(values)) return illegal('an iterable', values);
  return new IllegalArgumentError('Expected an iterable, but got an async iterable: read it with AsyncIterate.adapt()');
}

export function isAsyncIterable<T>(value: unknown): value is AsyncIterable<T> {
  return typeof Object(value)[Symbol.asyncIterator] === 'function';
}

/**
 * Refuses arguments after an iterable, which are usually meant as elements: `containsAll('a', 'z')` would read the
 * string 'a' and ignore the rest. The caller declares `...extra: []`, which leaves its type as it is.
 */
export function checkOneIterable(values: unknown, extra: readonly unknown[]): void {
  if (extra.length === 0 || extra.every((each) => each === undefined) || areCallbackArguments(values, extra)) return;
  throw new IllegalArgumentError(
    `Expected one iterable, but ${show(values)} was followed by ${show(extra[0])}: put the elements in one array`,
  );
}

/** Whether `extra` is what `map`, `forEach` and the like pass after `value`: its index, or its key and its container. */
function areCallbackArguments(value: unknown, extra: readonly unknown[]): boolean {
  const [key, container] = extra;
  if (extra.length === 1) return Number.isInteger(key) && Number(key) >= 0;
  if (extra.length > 2 || Object(container) !== container) return false;
  const holder: { [key: string | number]: unknown; has?: unknown } = Object(container);
  if (typeof holder.has === 'function') return holder.has(key) === true;
  return (typeof key === 'number' || typeof key === 'string') && holder[key] === value;
}

/** Checks that `target` has the method through which results will reach it. */
export function checkTarget<R>(target: R, method: keyof R & string): R {
  if (typeof target?.[method] !== 'function') throw illegal(`a target with the method ${method}()`, target);
  return target;
}

export function checkStrategy<T>(strategy: HashingStrategy<T>): HashingStrategy<T> {
  if (typeof strategy?.equals !== 'function' || typeof strategy.hashCode !== 'function') {
    throw illegal('a hashing strategy with equals() and hashCode()', strategy);
  }
  return strategy;
}

export function checkNumber(value: number): number {
  if (typeof value !== 'number') throw illegal('a number', value);
  return value;
}

export function checkString(value: unknown): string {
  if (typeof value !== 'string') throw illegal('a string', value);
  return value;
}

/** `what` names the argument, as in 'a chunk size'. */
export function checkPositiveInteger(value: number, what: string): number {
  if (!Number.isInteger(value) || value < 1) throw illegal(`${what} of 1 or more`, value);
  return value;
}

/** Checks an upper bound on a number of elements, for which Infinity means all. */
export function checkLimit(count: number): number {
  if (!(Number.isInteger(count) || count === Infinity) || count < 0) throw illegal('a count of 0 or more', count);
  return count;
}

export function outOfBounds(index: unknown, size: number, first: number, last: number): IndexOutOfBoundsError {
  const allowed = last < first ? 'there is no valid index' : `expected an integer from ${first} to ${last}`;
  return new IndexOutOfBoundsError(`Index ${show(index)} is out of bounds for size ${size}: ${allowed}`);
}

/** Checks the index of an element. */
export function checkIndex(index: number, size: number): number {
  if (Number.isInteger(index) && index >= 0 && index < size) return index;
  throw outOfBounds(index, size, 0, size - 1);
}

/** Checks a position between elements, which may be the end and must not lie before `first`. */
export function checkPosition(index: number, size: number, first: number = 0): number {
  if (Number.isInteger(index) && index >= first && index <= size) return index;
  throw outOfBounds(index, size, first, size);
}

export function changedDuringTraversal(): ConcurrentModificationError {
  return new ConcurrentModificationError(
    'The collection changed while it was being traversed: traverse a copy, or use removeIf',
  );
}
