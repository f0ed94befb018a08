// Makes hashing strategies, for `usingStrategy` and `distinct`. The `from…` ones allocate nothing for a look-up.
import {
  combineHashes,
  createWeakTable,
  equals,
  hash,
  hasValueEquality,
  type Function1,
  type HashingStrategy,
} from '@rich-collections/api';
import { roundedToFloat } from '../arithmetic/floats.js';
import { checkKeyFunction, checkStrategy, illegal } from '../support/checks.js';
import { withRecipe } from './recipe.js';
import { structuralHash, structurallyEqual } from './structural-equality.js';

function described<T>(name: string, args: readonly unknown[], strategy: HashingStrategy<T>): HashingStrategy<T> {
  return Object.freeze(withRecipe(`HashingStrategies.${name}`, args, strategy));
}

/** A plain object for each value object, whose own hash code would follow its content. */
const standIns = /* @__PURE__ */ createWeakTable<object>();

function identityHash(value: unknown): number {
  if (!hasValueEquality(value)) return hash(value);
  let standIn = standIns.get(value);
  if (standIn === undefined) standIns.set(value, (standIn = {}));
  return hash(standIn);
}

const DEFAULT: HashingStrategy<unknown> = /* @__PURE__ */ described('defaultStrategy', [], { equals, hashCode: hash });

const IDENTITY: HashingStrategy<unknown> = /* @__PURE__ */ described('identityStrategy', [], {
  equals: (a, b) => a === b || Object.is(a, b),
  hashCode: identityHash,
});

const STRUCTURAL: HashingStrategy<unknown> = /* @__PURE__ */ described('structural', [], {
  equals: (a, b) => structurallyEqual(a, b, 0),
  hashCode: (value) => structuralHash(value, 0),
});

const AS_FLOATS: HashingStrategy<unknown> = /* @__PURE__ */ described('floatStrategy', [], {
  equals: (a, b) => equals(roundedToFloat(a), roundedToFloat(b)),
  hashCode: (value) => hash(roundedToFloat(value)),
});

/** The rule that collections follow when they have no strategy. */
export function defaultStrategy<T>(): HashingStrategy<T> {
  return DEFAULT;
}

/** The rule of a Float set: numbers that round to the same 32 bits are the same. */
export function floatStrategy<T>(): HashingStrategy<T> {
  return AS_FLOATS;
}

/** The rule of a native Set: even Dates and objects with `equals` are compared by identity. */
export function identityStrategy<T>(): HashingStrategy<T> {
  return IDENTITY;
}

/**
 * Compares plain objects, in any order of their properties, and arrays by content, at any depth; everything else by the
 * default rule. Its methods throw `IllegalArgumentError` for a value that contains itself or nests past 1,000 levels.
 * @example Sets.mutable.usingStrategy(HashingStrategies.structural()).with({ x: 1 }, { x: 1 }).size(); // 1
 */
export function structural<T>(): HashingStrategy<T> {
  return STRUCTURAL;
}

/**
 * Two values are the same if they are so by each of `strategies`.
 * @throws IllegalArgumentError if there is none.
 */
export function chain<T>(...strategies: HashingStrategy<T>[]): HashingStrategy<T> {
  if (strategies.length === 0) throw illegal('at least one strategy or function', strategies);
  // A repeated strategy would tell nothing new.
  const parts = [...new Set(strategies)].map(checkStrategy);
  return described('chain', strategies, {
    equals(a: T, b: T): boolean {
      for (let i = 0; i < parts.length; i++) if (!parts[i].equals(a, b)) return false;
      return true;
    },
    hashCode(value: T): number {
      let code = 0;
      for (let i = 0; i < parts.length; i++) code = combineHashes(code, hash(parts[i].hashCode(value)));
      return code;
    },
  });
}

/**
 * Two values are the same if the results of `fn` are equal by the default rule.
 * @example HashingStrategies.fromFunction((name: string) => name.toLowerCase());
 */
export function fromFunction<T>(fn: Function1<T, unknown>): HashingStrategy<T> {
  checkKeyFunction(fn);
  return described('fromFunction', [fn], {
    equals: (a, b) => equals(fn(a), fn(b)),
    hashCode: (value) => hash(fn(value)),
  });
}

/** Two values are the same if the results of each of `fns` are equal. */
export function fromFunctions<T>(...fns: Function1<T, unknown>[]): HashingStrategy<T> {
  return chain(...fns.map((fn) => fromFunction(fn)));
}

/** Like `fromFunction`, with the results rounded to 32-bit floats. */
export function fromFloatFunction<T>(fn: Function1<T, number>): HashingStrategy<T> {
  checkKeyFunction(fn);
  return described('fromFloatFunction', [fn], { ...fromFunction((each: T) => Math.fround(fn(each))) });
}

/** `fromFunction` for a function that gives a boolean. */
export const fromBooleanFunction: <T>(fn: Function1<T, boolean>) => HashingStrategy<T> = fromFunction;

/** `fromFunction` for a function that gives a number. */
export const fromByteFunction: <T>(fn: Function1<T, number>) => HashingStrategy<T> = fromFunction;

/** `fromFunction` for a function that gives a string. */
export const fromCharFunction: <T>(fn: Function1<T, string>) => HashingStrategy<T> = fromFunction;

/** `fromFunction` for a function that gives a number. */
export const fromShortFunction: <T>(fn: Function1<T, number>) => HashingStrategy<T> = fromFunction;

/** `fromFunction` for a function that gives a number. */
export const fromIntFunction: <T>(fn: Function1<T, number>) => HashingStrategy<T> = fromFunction;

/** `fromFunction` for a function that gives a bigint. */
export const fromLongFunction: <T>(fn: Function1<T, bigint>) => HashingStrategy<T> = fromFunction;

/** `fromFunction` for a function that gives a number. */
export const fromDoubleFunction: <T>(fn: Function1<T, number>) => HashingStrategy<T> = fromFunction;
