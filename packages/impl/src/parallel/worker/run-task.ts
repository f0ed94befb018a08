import type { LazyIterable } from '@rich-collections/api';
import { elementTypeNamed } from '../../collections/primitive/catalogue.js';
import { make } from '../../core/makers.js';
import { Interval, LazyIterate } from '../../index.js';
import { TypedStore } from '../../storage/typed/typed-store.js';
import { textOf } from '../../support/text.js';
import { takeFault } from '../callbacks/refusals.js';
import { loadModules, revive } from '../callbacks/load-function.js';
import { makesValues, runEnding } from '../protocol/reducers.js';
import type { Outcome, Plan, Reply, Task } from '../protocol/messages.js';
import { ERROR_FIELDS } from '../encoding/error-classes.js';
import { pack } from '../encoding/encode.js';
import { linksIn, Register, type Parcel } from '../encoding/format.js';
import { unpack } from '../encoding/decode.js';
import { Changes, type Delivery } from './change-detector.js';

interface UnpackedPlan extends Delivery {
  readonly plan: Plan;
  readonly args: readonly unknown[];
}

/** No worker hears that a job has ended, so it keeps the plans of the last few, oldest first. */
const MOST_PLANS = 4;
const plans = new Map<string, UnpackedPlan>();

const NOTHING: Parcel = { count: 0, slots: [] };

async function unpackPlan(id: string, plan: Plan): Promise<UnpackedPlan> {
  await loadModules(plan.args);
  const register = new Register();
  const unpacked = { plan, parcel: plan.args, register, args: unpack(plan.args, register, revive) };
  plans.set(id, unpacked);
  if (plans.size > MOST_PLANS) plans.delete(plans.keys().next().value!);
  return unpacked;
}

/** What was thrown, or as much of it as can travel. It refers to nothing that was received. */
function packFailure(thrown: unknown): Parcel {
  try {
    return pack([thrown], new Register(), 'results');
  } catch {
    const error = new Error('A parallel callback threw a value that cannot be cloned: throw an Error');
    if (thrown instanceof Error) {
      Object.setPrototypeOf(error, Object.getPrototypeOf(thrown));
      for (const key of ERROR_FIELDS) Object.defineProperty(error, key, { value: textOf(Reflect.get(thrown, key)) });
    }
    return pack([error], new Register(), 'results');
  }
}

function elementsOf(batch: Task['batch'], register: Register): LazyIterable<unknown> {
  if ('slots' in batch) return LazyIterate.adapt(unpack(batch, register, revive));
  if ('step' in batch) return Interval.fromToBy(batch.first, batch.last, batch.step).asLazy();
  return make.lazy(new TypedStore(elementTypeNamed(batch.elementType), batch.cells));
}

function runPlan({ plan, args }: UnpackedPlan, source: LazyIterable<unknown>, output: unknown[]): void {
  let elements = source;
  let used = 0;
  for (const { name, arity } of plan.stages) {
    elements = Reflect.apply(elements[name], elements, args.slice(used, (used += arity)));
  }
  runEnding({ name: plan.ending, args: args.slice(used) }, elements, output);
}

/** Tells which objects go back as copies. An element that was only selected never does. */
function copyRule(unpacked: UnpackedPlan, batch: Delivery): (number: number) => boolean {
  const changes = new Changes(unpacked, batch);
  const { stages, ending } = unpacked.plan;
  const onlySelects = !makesValues(ending) && stages.every(({ name }) => /^(select|reject)/.test(name));
  const elements = new Set(onlySelects ? linksIn(batch.parcel, 0, batch.parcel.count) : []);
  return (number) => !elements.has(number) && changes.hasChanged(number);
}

function work(unpacked: UnpackedPlan, batch: Task['batch']): Outcome {
  const register = new Register(unpacked.register);
  const parcel = 'slots' in batch ? batch : NOTHING;
  const source = elementsOf(batch, register);
  const output: unknown[] = [];
  let failure: { thrown: unknown } | undefined;
  takeFault();
  try {
    runPlan(unpacked, source, output);
  } catch (thrown) {
    failure = { thrown };
  }
  const fault = takeFault();
  // A fault that a callback caught may have spoilt any of the output.
  if (fault !== undefined && fault !== failure?.thrown) throw fault;
  let isCopied: ((number: number) => boolean) | undefined;
  const hasChanged = (number: number): boolean => (isCopied ??= copyRule(unpacked, { parcel, register }))(number);
  return {
    output: pack(output, new Register(register), 'results', hasChanged),
    failure: failure && packFailure(failure.thrown),
  };
}

async function reply({ planId, plan, batch }: Task): Promise<Reply> {
  try {
    const unpacked = plans.get(planId) ?? (plan && (await unpackPlan(planId, plan)));
    if (unpacked === undefined) return 'planUnknown';
    if ('slots' in batch) await loadModules(batch);
    return work(unpacked, batch);
  } catch (thrown) {
    return { output: NOTHING, failure: packFailure(thrown) };
  }
}

/**
 * The worker's half of an executor: does the `task` that `BatchExecutor.execute` was given, and gives the reply for
 * it. It evaluates the source of callbacks. It does not reject: a callback's error is part of the reply.
 *
 * @example
 * onmessage = async ({ data }) => postMessage(await runBatch(data));
 */
export function runBatch(task: unknown): Promise<unknown> {
  return reply(task as Task); // Executors only carry tasks, so their form is no part of the interface.
}
