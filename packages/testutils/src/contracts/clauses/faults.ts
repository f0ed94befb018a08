/**
 * User code fails at each of its calls in turn: a callback, an argument's iterator, or a `faultPoint()` in `equals`,
 * `hashCode` or a comparator. If it throws, the collection must be as it was. If it changes the collection, that must
 * stay coherent.
 */
import { disturbancesOf } from '../engine/disturbances.js';
import { ExampleRun } from '../engine/example-run.js';
import { call, type Example } from '../engine/example.js';
import { FaultInjection, iterableSortsOf } from '../engine/fault-injection.js';
import { listening } from '../engine/fault-points.js';
import { modelOf, type Model } from '../engine/model.js';
import type { Clause, Fixture, Instance, Plan } from '../engine/plan.js';
import { distinct, isKeyed, isLazyShape, isMapShape, isPriorityQueue } from '../engine/shape.js';

/** The methods that matter here besides the mutators: a look-up or a derivation may rearrange hidden state. */
const OTHER_METHODS = /^(newWith.*|contains|containsKey|containsKeyAndValue|get|peek|occurrencesOf)$/;

/** Calls of the mutators that other clauses check by scenario, and so have no examples for. */
function moreExamples({ plan, shape, candidateKeys, candidates }: Model): Example[] {
  if (plan.readOnly === true || isPriorityQueue(shape)) return [];
  const half = (): number => 0.5;
  if (shape.kind === 'list') return [call('shuffleThis', half).changes('replace')];
  if (!isMapShape(shape) || plan.uniqueValues !== true) return [];
  return candidateKeys.flatMap((key) => candidates.map((value) => call('forcePut', key, value).changes('add')));
}

/** Whether the subject's `equals`, `hashCode` or comparator calls `faultPoint`. */
function hasFaultPoints({ fixtures, shape, samples, keys = [] }: Plan): boolean {
  let isReached = false;
  const lookUp = ({ receiver }: Instance): unknown =>
    isKeyed(shape) ? receiver.call('containsKey', keys.at(-1)) : receiver.call('contains', samples.at(-1));
  listening(
    () => (isReached = true),
    () => fixtures.at(-1)?.(lookUp),
  );
  return isReached;
}

function checkFixture(plan: Plan, fixture: Fixture, clauses: readonly Clause[]): void {
  const isFaultProne = hasFaultPoints(plan);
  fixture((instance) => {
    const model = modelOf(plan, instance.contents);
    const disturbances = disturbancesOf(model);
    const examples = [...clauses.flatMap((clause) => clause.examplesFor?.(model) ?? []), ...moreExamples(model)].filter(
      ({ effect, method }) => effect !== undefined || OTHER_METHODS.test(method),
    );
    const tried = new Set<string>();
    for (const example of examples) {
      const { isAllowed, callbacks } = new ExampleRun(plan, instance, example);
      for (const sort of isAllowed ? iterableSortsOf(example, plan) : []) {
        if (!isFaultProne && callbacks.length === 0 && sort !== 'generator') continue;
        const injection = new FaultInjection(plan, fixture, example, sort);
        const count = injection.countFaultPoints();
        // Examples that agree in all of this take the same path, so the first stands for the rest.
        const path = [example.method, sort, count, example.effect?.contents?.length, example.error?.name].join();
        if (tried.has(path)) continue;
        tried.add(path);
        for (let nth = 1; nth <= count; nth++) {
          injection.checkThrowing(nth);
          for (const disturbance of disturbances) injection.checkDisturbing(nth, disturbance);
        }
      }
    }
  });
}

/** Injects faults into the examples of `clauses`, on the emptiest and the fullest collection. */
export function checkFaults(plan: Plan, clauses: readonly Clause[]): void {
  if (isLazyShape(plan.shape) || plan.shape.form === 'unmodifiable') return;
  for (const fixture of distinct([plan.fixtures[0], ...plan.fixtures.slice(-1)])) checkFixture(plan, fixture, clauses);
}
