import type {
  AggregateOptions,
  BooleanFunction,
  Function0,
  Function1,
  Function2,
  MutableBag,
  MutableList,
  MutableListMultimap,
  MutableMap,
  ParallelExecutor,
  ParallelIterable,
  ParallelOptions,
  Predicate2Like,
  PredicateLike,
  Procedure,
  Truthy,
  TypeGuard,
} from '@rich-collections/api';
import { parallelize } from '../../core/parallelize.js';
import { WorkerPool } from './worker-pool.js';

/** What every function of {@link ParallelIterate} takes last. */
export interface ParallelIterateOptions extends ParallelOptions {
  /** Unless given, a pool with a thread for each core, which all such calls share and nobody need shut down. */
  readonly executor?: ParallelExecutor | undefined;
  /** How many elements a thread takes at a time. */
  readonly batchSize?: number | undefined;
}

type Options = ParallelIterateOptions;

let sharedPool: WorkerPool | undefined;

function from<T>(values: Iterable<T>, options: Options | undefined): ParallelIterable<T> {
  const { executor = (sharedPool ??= new WorkerPool()), batchSize } = options ?? {};
  return parallelize(values, executor, batchSize);
}

/** The elements that `guard` accepts, narrowed. */
function select<T, S extends T>(
  values: Iterable<T>,
  guard: TypeGuard<T, S>,
  options?: Options,
): Promise<MutableList<S>>;
/** The elements that are truthy, narrowed. */
function select<T>(values: Iterable<T>, predicate: BooleanFunction, options?: Options): Promise<MutableList<Truthy<T>>>;
/** The elements that satisfy `predicate`. */
function select<T>(values: Iterable<T>, predicate: PredicateLike<T>, options?: Options): Promise<MutableList<T>>;
async function select<T>(values: Iterable<T>, predicate: PredicateLike<T>, options?: Options): Promise<MutableList<T>> {
  return from(values, options).select(predicate).toList(options);
}

/**
 * One parallel operation on any iterable, in one call. Each behaves, and rejects, as the method of that name on a
 * `ParallelIterable` does.
 *
 * @example
 * await ParallelIterate.collect([1, 2, 3], (n) => n * n); // [1, 4, 9]
 */
export const ParallelIterate = {
  /** The elements that satisfy a predicate, narrowed if it is a type guard. */
  select,

  /** Like `select`, passing `parameter` after each element. */
  async selectWith<T, P>(
    values: Iterable<T>,
    predicate: Predicate2Like<T, P>,
    parameter: P,
    options?: Options,
  ): Promise<MutableList<T>> {
    return from(values, options).selectWith(predicate, parameter).toList(options);
  },

  /** The elements that do not satisfy `predicate`. */
  async reject<T>(values: Iterable<T>, predicate: PredicateLike<T>, options?: Options): Promise<MutableList<T>> {
    return from(values, options).reject(predicate).toList(options);
  },

  /** Like `reject`, passing `parameter` after each element. */
  async rejectWith<T, P>(
    values: Iterable<T>,
    predicate: Predicate2Like<T, P>,
    parameter: P,
    options?: Options,
  ): Promise<MutableList<T>> {
    return from(values, options).rejectWith(predicate, parameter).toList(options);
  },

  /** The result of `fn` for each element. */
  async collect<T, V>(values: Iterable<T>, fn: Function1<T, V>, options?: Options): Promise<MutableList<V>> {
    return from(values, options).collect(fn).toList(options);
  },

  /** Like `collect`, passing `parameter` after each element. */
  async collectWith<T, P, V>(
    values: Iterable<T>,
    fn: Function2<T, P, V>,
    parameter: P,
    options?: Options,
  ): Promise<MutableList<V>> {
    return from(values, options).collectWith(fn, parameter).toList(options);
  },

  /** The result of `fn` for each element that satisfies `predicate`. */
  async collectIf<T, V>(
    values: Iterable<T>,
    predicate: PredicateLike<T>,
    fn: Function1<T, V>,
    options?: Options,
  ): Promise<MutableList<V>> {
    return from(values, options).collectIf(predicate, fn).toList(options);
  },

  /** The elements of each iterable that `fn` gives, one after another. */
  async flatCollect<T, V>(
    values: Iterable<T>,
    fn: Function1<T, Iterable<V>>,
    options?: Options,
  ): Promise<MutableList<V>> {
    return from(values, options).flatCollect(fn).toList(options);
  },

  /** Calls `procedure` with each element, in order, on the calling thread. */
  async forEach<T>(values: Iterable<T>, procedure: Procedure<T>, options?: Options): Promise<void> {
    return from(values, options).forEach(procedure, options);
  },

  /** How many elements satisfy `predicate`. */
  async count<T>(values: Iterable<T>, predicate: PredicateLike<T>, options?: Options): Promise<number> {
    return from(values, options).count(predicate, options);
  },

  /** The first element that satisfies `predicate`, or undefined. `values` may be endless. */
  async detect<T>(values: Iterable<T>, predicate: PredicateLike<T>, options?: Options): Promise<T | undefined> {
    return from(values, options).detect(predicate, options);
  },

  /** Whether some element satisfies `predicate`. */
  async anySatisfy<T>(values: Iterable<T>, predicate: PredicateLike<T>, options?: Options): Promise<boolean> {
    return from(values, options).anySatisfy(predicate, options);
  },

  /** Whether every element satisfies `predicate`. */
  async allSatisfy<T>(values: Iterable<T>, predicate: PredicateLike<T>, options?: Options): Promise<boolean> {
    return from(values, options).allSatisfy(predicate, options);
  },

  /** Whether no element satisfies `predicate`. */
  async noneSatisfy<T>(values: Iterable<T>, predicate: PredicateLike<T>, options?: Options): Promise<boolean> {
    return from(values, options).noneSatisfy(predicate, options);
  },

  /** The elements under the key that `keyFn` gives for each. */
  async groupBy<T, G>(
    values: Iterable<T>,
    keyFn: Function1<T, G>,
    options?: Options,
  ): Promise<MutableListMultimap<G, T>> {
    return from(values, options).groupBy(keyFn, options);
  },

  /** A bag of the elements' keys. */
  async countBy<T, G>(values: Iterable<T>, keyFn: Function1<T, G>, options?: Options): Promise<MutableBag<G>> {
    return from(values, options).countBy(keyFn, options);
  },

  /** For each key, its elements folded by `fn` into a value from `zero`; in the workers, given `options.merge`. */
  async aggregateBy<T, G, A>(
    values: Iterable<T>,
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    fn: Function2<A, T, A>,
    options?: Options & AggregateOptions<A>,
  ): Promise<MutableMap<G, A>> {
    return from(values, options).aggregateBy(keyFn, zero, fn, options);
  },

  /** The sum of the results of `fn`. */
  async sumOf<T>(values: Iterable<T>, fn: Function1<T, number>, options?: Options): Promise<number> {
    return from(values, options).sumOf(fn, options);
  },

  /** For each key, the sum of `fn` over its elements, compensated for rounding. */
  async sumBy<T, G>(
    values: Iterable<T>,
    keyFn: Function1<T, G>,
    fn: Function1<T, number>,
    options?: Options,
  ): Promise<MutableMap<G, number>> {
    return from(values, options).sumBy(keyFn, fn, options);
  },
};
