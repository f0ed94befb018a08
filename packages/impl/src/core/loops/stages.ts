import type { Function1, Function2, HashingStrategy, Predicate2Like, PredicateLike } from '@rich-collections/api';
import { HashKeyTable } from '../../storage/hash/hash-table.js';
import { accepts } from '../../support/callbacks.js';
import { checkFunction, checkPositiveInteger, checkStrategy } from '../../support/checks.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { append } from '../../support/limits.js';

/**
 * One link of a chain, which eager and lazy iterables share. It turns each `T` into at most one `U`. At the start of
 * every traversal it adds its steps to `steps`, so its state starts afresh.
 */
export interface Stage<T, U> {
  (steps: Steps<unknown, unknown>): void;
  /** Never present: it only ties the stage to the types that it takes and gives. */
  readonly types?: (each: T) => U;
}

/** Calls `fn` with an element and, if there is an `index`, with that. */
export interface Step {
  readonly fn: (each: never, index: never) => unknown;
  /** If `fn` is a predicate, the answer that lets the element through. If not, its result replaces the element. */
  readonly keepIf: boolean | undefined;
  index: number | undefined;
}

/** The stages of one traversal. One loop takes an element through them all, so a chain of any length needs no stack. */
export class Steps<T, U> {
  /** Set by a step that will let no further element through. */
  hasEnded: boolean = false;
  protected readonly steps: Step[] = [];

  filter(predicate: Step['fn'], keepIf: boolean = true, index?: 0): void {
    this.steps.push({ fn: predicate, keepIf, index });
  }

  map(fn: Step['fn'], index?: 0): void {
    this.steps.push({ fn, keepIf: undefined, index });
  }

  /** The first step, if it is a filter that takes no index. */
  get leadingFilter(): Step | undefined {
    const first: Step | undefined = this.steps[0];
    return first?.keepIf !== undefined && first.index === undefined ? first : undefined;
  }

  /** What the steps, but for the first `skipped`, make of `element`; or {@link ABSENT} if one of them drops it. */
  pass(element: T, skipped: number = 0): U | Absent {
    const { steps } = this;
    // Each step takes what the one before it gives, as the types of the stages showed when they were chained.
    let value = element as never;
    for (let i = skipped; i < steps.length; i++) {
      const step = steps[i];
      const { fn, keepIf } = step;
      const result =
        step.index === undefined ? (fn as Function1<never, unknown>)(value) : fn(value, step.index++ as never);
      if (keepIf === undefined) value = result as never;
      else if (accepts(result) !== keepIf) return ABSENT;
    }
    return value;
  }
}

export function selecting<T>(predicate: PredicateLike<T>, wanted: boolean): Stage<T, T> {
  return (steps) => steps.filter(predicate, wanted);
}

export function collecting<T, V>(fn: Function1<T, V>): Stage<T, V> {
  return (steps) => steps.map(fn);
}

export function collectingIf<T, V>(predicate: PredicateLike<T>, fn: Function1<T, V>): Stage<T, V> {
  checkFunction(predicate);
  checkFunction(fn);
  return (steps) => {
    steps.filter(predicate);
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

/** Passes the positions from `from` up to `to`, which must be greater, and ends without pulling another element. */
export function slicing<T>(from: number, to: number): Stage<T, T> {
  return (steps) => {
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

/** Passes the first of the elements that are equal, by `strategy` if one is given. */
export function distinguishing<T>(strategy: HashingStrategy<T> | undefined): Stage<T, T> {
  if (strategy !== undefined) checkStrategy(strategy);
  return (steps) => {
    const seen = new HashKeyTable(strategy);
    steps.filter((each: T) => seen.add(each));
  };
}

/** Passes the first element for each distinct key. */
export function distinguishingBy<T>(keyFn: Function1<T, unknown>): Stage<T, T> {
  checkFunction(keyFn);
  return (steps) => {
    const seen = new HashKeyTable();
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
