import type { Calls } from './model.js';
import type { Change } from './plan.js';
import type { Contents } from './shape.js';
import type { ErrorName, TracedValue } from './traced-value.js';

/** As an argument or as the expected result, this stands for the collection that is being checked. */
export const RECEIVER: unique symbol = Symbol('the receiver');

/** What a `…With` method must pass on to its callback. */
export const PARAMETER = 'parameter';

/**
 * An argument that may be any iterable. It is tried as an array and as a generator, and a non-iterable must be refused.
 */
export class IterableArgument {
  constructor(
    readonly items: Contents,
    /** If true, the argument is also tried as another collection of the subject's own type. */
    readonly ignoresOrderAndRepeats: boolean,
  ) {}
}

export function iterableOf(items: Contents): IterableArgument {
  return new IterableArgument(items, false);
}

export function unorderedIterableOf(items: Contents): IterableArgument {
  return new IterableArgument(items, true);
}

/**
 * One call and its expected outcome. The rules that all methods share are checked on it too: bad arguments, callbacks
 * that throw or change the collection, targets, and the changes that each form refuses.
 */
export class Example {
  expected: unknown;
  error?: { readonly name: ErrorName; readonly offender?: string | number };
  /** The calls that the first callback must get. Any other must get as many arguments as it declares. */
  expectedCalls?: Calls;
  isTraversal: boolean = false;
  countsRepeats: boolean = false;
  hasCallbacks: boolean = true;
  isView: boolean = false;
  parameterMethod?: string;
  target?: { readonly method: 'add' | 'put'; readonly received: unknown };
  effect?: { readonly change: Change; readonly contents?: Contents };
  isFluent: boolean = false;
  followUp?: (result: TracedValue) => void;

  constructor(
    readonly method: string,
    readonly args: Contents,
  ) {}

  gives(expected: unknown): this {
    this.expected = expected;
    return this;
  }

  /** Like `gives`, for a live view. Other mutable results are cleared to check that they are copies; a view is not. */
  givesView(expected: unknown): this {
    this.isView = true;
    return this.gives(expected);
  }

  /** Throws, with `offender` in the message, and changes nothing. */
  throws(name: ErrorName, offender?: string | number): this {
    this.error = { name, offender };
    return this;
  }

  /** Its first callback gets exactly `calls`, except that a bag may skip repeats. */
  calls(calls: Calls): this {
    this.expectedCalls = calls;
    return this;
  }

  /** Like `calls`, for a method that goes through the whole collection and must notice a change to it. */
  traverses(calls: Calls): this {
    this.isTraversal = true;
    return this.calls(calls);
  }

  /** Like `traverses`, but a bag too must call back for every repeat. */
  traversesRepeats(calls: Calls): this {
    this.countsRepeats = true;
    return this.traverses(calls);
  }

  /** The function among its arguments is a class, so it is not treated as a callback. */
  takesClass(): this {
    this.hasCallbacks = false;
    return this;
  }

  /**
   * The method has a `…With` variant, which takes a parameter after the first callback and passes it to that callback.
   */
  alsoWith(method: string = `${this.method}With`): this {
    this.parameterMethod = method;
    return this;
  }

  /** Given a target as its last argument, it adds `results` to the target. */
  adds(results: unknown): this {
    this.target = { method: 'add', received: results };
    return this;
  }

  /** Given a target as its last argument, it puts `entries` in the target. */
  puts(entries: unknown): this {
    this.target = { method: 'put', received: entries };
    return this;
  }

  /**
   * The method is a mutator, which works only if the form allows `change`. Afterwards the receiver has `contents`, or
   * is unchanged if they are not given.
   */
  changes(change: Change, contents?: Contents): this {
    this.effect = { change, contents };
    return this;
  }

  /**
   * Like `changes`, for a `with…` method. It returns the receiver, or a changed copy if the receiver has a fixed size.
   */
  changesFluently(change: Change, contents?: Contents): this {
    this.isFluent = true;
    return this.changes(change, contents).gives(RECEIVER);
  }

  /** A further check on its result. */
  and(followUp: (result: TracedValue) => void): this {
    this.followUp = followUp;
    return this;
  }

  /** This example, and the same one for the method's `…With` variant if it has one. */
  withParameterVariant(): Example[] {
    if (this.parameterMethod === undefined) return [this];
    const [callback, ...rest] = this.args;
    const variant = Object.assign(call(this.method), this, {
      method: this.parameterMethod,
      args: [callback, PARAMETER, ...rest],
      expectedCalls: this.expectedCalls?.map((args) => [...args, PARAMETER]),
    });
    return [this, variant];
  }
}

export function call(method: string, ...args: unknown[]): Example {
  return new Example(method, args);
}
