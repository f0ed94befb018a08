import { KINDS } from '../../values/kinds.js';
import { RECEIVER, Several, type Example } from './example.js';
import { holding, inAnyOrder, Matcher, matches, sameInstance } from './expected.js';
import type { Calls } from './model.js';
import { allows, type Plan, type Specimen } from './plan.js';
import type { Probe } from './probe.js';
import { arranged, isLazyShape, isMultimapShape, isUnordered, type Contents } from './shape.js';

export type Callback = (...args: unknown[]) => unknown;

/** Arguments to pass in place of an example's own, by position. One past the end adds an argument. */
export type Substitutes = Readonly<Record<number, unknown>>;

/** `callback` under its own name, with `before` run ahead of each call. */
export function watched(callback: Callback, before: (args: unknown[]) => void, name: string = callback.name): Callback {
  const watcher: Callback = (...args) => {
    before(args);
    return callback(...args);
  };
  return Object.assign(watcher, { label: name });
}

function withoutRepeats(calls: Calls): Calls {
  return calls.filter((args, index) => index === 0 || !matches(args, calls[index - 1]));
}

/** One example, tried on one specimen. */
export class Trial {
  constructor(
    private readonly plan: Plan,
    readonly specimen: Specimen,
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

  call(substitutes: Substitutes = {}): Probe {
    const { probe } = this.specimen;
    const args = this.example.args.map((arg) =>
      arg === RECEIVER ? probe.value : arg instanceof Several ? arg.items.slice() : arg,
    );
    return probe.call(this.example.method, ...Object.assign(args, substitutes));
  }

  /** Makes the call and, if its result is lazy, traverses that. */
  callFully(substitutes: Substitutes): Probe {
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
      if (effect !== undefined) this.checkLeaves(result);
      return 0;
    }
    return effect === undefined ? this.checkResult(substitutes).calls : this.checkChange(substitutes, effect.contents);
  }

  /** Checks the receiver's contents after the call that gave `result`. */
  checkLeaves(result: Probe, contents: Contents = this.specimen.contents): void {
    result.andThen('the receiver', this.specimen.probe).is(holding(this.plan.shape, contents));
  }

  private get editsCopy(): boolean {
    return this.example.isFluent && this.plan.shape.form === 'fixedSize';
  }

  private get expected(): unknown {
    const { expected, effect } = this.example;
    if (this.editsCopy) return holding(this.plan.shape, effect?.contents ?? this.specimen.contents);
    return expected === RECEIVER ? sameInstance(this.specimen.probe.value, 'the receiver itself') : expected;
  }

  private checkResult(substitutes: Substitutes): { result: Probe; calls: number } {
    const spies: Record<number, unknown> = { ...substitutes };
    const logs = this.callbacks.map(([position, callback]) => {
      const log: Contents[] = [];
      spies[position] = watched(callback, (args) => log.push(args));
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

  private checkCalls(result: Probe, callback: Callback, calls: Calls, isFirst: boolean): void {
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
    // A mutator gets a specimen of its own, whose unspecified order may not be the one that the example was written for.
    const expected =
      effect !== undefined && isUnordered(shape) ? inAnyOrder(merge(expectedCalls)) : merge(expectedCalls);
    result.aside('the arguments of each call of its callback', merge(calls)).is(expected);
  }

  /** Empties a result that ought to be a copy, which must leave the receiver alone. */
  private checkIsCopy(result: Probe): void {
    const { expected, isView, effect } = this.example;
    if (isView || !(expected instanceof Matcher) || expected.shape?.form !== 'mutable') return;
    const { probe, contents } = this.specimen;
    const size = effect?.contents === undefined ? contents.length : arranged(this.plan.shape, effect.contents).length;
    result.call('clear').is(undefined).andThen('the receiver', probe).call('size').is(size);
  }

  private checkChange(substitutes: Substitutes, after: Contents | undefined): number {
    const { probe, contents: before } = this.specimen;
    const { shape } = this.plan;
    const contents = after === undefined || this.editsCopy ? before : arranged(shape, after);
    const iterator = before.length > 1 ? probe.call(Symbol.iterator) : undefined;
    iterator?.call('next');
    const { result, calls } = this.checkResult(substitutes);
    this.checkLeaves(result, contents);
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
