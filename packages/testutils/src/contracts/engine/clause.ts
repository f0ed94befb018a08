/** Turns examples into clauses, and checks on each example the rules that all methods share. */
import { ExampleRun, intercepted, type Substitutes } from './example-run.js';
import { IterableArgument, type Example } from './example.js';
import { collectionOf, sameInstance } from './expected.js';
import { INJECTED_ERROR } from './fault-points.js';
import { modelOf, type Model } from './model.js';
import type { Clause, Fixture, Instance, Plan } from './plan.js';
import { isKeyed, type Contents } from './shape.js';

/** Calls `use` with a run of one example. */
type WithExampleRun = (use: (run: ExampleRun) => void) => void;

function* singleUse(items: Contents, error?: Error): Generator<unknown> {
  yield* items;
  if (error !== undefined) throw error;
}

function checkTarget(run: ExampleRun, isThorough: boolean): void {
  const { target: expected, args } = run.example;
  if (expected === undefined) return;
  const received: unknown[] = [];
  const add = (element: unknown): unknown => received.push(element);
  const put = (key: unknown, value: unknown): unknown => received.push([key, value]);
  const target = expected.method === 'add' ? { add } : { put };
  const result = run.call({ [args.length]: target }).is(sameInstance(target, 'the target itself'));
  result.observing('what the target received', received).is(expected.received);
  if (!isThorough) return;
  run.call({ [args.length]: expected.method === 'add' ? { put } : { add } }).throws('IllegalArgumentError');
  checkBadArguments(run, { [args.length]: target });
}

/** A callback that is not a function, or an iterable that is not one, is refused at once, and nothing changes. */
function checkBadArguments(run: ExampleRun, others: Substitutes = {}): void {
  const refuse = (position: number, bad: unknown, offender: string): void => {
    const result = run.call({ ...others, [position]: bad });
    result.throws('IllegalArgumentError', offender);
    if (run.example.effect !== undefined) run.checkContentsAfter(result);
  };
  for (const [position] of run.callbacks) refuse(position, 'no function', 'no function');
  run.example.args.forEach(
    (arg, position) => arg instanceof IterableArgument && refuse(position, undefined, 'undefined'),
  );
}

function checkOtherIterables(plan: Plan, first: ExampleRun, withRun: WithExampleRun): void {
  first.example.args.forEach((arg, position) => {
    if (!(arg instanceof IterableArgument)) return;
    const peer = arg.ignoresOrderAndRepeats && !isKeyed(plan.shape) ? plan.peer?.(arg.items) : undefined;
    if (peer !== undefined) withRun((run) => run.check({ [position]: peer }));
    if (!first.isDeferred) withRun((run) => run.check({ [position]: singleUse(arg.items) }));
    if (first.example.effect?.contents === undefined) return;
    withRun((run) => {
      const result = run.call({ [position]: singleUse(arg.items, INJECTED_ERROR) });
      result.rethrows(INJECTED_ERROR);
      run.checkContentsAfter(result);
    });
  });
}

/** An error from the last call of a callback must reach the caller, and the receiver must be unchanged. */
function checkThrowingCallback(run: ExampleRun, calls: number): void {
  const [[position, callback]] = run.callbacks;
  let remaining = calls;
  const throwOnLastCall = (): void => {
    if (--remaining === 0) throw INJECTED_ERROR;
  };
  const result = run.callFully({ [position]: intercepted(callback, throwOnLastCall, 'aCallbackThatThrows') });
  result.rethrows(INJECTED_ERROR);
  if (run.example.effect !== undefined) run.checkContentsAfter(result);
}

function checkDisturbingCallback(run: ExampleRun): void {
  const [[position, callback]] = run.callbacks;
  let { disturb } = run.instance;
  const disturbOnce = (): void => {
    disturb?.();
    disturb = undefined;
  };
  run
    .callFully({ [position]: intercepted(callback, disturbOnce, 'aCallbackThatChangesTheCollection') })
    .throws('ConcurrentModificationError');
}

function checkExample(plan: Plan, fixture: Fixture, instance: Instance, example: Example): void {
  const shared = new ExampleRun(plan, instance, example);
  const isMutator = example.effect !== undefined;
  const onNewInstance: WithExampleRun = (use) => fixture((another) => use(new ExampleRun(plan, another, example)));
  const withRun: WithExampleRun = isMutator ? onNewInstance : (use) => use(shared);
  let calls = 0;
  withRun((run) => (calls = run.check()));
  if (example.error !== undefined || !shared.isAllowed) return;

  const isFullest = fixture === plan.fixtures.at(-1);
  const isThorough = (plan.isThorough || isMutator) && (isFullest || instance.contents.length === 0);
  checkTarget(shared, isThorough);
  if (isThorough) checkBadArguments(shared);
  if (isThorough) checkOtherIterables(plan, shared, withRun);
  if (isThorough && calls > 0) withRun((run) => checkThrowingCallback(run, calls));
  if (isFullest && example.isTraversal && calls > 1 && instance.disturb !== undefined)
    onNewInstance(checkDisturbingCallback);
}

/** A clause that runs `check` on a new instance from each fixture. */
export function scenario(title: string, check: (instance: Instance, model: Model) => void): Clause {
  return {
    title,
    check(plan) {
      for (const fixture of plan.fixtures) fixture((instance) => check(instance, modelOf(plan, instance.contents)));
    },
  };
}

/** A clause that tries the examples that `write` gives for each fixture. */
export function examples(title: string, write: (model: Model) => readonly Example[]): Clause {
  const examplesFor = (model: Model): Example[] => write(model).flatMap((each) => each.withParameterVariant());
  const checkAll = (plan: Plan, fixture: Fixture, instance: Instance): void => {
    const { receiver, contents } = instance;
    for (const example of examplesFor(modelOf(plan, contents))) {
      if (example.effect === undefined || plan.shape.form !== 'immutable')
        checkExample(plan, fixture, instance, example);
      else if (receiver.has(example.method)) receiver.fail(`is immutable, but has the mutator ${example.method}`);
    }
    receiver.andThen('the receiver after calls that only read it', receiver).is(collectionOf(plan.shape, contents));
  };
  return {
    title,
    examplesFor,
    check(plan) {
      for (const fixture of plan.fixtures) fixture((instance) => checkAll(plan, fixture, instance));
    },
  };
}
