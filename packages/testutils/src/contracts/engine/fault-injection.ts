/** Runs an example once for each call that it makes to user code, with a fault at that call. */
import { checkCoherent, checkHolds } from './coherence.js';
import type { Disturbance } from './disturbances.js';
import { ExampleRun, type Substitutes } from './example-run.js';
import { IterableArgument, type Example } from './example.js';
import { faultPoint, INJECTED_ERROR, listening } from './fault-points.js';
import type { Fixture, Plan } from './plan.js';
import { contentsOf, isKeyed, isUnordered, type Contents } from './shape.js';
import { ContractError, type TracedValue } from './traced-value.js';

/** Far more than any example needs, so that a call which keeps retrying fails rather than hangs. */
const MAX_FAULT_POINTS = 100_000;

/** The sort of iterable that an example is given. Collections often have a separate path for each. */
export type IterableSort = 'array' | 'generator' | 'peer';

export function iterableSortsOf({ args }: Example, plan: Plan): IterableSort[] {
  const iterable = args.find((arg) => arg instanceof IterableArgument);
  if (iterable === undefined) return ['array'];
  const hasPeer = iterable.ignoresOrderAndRepeats && !isKeyed(plan.shape) && plan.peer !== undefined;
  return hasPeer ? ['array', 'generator', 'peer'] : ['array', 'generator'];
}

function* withFaultPoints(items: Contents): Generator<unknown> {
  for (const item of items) {
    faultPoint();
    yield item;
  }
  faultPoint();
}

export class FaultInjection {
  constructor(
    private readonly plan: Plan,
    private readonly fixture: Fixture,
    private readonly example: Example,
    private readonly sort: IterableSort,
  ) {}

  /** How many times the example calls user code when nothing goes wrong. */
  countFaultPoints(): number {
    let count = 0;
    this.onNewInstance((run) => this.call(run, (n) => (count = n)));
    return count;
  }

  /**
   * An error from the nth call reaches the caller, and leaves the collection as it was. If the collection goes on to
   * call user code, as it may to undo its changes, it is tried again with those calls throwing too.
   */
  checkThrowing(nth: number): void {
    if (this.throwAt(`with call ${nth} of user code throwing`, (n) => n === nth) > nth)
      this.throwAt(`with user code throwing from call ${nth} on`, (n) => n >= nth);
  }

  /** After a change by the nth call, the collection is coherent. The method may finish, or throw a documented error. */
  checkDisturbing(nth: number, { description, isIndirect, apply }: Disturbance): void {
    const { plan, example } = this;
    this.onNewInstance((run) => {
      const { receiver, contents } = run.instance;
      const inner: TracedValue[] = [];
      const result = this.call(run, (n) => n === nth && inner.push(...apply(run.instance))).noting(
        `where call ${nth} of user code ${description}`,
      );
      for (const each of inner) each.noting(`from call ${nth} of user code in ${example.method}()`).throwsNoOddError();
      result.throwsNoOddError();
      const after = result.andThen('the receiver', receiver);
      if (plan.shape.form === 'immutable') {
        if (example.error === undefined) result.is(run.expected);
        checkHolds(plan, after, contents);
      } else if (!(isIndirect === true && plan.shape.kind === 'list' && after.call('size').hasThrown)) {
        checkCoherent(plan, after);
      }
    });
  }

  /** Gives the number of calls of user code. */
  private throwAt(note: string, isFaulty: (n: number) => boolean): number {
    const { plan, example } = this;
    let count = 0;
    this.onNewInstance((run) => {
      let isInjected = false;
      const result = this.call(run, (n) => {
        count = n;
        if (!isFaulty(n)) return;
        isInjected = true;
        throw INJECTED_ERROR;
      }).noting(note);
      // An instance can differ from the one that was counted, as when its hash codes are cached or seeded.
      if (!isInjected) return;
      if (example.error === undefined) result.rethrows(INJECTED_ERROR);
      const after = result.andThen('the receiver', run.instance.receiver);
      checkHolds(plan, after, run.instance.contents);
      this.checkOrderOfInverse(after);
    });
    return count;
  }

  private checkOrderOfInverse(after: TracedValue): void {
    const { shape, uniqueValues } = this.plan;
    if (uniqueValues !== true || shape.kind !== 'map' || isUnordered(shape)) return;
    const inverse = after.call('inverse').next(() => '.entries()', contentsOf);
    this.fixture(({ receiver }) => inverse.is(contentsOf(receiver.call('inverse').value)));
  }

  private onNewInstance(use: (run: ExampleRun) => unknown): void {
    this.fixture((instance) => use(new ExampleRun(this.plan, instance, this.example)));
  }

  /** Makes the example's call, and passes `onFaultPoint` the number of each call of user code, from 1. */
  private call(run: ExampleRun, onFaultPoint: (n: number) => unknown): TracedValue {
    const substitutes = this.substitutesFor(run);
    let count = 0;
    const listener = (): void => {
      if (++count > MAX_FAULT_POINTS) throw new ContractError(`${this.example.method}() calls user code without end`);
      onFaultPoint(count);
    };
    return listening(listener, () => run.call(substitutes));
  }

  private substitutesFor(run: ExampleRun): Substitutes {
    const substitutes: Record<number, unknown> = {};
    for (const [position, callback] of run.callbacks) {
      // The suite's callbacks compare samples, and those comparisons are not the collection's.
      const faultProne = (...args: unknown[]): unknown => (faultPoint(), listening(undefined, () => callback(...args)));
      substitutes[position] = Object.assign(faultProne, { label: callback.name });
    }
    this.example.args.forEach((arg, position) => {
      if (!(arg instanceof IterableArgument) || this.sort === 'array') return;
      substitutes[position] = (this.sort === 'peer' && this.plan.peer?.(arg.items)) || withFaultPoints(arg.items);
    });
    return substitutes;
  }
}
