import type { LazyIterable } from '@rich-collections/api';
import { Interval } from '../../collections/interval/interval.js';
import { LazyIterate } from '../../collections/lazy/lazy-iterate.js';
import { elementTypeNamed } from '../../collections/primitive/catalogue.js';
import { make } from '../../core/makers.js';
import { ERROR_FIELDS } from '../../data/error-classes.js';
import { TypedStore } from '../../storage/typed/typed-store.js';
import { textOf } from '../../text/join.js';
import type { Library } from '../callbacks/library.js';
import { loadFunction, loadModules } from '../callbacks/load-function.js';
import { takeRefusal } from '../callbacks/refusals.js';
import { decode, type FunctionLoader } from '../encoding/decode.js';
import { encode } from '../encoding/encode.js';
import { objectIdsIn, ObjectTable, type Encoded } from '../encoding/format.js';
import type { Outcome, Plan, Reply, Task } from '../protocol/messages.js';
import { makesValues, runReducer } from '../protocol/reducers.js';
import { ChangeDetector, type Received } from './change-detector.js';

interface DecodedPlan extends Received {
  readonly plan: Plan;
  readonly args: readonly unknown[];
}

/** A worker is not told when a job ends, so it keeps the plans of the last few jobs, oldest first. */
const MOST_PLANS = 4;
const plans = new Map<string, DecodedPlan>();

let isBatchRunning = false;

const NOTHING: Encoded = { count: 0, slots: [] };

async function decodePlan(id: string, plan: Plan, load: FunctionLoader): Promise<DecodedPlan> {
  await loadModules(plan.args.graph?.modules);
  const table = new ObjectTable();
  const decoded = { plan, encoded: plan.args, table, args: decode(plan.args, table, load) };
  plans.set(id, decoded);
  if (plans.size > MOST_PLANS) plans.delete(plans.keys().next().value!);
  return decoded;
}

/** An error of the same class as `thrown`, with the same name, message and stack but no other fields. */
function withoutFields(thrown: unknown): Error {
  if (!(thrown instanceof Error)) throw thrown;
  const error: Error = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(thrown));
  for (const key of ERROR_FIELDS) Object.defineProperty(error, key, { value: textOf(Reflect.get(thrown, key)) });
  return error;
}

/** Encodes what was thrown, or else as much of it as can be cloned. All of it is copied, even a received object. */
function encodeFailure(thrown: unknown): Encoded {
  const encodeOne = (value: unknown): Encoded => encode([value], new ObjectTable(), 'results');
  try {
    return encodeOne(thrown);
  } catch {
    try {
      return encodeOne(withoutFields(thrown));
    } catch {
      return encodeOne(new Error('A parallel callback threw a value that cannot be cloned: throw an Error'));
    }
  }
}

function elementsOf(batch: Task['batch'], table: ObjectTable, load: FunctionLoader): LazyIterable<unknown> {
  if ('slots' in batch) return LazyIterate.adapt(decode(batch, table, load));
  if ('step' in batch) return Interval.fromToBy(batch.first, batch.last, batch.step).asLazy();
  return make.primitiveList(new TypedStore(elementTypeNamed(batch.elementType), batch.cells)).asLazy();
}

function runPlan({ plan, args }: DecodedPlan, source: LazyIterable<unknown>, output: unknown[]): void {
  let elements = source;
  let used = 0;
  for (const { name, arity } of plan.stages) {
    elements = Reflect.apply(elements[name], elements, args.slice(used, (used += arity)));
  }
  runReducer({ name: plan.reducer, args: args.slice(used) }, elements, output);
}

/** Tells which objects go back as copies. An element that was only selected never does. */
function copyRule(decoded: DecodedPlan, batch: Received): (id: number) => boolean {
  const changes = new ChangeDetector(decoded, batch);
  const { stages, reducer } = decoded.plan;
  const onlySelects = !makesValues(reducer) && stages.every(({ name }) => /^(select|reject)/.test(name));
  const elements = new Set(onlySelects ? objectIdsIn(batch.encoded, 0, batch.encoded.count) : []);
  return (id) => !elements.has(id) && changes.hasChanged(id);
}

function processBatch(decoded: DecodedPlan, batch: Task['batch'], load: FunctionLoader): Outcome {
  const table = new ObjectTable(decoded.table);
  const encoded = 'slots' in batch ? batch : NOTHING;
  const source = elementsOf(batch, table, load);
  const output: unknown[] = [];
  let failure: { thrown: unknown } | undefined;
  takeRefusal();
  try {
    runPlan(decoded, source, output);
  } catch (thrown) {
    failure = { thrown };
  }
  const refusal = takeRefusal();
  // A refusal that a callback caught may have spoilt any of the output.
  if (refusal !== undefined && refusal !== failure?.thrown) throw refusal;
  let isCopied: ((id: number) => boolean) | undefined;
  const hasChanged = (id: number): boolean => (isCopied ??= copyRule(decoded, { encoded, table }))(id);
  return {
    output: encode(output, new ObjectTable(table), 'results', { hasChanged }),
    failure: failure && encodeFailure(failure.thrown),
  };
}

/** Does one task, and never rejects: an error is part of the reply. Callbacks can use the exports of `library`. */
export async function runTask({ planId, plan, batch }: Task, library: Library): Promise<Reply> {
  const load: FunctionLoader = (origin, parts) => loadFunction(origin, parts, library);
  try {
    const decoded = plans.get(planId) ?? (plan && (await decodePlan(planId, plan, load)));
    if (decoded === undefined) return 'planUnknown';
    if ('slots' in batch) await loadModules(batch.graph?.modules);
    isBatchRunning = true;
    return processBatch(decoded, batch, load);
  } catch (thrown) {
    return { output: NOTHING, failure: encodeFailure(thrown) };
  } finally {
    isBatchRunning = false;
  }
}

/** Whether the code that is running now has been called by a batch, rather than by a timer or a promise. */
export function isInBatch(): boolean {
  return isBatchRunning;
}
