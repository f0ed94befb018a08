import { show } from '../../support/show.js';

/** What the native set methods accept. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/** The argument of a set method, with its size and methods read once. ECMAScript calls this a Set Record. */
export interface SetRecord<T> {
  readonly size: number;
  /** Whether it is a native Set or Map, whose `has` knows no equality but identity. */
  readonly isNative: boolean;
  has(value: T): boolean;
  /** Calls `keys` at once. A `for…of` over the result closes the iterator if it ends early. */
  keys(): Iterable<T>;
}

function notSetLike(other: unknown): TypeError {
  return new TypeError(`Expected a native Set, or the asReadonlySet() of a set, but got ${show(other)}`);
}

/** The steps of ECMAScript's GetSetRecord, in their order and with their errors. */
export function setRecordOf<T>(other: SetLike<T>): SetRecord<T> {
  if (Object(other) !== other) throw notSetLike(other);
  const size = Math.trunc(+other.size);
  if (Number.isNaN(size)) throw notSetLike(other);
  if (size < 0) throw new RangeError(`Expected a set whose size is 0 or more, but got one of size ${size}`);
  const { has } = other;
  if (typeof has !== 'function') throw notSetLike(other);
  const { keys } = other;
  if (typeof keys !== 'function') throw notSetLike(other);
  return {
    size,
    get isNative(): boolean {
      return /^\[object (Set|Map)\]$/.test(Object.prototype.toString.call(other));
    },
    has: (value) => Boolean(has.call(other, value)),
    keys(): Iterable<T> {
      const iterator = keys.call(other);
      return { [Symbol.iterator]: () => iterator };
    },
  };
}
