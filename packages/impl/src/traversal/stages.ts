import type { Awaitable, Function1, Function2, Predicate2Like, PredicateLike } from '@rich-collections/api';
import { ABSENT, type Absent } from '../support/absent.js';
import { accepts } from '../support/callbacks.js';
import { checkFunction, checkLimit, checkPositiveInteger } from '../support/checks.js';
import { append } from '../support/limits.js';

/**
 * One link of a chain, lazy or asynchronous. It turns each `T` into at most one `U`. At the start of
 * every traversal it adds its steps to `steps`, so its state starts afresh.
 */
export interface Stage<T, U> {
  (steps: Steps<unknown, unknown>): void;
  /** Never present: it only ties the stage to the types that it takes and gives. */
  readonly types?: (each: T) => U;
}

/** Calls `fn` with an element and, if there is an `index`, with that. */
export interface StageStep {
  readonly fn: (each: never, index: never) => unknown;
  /** If `fn` is a predicate, the answer that lets the element through. If not, its result replaces the element. */
  readonly keepIf: boolean | undefined;
  index: number | undefined;
}

/** The stages of one traversal. One loop takes an element through them all, so a chain of any length needs no stack. */
export class Steps<T, U> {
  /** Set by a step that will let no further element through. */
  hasEnded: boolean = false;
  protected readonly steps: StageStep[] = [];

  filter(predicate: StageStep['fn'], keepIf: boolean = true, index?: 0): void {
    this.steps.push({ fn: predicate, keepIf, index });
  }

  map(fn: StageStep['fn'], index?: 0): void {
    this.steps.push({ fn, keepIf: undefined, index });
  }

  /** What the steps make of `element`; or {@link ABSENT} if one of them drops it. */
  pass(element: T): U | Absent {
    const { steps } = this;
    // Each step takes what the one before it gives, as the types of the stages showed when they were chained.
    let value = element as never;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      const { fn, keepIf } = step;
      const result =
        step.index === undefined ? (fn as Function1<never, unknown>)(value) : fn(value, step.index++ as never);
      if (keepIf === undefined) value = result as never;
      else if ((typeof result === 'boolean' ? result : accepts(result)) !== keepIf) return ABSENT;
    }
    return value;
  }
}

export function selecting<T>(predicate: PredicateLike<T>, wanted: boolean): Stage<T, T> {
  return (steps) => steps.filter(predicate, wanted);
}

/** Passes the result of `fn` for each element, or for each that `predicate` accepts. */
export function collecting<T, V>(fn: Function1<T, V>, predicate?: PredicateLike<T>): Stage<T, V> {
  return (steps) => {
    if (predicate !== undefined) steps.filter(predicate);
    steps.map(fn);
  };
}

export function selectingWithIndex<T>(predicate: Predicate2Like<T, number>, wanted: boolean): Stage<T, T> {
  checkFunction(predicate);
  return (steps) => steps.filter(predicate, wanted, 0);
}

export function collectingWithIndex<T, V>(fn: Function2<T, number, V>): Stage<T, V> {
  checkFunction(fn);
  return (steps) => steps.map(fn, 0);
}

/** Passes the positions from `from` up to `to`, and ends without pulling another element. */
export function slicing<T>(from: number, to: number): Stage<T, T> {
  return (steps) => {
    if (from === to) steps.hasEnded = true;
    const isInRange = (_: T, index: number): boolean => {
      if (index + 1 >= to) steps.hasEnded = true;
      return index >= from;
    };
    steps.filter(isInRange, true, 0);
  };
}

export function takingWhile<T>(predicate: PredicateLike<T>): Stage<T, T> {
  checkFunction(predicate);
  return (steps) =>
    steps.filter((each: T) => {
      if (accepts(predicate(each))) return true;
      steps.hasEnded = true;
      return false;
    });
}

export function droppingWhile<T>(predicate: PredicateLike<T>): Stage<T, T> {
  checkFunction(predicate);
  return (steps) => {
    let dropping = true;
    steps.filter((each: T) => (dropping &&= accepts(predicate(each))), false);
  };
}

/** Passes each element once `count` more have come. */
export function droppingLast<T>(count: number): Stage<T, T> {
  checkLimit(count);
  return (steps) => {
    /** The latest `count` elements, in a ring. */
    const held: T[] = [];
    steps.filter((each: T) => held.length === count || (count < Infinity && append(held, each)));
    if (count === 0) return;
    const exchange = (each: T, index: number): T => {
      const oldest = held[index % count];
      held[index % count] = each;
      return oldest;
    };
    steps.map(exchange, 0);
  };
}

/** Passes the first of the elements whose keys a set from `newSet` takes for the same. */
export function distinguishing<T, K>(newSet: () => { add(key: K): boolean }, keyFn: Function1<T, K>): Stage<T, T> {
  return (steps) => {
    const seen = newSet();
    steps.filter((each: T) => seen.add(keyFn(each)));
  };
}

/** Passes each running result of `fn`. */
export function scanning<T, A>(initial: A, fn: Function2<A, T, A>): Stage<T, A> {
  checkFunction(fn);
  return (steps) => {
    let sofar = initial;
    steps.map((each: T) => (sofar = fn(sofar, each)));
  };
}

/** Passes what `wrap` makes of each full window. It may keep the array that it is given. */
export function windowing<T, W>(size: number, step: number, wrap: (elements: T[]) => W): Stage<T, W> {
  checkPositiveInteger(size, 'a window size');
  checkPositiveInteger(step, 'a step');
  return (steps) => {
    let window: T[] = [];
    /** How many elements lie before the next window, where windows do not overlap. */
    let gap = 0;
    steps.filter((each: T) => {
      if (gap > 0) gap--;
      else append(window, each);
      return window.length === size;
    });
    steps.map(() => {
      const full = window;
      window = full.slice(step);
      gap = step - size;
      return wrap(full);
    });
  };
}

/** A stage cannot tell that its source has ended. One that must know is given this after the last element. */
export const END: unique symbol = /* @__PURE__ */ Symbol('end');

/**
 * Passes what `wrap` makes of each stretch in which `predicate` holds for every two neighbours. The answer is a step's
 * result, so an asynchronous chain awaits it.
 */
export function chunkingWhile<T, C>(
  predicate: Function2<T, T, unknown>,
  wrap: (elements: T[]) => C,
): Stage<T | typeof END, C> {
  checkFunction(predicate);
  return (steps) => {
    let chunk: T[] = [];
    /** At the end it is END, which starts a chunk that is never passed. */
    let latest: T;
    steps.map((each: T) => {
      const previous = latest;
      latest = each;
      return chunk.length === 0 || (each !== END && predicate(previous, each));
    });
    steps.filter((answer: unknown) => !accepts(answer) || append(chunk, latest));
    steps.map(() => {
      const full = chunk;
      chunk = [latest];
      return wrap(full);
    });
  };
}

/** The right side of a join, once it has been read. */
export interface Matcher<L, P> {
  pairsOf(left: L, key: unknown): P[];
}

/**
 * Passes an array of the pairs for each element, for the caller to flatten. It calls `readRight` when the first element
 * has come. That result and each key are a step's result, so an asynchronous chain awaits them.
 */
export function joining<L, P>(keyFn: Function1<L, unknown>, readRight: () => Awaitable<Matcher<L, P>>): Stage<L, P[]> {
  return (steps) => {
    let left: L;
    let matcher: Matcher<L, P> | undefined;
    steps.map((each: L) => {
      left = each;
      return matcher ?? readRight();
    });
    steps.map((read: Matcher<L, P>) => {
      matcher = read;
      return keyFn(left);
    });
    steps.map((key: unknown) => matcher!.pairsOf(left, key));
  };
}
