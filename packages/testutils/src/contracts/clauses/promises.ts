/** A promise is truthy, so an async predicate that is not refused accepts everything. */
import { ExampleRun } from '../engine/example-run.js';
import type { Example } from '../engine/example.js';
import { collectionOf } from '../engine/expected.js';
import { modelOf } from '../engine/model.js';
import { hasDrafts, type Clause, type Instance, type Plan } from '../engine/plan.js';

/** The methods whose first callback is a predicate. */
const TAKES_PREDICATE =
  /^((all|any|none)Satisfy.*|collectIf|corresponds|count(With)?|detect.*|(chunk|drop|take)While|partition.*|removeIf.*|(reject|select).*)$/;

function checkPredicate(plan: Plan, instance: Instance, example: Example): void {
  const run = new ExampleRun(plan, instance, example);
  const [[position]] = run.callbacks;
  let isCalled = false;
  const anAsyncPredicate = (): Promise<boolean> => {
    isCalled = true;
    return Promise.resolve(false);
  };
  const result = run.callFully({ [position]: anAsyncPredicate });
  if (isCalled) result.throws('IllegalArgumentError', 'AsyncIterate');
  run.checkContentsAfter(result);
}

function checkAsyncEdit({ shape }: Plan, { receiver, contents }: Instance): void {
  const anAsyncEdit = async (draft: { clear(): void }): Promise<void> => {
    draft.clear();
    await undefined;
    // The draft is closed by now. Its error must not become an unhandled rejection.
    draft.clear();
  };
  const result = receiver.call('withMutations', anAsyncEdit);
  result.throws('IllegalArgumentError');
  result.andThen('the receiver', receiver).is(collectionOf(shape, contents));
}

/** Gives an async predicate to each method in `clauses` that takes a predicate, on the fullest collection. */
export function checkPromises(plan: Plan, clauses: readonly Clause[]): void {
  plan.fixtures.at(-1)?.((instance) => {
    const model = modelOf(plan, instance.contents);
    for (const example of clauses.flatMap((clause) => clause.examplesFor?.(model) ?? [])) {
      if (!TAKES_PREDICATE.test(example.method) || example.error !== undefined) continue;
      const run = new ExampleRun(plan, instance, example);
      if (run.isAllowed && run.callbacks.length > 0) checkPredicate(plan, instance, example);
    }
    if (hasDrafts(plan)) checkAsyncEdit(plan, instance);
  });
}
