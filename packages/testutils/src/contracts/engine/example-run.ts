import { KINDS } from '../../values/kinds.js';
import { IterableArgument, RECEIVER, type Example } from './example.js';
import { collectionOf, inAnyOrder, Matcher, matches, sameInstance } from './expected.js';
import type { Calls } from './model.js';
import { allows, type Instance, type Plan } from './plan.js';
import { contentsAfterAdding, isLazyShape, isMultimapShape, isUnordered, type Contents } from './shape.js';
import type { TracedValue } from './traced-value.js';

export type Callback = (...args: unknown[]) => unknown;

/** Arguments that replace those of an example, by position. The position after the last one adds an argument. */
export type Substitutes = Readonly<Record<number, unknown>>;

/** Wraps `callback` so that `before` runs ahead of each call. Failures show the wrapper as `name`. */
export function intercepted(
  callback: Callback,
  before: (args: unknown[]) => void,
  name: string = callback.name,
): Callback {
  const interceptor: Callback = (...args) => {
    before(args);
    return callback(...args);
  };
  return Object.assign(interceptor, { label: name });
}

function withoutRepeats(calls: Calls): Calls {
  return calls.filter((args, index) => index === 0 || !matches(args, calls[index - 1]));
}

/** One example, run on one instance. */
export class ExampleRun {
  constructor(
    private readonly plan: Plan,
    readonly instance: Instance,
    readonly example: Example,
  ) {}

  /** Whether the collection's form lets the call go ahead. */
  get isAllowed(): boolean {
    const { effect } = this.example;
    return effect === undefined || allows(this.plan, effect.change) || this.editsCopy;
  }

  /** The example's callbacks, with their positions. */
  get callbacks(): [number, Callback][] {
    const { args, hasCallbacks } = this.example;
    const { samples, keys } = this.plan;
    const isCallback = (arg: unknown): arg is Callback =>
      hasCallbacks && typeof arg === 'function' && !samples.includes(arg) && !keys?.includes(arg);
    const callbacks: [number, Callback][] = [];
    args.forEach((arg, position) => isCallback(arg) && callbacks.push([position, arg]));
    return callbacks;
  }

  get isDeferred(): boolean {
    const { expected } = this.example;
    return expected instanceof Matcher && expected.shape !== undefined && isLazyShape(expected.shape);
  }

  /** What the call must give. */
  get expected(): unknown {
    const { expected, effect } = this.example;
    if (this.editsCopy) return collectionOf(this.plan.shape, effect?.contents ?? this.instance.contents);
    return expected === RECEIVER ? sameInstance(this.instance.receiver.value, 'the receiver itself') : expected;
  }

  call(substitutes: Substitutes = {}): TracedValue {
    const { receiver } = this.instance;
    const args = this.example.args.map((arg) =>
      arg === RECEIVER ? receiver.value : arg instanceof IterableArgument ? arg.items.slice() : arg,
    );
    return receiver.call(this.example.method, ...Object.assign(args, substitutes));
  }

  /** Makes the call and, if its result is lazy, traverses that. */
  callFully(substitutes: Substitutes): TracedValue {
    const result = this.call(substitutes);
    return this.isDeferred ? result.call('toArray') : result;
  }

  /** Checks all that the example states, and tells how often its first callback was called. */
  check(substitutes: Substitutes = {}): number {
    const { error, effect } = this.example;
    const refusal = this.isAllowed ? error : { name: 'UnsupportedOperationError' as const };
    if (refusal !== undefined) {
      const result = this.callFully(substitutes);
      result.throws(refusal.name, refusal.offender);
      if (effect !== undefined) this.checkContentsAfter(result);
      return 0;
    }
    return effect === undefined ? this.checkResult(substitutes).calls : this.checkChange(substitutes, effect.contents);
  }

  /** Checks the receiver's contents after the call that gave `result`. */
  checkContentsAfter(result: TracedValue, contents: Contents = this.instance.contents): void {
    result.andThen('the receiver', this.instance.receiver).is(collectionOf(this.plan.shape, contents));
  }

  private get editsCopy(): boolean {
    return this.example.isFluent && this.plan.shape.form === 'fixedSize';
  }

  private checkResult(substitutes: Substitutes): { result: TracedValue; calls: number } {
    const spies: Record<number, unknown> = { ...substitutes };
    const logs = this.callbacks.map(([position, callback]) => {
      const log: Contents[] = [];
      spies[position] = intercepted(callback, (args) => log.push(args));
      return { callback, log };
    });
    const result = this.call(spies);
    if (this.isDeferred && logs.length > 0) {
      if (logs.some(({ log }) => log.length > 0)) result.fail('called back before a terminal call');
      result.call('toArray').is(new Matcher(Array.isArray, () => 'an array'));
    }
    const seen = logs.map(({ callback, log }) => ({ callback, calls: log.slice() }));
    result.is(this.expected);
    seen.forEach(({ callback, calls }, index) => this.checkCalls(result, callback, calls, index === 0));
    this.example.followUp?.(result);
    this.checkIsCopy(result);
    return { result, calls: seen[0]?.calls.length ?? 0 };
  }

  private checkCalls(result: TracedValue, callback: Callback, calls: Calls, isFirst: boolean): void {
    const { expectedCalls, countsRepeats, effect } = this.example;
    const { shape } = this.plan;
    if (!isFirst || expectedCalls === undefined) {
      const odd = calls.find((args) => args.length !== callback.length);
      if (odd !== undefined) result.fail(`passed ${odd.length} arguments to ${callback.name}, not ${callback.length}`);
      return;
    }
    const merge =
      KINDS[(shape.values ?? shape).kind].repeats === 'counted' && !countsRepeats
        ? withoutRepeats
        : (all: Calls) => all;
    // A mutator runs on a new instance. If the order is unspecified, it may differ from the order in the example.
    const expected =
      effect !== undefined && isUnordered(shape) ? inAnyOrder(merge(expectedCalls)) : merge(expectedCalls);
    result.observing('the arguments of each call of its callback', merge(calls)).is(expected);
  }

  /** Checks that a mutable result is a copy: clearing it must not change the receiver. */
  private checkIsCopy(result: TracedValue): void {
    const { expected, isView, effect } = this.example;
    if (isView || !(expected instanceof Matcher) || expected.shape?.form !== 'mutable') return;
    const { receiver, contents } = this.instance;
    const size =
      effect?.contents === undefined ? contents.length : contentsAfterAdding(this.plan.shape, effect.contents).length;
    result.call('clear').is(undefined).andThen('the receiver', receiver).call('size').is(size);
  }

  private checkChange(substitutes: Substitutes, after: Contents | undefined): number {
    const { receiver, contents: before } = this.instance;
    const { shape } = this.plan;
    const contents = after === undefined || this.editsCopy ? before : contentsAfterAdding(shape, after);
    const iterator = before.length > 1 ? receiver.call(Symbol.iterator) : undefined;
    iterator?.call('next');
    const { result, calls } = this.checkResult(substitutes);
    this.checkContentsAfter(result, contents);
    const step = iterator && result.andThen('an iterator from before', iterator).call('next');
    if (contents.length !== before.length) step?.throws('ConcurrentModificationError');
    else if (!isMultimapShape(shape)) step?.is(NOT_DONE);
    return calls;
  }
}

const NOT_DONE = new Matcher(
  (step) => Object(step).done !== true,
  () => 'another element, as the structure is unchanged',
);
