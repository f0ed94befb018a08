import type { Calls } from './model.js';
import type { Change } from './plan.js';
import type { ErrorName, Probe } from './probe.js';
import type { Contents } from './shape.js';

/** As an argument or as the expected result, this stands for the collection that is being checked. */
export const RECEIVER: unique symbol = Symbol('the receiver');

/** What a `…With` method must pass on to its callback. */
export const PARAMETER = 'parameter';

/** An argument that may be any iterable. It is tried as an array, as a generator, and as something that is neither. */
export class Several {
  constructor(
    readonly items: Contents,
    /** Whether order and repeats make no difference, so that another of the subject's collections can stand in. */
    readonly isMembership: boolean,
  ) {}
}

export function several(items: Contents): Several {
  return new Several(items, false);
}

export function among(items: Contents): Several {
  return new Several(items, true);
}

/**
 * One call and what must come of it. The rules that all methods share are then checked on it too: bad arguments,
 * callbacks that throw or disturb the collection, targets, and the refusals of each form.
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
  followUp?: (result: Probe) => void;

  constructor(
    readonly method: string,
    readonly args: Contents,
  ) {}

  gives(expected: unknown): this {
    this.expected = expected;
    return this;
  }

  /** Gives a live view, which is therefore not emptied to show that it is a copy. */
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

  /** Like `traverses`, but not even a bag may skip repeats. */
  traversesRepeats(calls: Calls): this {
    this.countsRepeats = true;
    return this.traverses(calls);
  }

  /** A function among its arguments is a class, and is passed as it is. */
  takesClass(): this {
    this.hasCallbacks = false;
    return this;
  }

  /** It has a twin that takes a parameter after its first callback, and passes it on. */
  alsoWith(method: string = `${this.method}With`): this {
    this.parameterMethod = method;
    return this;
  }

  /** Given a target last, it adds `results` to it. */
  adds(results: unknown): this {
    this.target = { method: 'add', received: results };
    return this;
  }

  /** Given a target last, it puts `entries` in it. */
  puts(entries: unknown): this {
    this.target = { method: 'put', received: entries };
    return this;
  }

  /** It is a mutator that needs leave for `change`, and leaves those contents, or else those that were there. */
  changes(change: Change, contents?: Contents): this {
    this.effect = { change, contents };
    return this;
  }

  /** Like `changes`, for a `with…` method: it gives the receiver or, at a fixed size, a changed copy. */
  chains(change: Change, contents?: Contents): this {
    this.isFluent = true;
    return this.changes(change, contents).gives(RECEIVER);
  }

  /** A further check on its result. */
  and(followUp: (result: Probe) => void): this {
    this.followUp = followUp;
    return this;
  }

  /** This example, and the same for its `…With` twin if it has one. */
  withTwin(): Example[] {
    if (this.parameterMethod === undefined) return [this];
    const [callback, ...rest] = this.args;
    const twin = Object.assign(call(this.method), this, {
      method: this.parameterMethod,
      args: [callback, PARAMETER, ...rest],
      expectedCalls: this.expectedCalls?.map((args) => [...args, PARAMETER]),
    });
    return [this, twin];
  }
}

export function call(method: string, ...args: unknown[]): Example {
  return new Example(method, args);
}
