/** Turns examples into clauses, and tries on each of them the rules that all methods share. */
import { Several, type Example } from './example.js';
import { holding, sameInstance } from './expected.js';
import { modelOf, type Model } from './model.js';
import type { Clause, Fixture, Plan, Specimen } from './plan.js';
import { isKeyed, type Contents } from './shape.js';
import { Trial, watched, type Substitutes } from './trial.js';

const PLANTED = new Error('An error planted by the contract suite');

/** Lends a trial of one example. */
type Attempt = (use: (trial: Trial) => void) => void;

function* oneShot(items: Contents, error?: Error): Generator<unknown> {
  yield* items;
  if (error !== undefined) throw error;
}

function checkTarget(trial: Trial, isThorough: boolean): void {
  const { target: expected, args } = trial.example;
  if (expected === undefined) return;
  const received: unknown[] = [];
  const add = (element: unknown): unknown => received.push(element);
  const put = (key: unknown, value: unknown): unknown => received.push([key, value]);
  const target = expected.method === 'add' ? { add } : { put };
  const result = trial.call({ [args.length]: target }).is(sameInstance(target, 'the target itself'));
  result.aside('what the target received', received).is(expected.received);
  if (!isThorough) return;
  trial.call({ [args.length]: expected.method === 'add' ? { put } : { add } }).throws('IllegalArgumentError');
  checkBadArguments(trial, { [args.length]: target });
}

/** A callback that is not a function, or an iterable that is not one, is refused at once, and nothing changes. */
function checkBadArguments(trial: Trial, others: Substitutes = {}): void {
  const refuse = (position: number, bad: unknown, offender: string): void => {
    const result = trial.call({ ...others, [position]: bad });
    result.throws('IllegalArgumentError', offender);
    if (trial.example.effect !== undefined) trial.checkLeaves(result);
  };
  for (const [position] of trial.callbacks) refuse(position, 'no function', 'no function');
  trial.example.args.forEach((arg, position) => arg instanceof Several && refuse(position, undefined, 'undefined'));
}

function checkOtherIterables(plan: Plan, first: Trial, attempt: Attempt): void {
  first.example.args.forEach((arg, position) => {
    if (!(arg instanceof Several)) return;
    const peer = arg.isMembership && !isKeyed(plan.shape) ? plan.peer?.(arg.items) : undefined;
    if (peer !== undefined) attempt((trial) => trial.check({ [position]: peer }));
    if (!first.isDeferred) attempt((trial) => trial.check({ [position]: oneShot(arg.items) }));
    if (first.example.effect?.contents === undefined) return;
    attempt((trial) => {
      const result = trial.call({ [position]: oneShot(arg.items, PLANTED) });
      result.passesOn(PLANTED);
      trial.checkLeaves(result);
    });
  });
}

/** An error from the last call of a callback reaches the caller, and the work before it leaves no trace. */
function checkThrowingCallback(trial: Trial, calls: number): void {
  const [[position, callback]] = trial.callbacks;
  let remaining = calls;
  const sabotage = (): void => {
    if (--remaining === 0) throw PLANTED;
  };
  const result = trial.callFully({ [position]: watched(callback, sabotage, 'aCallbackThatThrows') });
  result.passesOn(PLANTED);
  if (trial.example.effect !== undefined) trial.checkLeaves(result);
}

function checkDisturbingCallback(trial: Trial): void {
  const [[position, callback]] = trial.callbacks;
  let { disturb } = trial.specimen;
  const disturbOnce = (): void => {
    disturb?.();
    disturb = undefined;
  };
  trial
    .callFully({ [position]: watched(callback, disturbOnce, 'aCallbackThatChangesTheCollection') })
    .throws('ConcurrentModificationError');
}

function checkExample(plan: Plan, fixture: Fixture, specimen: Specimen, example: Example): void {
  const shared = new Trial(plan, specimen, example);
  const isMutator = example.effect !== undefined;
  const afresh: Attempt = (use) => fixture((another) => use(new Trial(plan, another, example)));
  const attempt: Attempt = isMutator ? afresh : (use) => use(shared);
  let calls = 0;
  attempt((trial) => (calls = trial.check()));
  if (example.error !== undefined || !shared.isAllowed) return;

  const isFullest = fixture === plan.fixtures.at(-1);
  const isThorough = (plan.isThorough || isMutator) && (isFullest || specimen.contents.length === 0);
  checkTarget(shared, isThorough);
  if (isThorough) checkBadArguments(shared);
  if (isThorough) checkOtherIterables(plan, shared, attempt);
  if (isThorough && calls > 0) attempt((trial) => checkThrowingCallback(trial, calls));
  if (isFullest && example.isTraversal && calls > 1 && specimen.disturb !== undefined) afresh(checkDisturbingCallback);
}

/** A clause that runs `check` on a new specimen of each fixture. */
export function scenario(title: string, check: (specimen: Specimen, model: Model) => void): Clause {
  return {
    title,
    check(plan) {
      for (const fixture of plan.fixtures) fixture((specimen) => check(specimen, modelOf(plan, specimen.contents)));
    },
  };
}

/** A clause that tries the examples that `write` gives for each fixture. */
export function examples(title: string, write: (model: Model) => readonly Example[]): Clause {
  const checkAll = (plan: Plan, fixture: Fixture, specimen: Specimen): void => {
    const { probe, contents } = specimen;
    for (const example of write(modelOf(plan, contents)).flatMap((each) => each.withTwin())) {
      if (example.effect === undefined || plan.shape.form !== 'immutable')
        checkExample(plan, fixture, specimen, example);
      else if (probe.has(example.method)) probe.fail(`is immutable, but has the mutator ${example.method}`);
    }
    probe.andThen('the receiver after calls that only read it', probe).is(holding(plan.shape, contents));
  };
  return {
    title,
    check(plan) {
      for (const fixture of plan.fixtures) fixture((specimen) => checkAll(plan, fixture, specimen));
    },
  };
}
