import { combineHashes, equals, hash, type Pair as PairOf, type Triple as TripleOf } from '@rich-collections/api';
import { compareNaturally, incomparable } from '../ordering/order.js';
import { contentsText } from '../text/text.js';

/** Recognises a tuple from any loaded copy of the library. */
export function isTuple(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && 'getTwo' in value;
}

/** A frozen array with value equality. It has no `Symbol.toStringTag`, so test runners treat it as the array it is. */
export abstract class Tuple extends Array<unknown> {
  /** Makes `map`, `slice` and the like give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  getOne(): unknown {
    return this[0];
  }

  getTwo(): unknown {
    return this[1];
  }

  equals(other: unknown): boolean {
    if (!isTuple(other) || other.length !== this.length) return false;
    for (let i = 0; i < this.length; i++) if (!equals(this[i], other[i])) return false;
    return true;
  }

  hashCode(): number {
    let code = hash(this[0]);
    for (let i = 1; i < this.length; i++) code = combineHashes(code, hash(this[i]));
    return code;
  }

  compareTo(other: unknown): number {
    if (!isTuple(other) || other.length !== this.length) throw incomparable(this, other);
    let order = 0;
    for (let i = 0; order === 0 && i < this.length; i++) order = compareNaturally(this[i], other[i]);
    return order;
  }

  override toString(): string {
    return contentsText(this, '', ':', '', (visit) => this.some(visit));
  }
}

class Pair extends Tuple {
  // @ts-expect-error Consoles show this name, which a minifier would change.
  static override get name(): string {
    return 'Pair';
  }

  swap(): PairOf<unknown, unknown> {
    return pair(this[1], this[0]);
  }
}

class Triple extends Tuple {
  // @ts-expect-error Consoles show this name, which a minifier would change.
  static override get name(): string {
    return 'Triple';
  }

  getThree(): unknown {
    return this[2];
  }
}

/**
 * A function that does `new Class(...items)`, without the `super()` calls. Inside `for…of` or `try`, V8 does not optimise
 * those, and takes eight times as long. It optimises this only where `Class` is a constant, as a closure's parameter is.
 */
function arrayMaker(Class: typeof Pair | typeof Triple): (...items: undefined[]) => unknown[] {
  return (...items) => Reflect.construct(Array, items, Class);
}

const newPair = /* @__PURE__ */ arrayMaker(Pair);
const newTriple = /* @__PURE__ */ arrayMaker(Triple);

/**
 * A tuple is made of placeholders and then filled. Made of numbers, it would get another layout, which is several times
 * slower to freeze. A subclass of Array cannot declare a type for each position, so the results are cast.
 */
export function pair<A, B>(one: A, two: B): PairOf<A, B> {
  const tuple = newPair(undefined, undefined);
  tuple[0] = one;
  tuple[1] = two;
  return Object.freeze(tuple) as unknown as PairOf<A, B>;
}

export function triple<A, B, C>(one: A, two: B, three: C): TripleOf<A, B, C> {
  const tuple = newTriple(undefined, undefined, undefined);
  tuple[0] = one;
  tuple[1] = two;
  tuple[2] = three;
  return Object.freeze(tuple) as unknown as TripleOf<A, B, C>;
}
