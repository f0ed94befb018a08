import type {
  AggregateOptions,
  BooleanFunction,
  Comparator,
  Function0,
  Function1,
  Function2,
  MutableBag,
  MutableList,
  MutableListMultimap,
  MutableMap,
  MutableSet,
  MutableSortedSet,
  ParallelIterable,
  ParallelOptions as Options,
  Predicate2Like,
  PredicateLike,
  Procedure,
  Procedure2,
  Truthy,
  TypeGuard,
} from '@rich-collections/api';
import { addExactly, CompensatedSum } from '../../arithmetic/sums.js';
import { Maps } from '../../collections/map/maps.js';
import { Sets } from '../../collections/set/sets.js';
import { make } from '../../core/makers.js';
import { withParameter } from '../../support/callbacks.js';
import { checkFunction } from '../../support/checks.js';
import type { StageName } from '../protocol/messages.js';
import { Job, type JobHost, type Stage } from './job.js';
import { eachEntry, eachValue, firstOutput, fold, reducer, type Run } from './terminals.js';
import * as terminals from './terminals.js';

/** What all steps of a chain share. */
export interface Origin {
  readonly host: JobHost;
  readonly source: Iterable<unknown>;
  readonly batchSize: number | undefined;
}

/** The last step of a chain, which shares the steps before it. */
interface Link {
  readonly step: Stage | 'asUnique';
  readonly previous: Link | undefined;
}

function segmentsOf(last: Link | undefined): Stage[][] {
  const segments: Stage[][] = [[]];
  for (let link = last; link !== undefined; link = link.previous) {
    if (link.step === 'asUnique') segments.push([]);
    else segments[segments.length - 1].push(link.step);
  }
  return segments.reverse().map((stages) => stages.reverse());
}

/** Sorts out the arguments of a call whose comparator may be left out before its options. */
function withComparator<T>(
  first: Comparator<T> | Options | undefined,
  second: Options | undefined,
): [Comparator<T> | undefined, Options | undefined] {
  return typeof first === 'object' && first !== null ? [undefined, first] : [first, second];
}

/** The parallel iterable. Its terminal calls are async, so that a bad argument rejects like any other failure. */
export class ParallelChain<T> implements ParallelIterable<T> {
  readonly #origin: Origin;
  readonly #last: Link | undefined;

  constructor(origin: Origin, last?: Link) {
    this.#origin = origin;
    this.#last = last;
  }

  get [Symbol.toStringTag](): string {
    return 'ParallelIterable';
  }

  select<S extends T>(guard: TypeGuard<T, S>): ParallelChain<S>;
  select<Own = unknown>(predicate: BooleanFunction): ParallelChain<Truthy<T & NoInfer<Own>>>;
  select(predicate: PredicateLike<T>): ParallelChain<T>;
  select(predicate: PredicateLike<T>): ParallelChain<T> {
    return this.#then('select', predicate);
  }

  selectWith<P>(predicate: Predicate2Like<T, P>, parameter: P): ParallelChain<T> {
    return this.#then('selectWith', predicate, parameter);
  }

  reject<S extends T>(guard: TypeGuard<T, S>): ParallelChain<Exclude<T, S>>;
  reject(predicate: PredicateLike<T>): ParallelChain<T>;
  reject(predicate: PredicateLike<T>): ParallelChain<T> {
    return this.#then('reject', predicate);
  }

  rejectWith<P>(predicate: Predicate2Like<T, P>, parameter: P): ParallelChain<T> {
    return this.#then('rejectWith', predicate, parameter);
  }

  collect<V>(fn: Function1<T, V>): ParallelChain<V> {
    return this.#then('collect', fn);
  }

  collectWith<P, V>(fn: Function2<T, P, V>, parameter: P): ParallelChain<V> {
    return this.#then('collectWith', fn, parameter);
  }

  collectIf<S extends T, V>(guard: TypeGuard<T, S>, fn: Function1<S, V>): ParallelChain<V>;
  collectIf<V, Own = unknown>(predicate: BooleanFunction, fn: Function1<Truthy<T & NoInfer<Own>>, V>): ParallelChain<V>;
  collectIf<V>(predicate: PredicateLike<T>, fn: Function1<T, V>): ParallelChain<V>;
  collectIf<V>(predicate: PredicateLike<T>, fn: Function1<T, V>): ParallelChain<V> {
    return this.#then('collectIf', predicate, checkFunction(fn));
  }

  flatCollect<V>(fn: Function1<T, Iterable<V>>): ParallelChain<V> {
    return this.#then('flatCollect', fn);
  }

  flatCollectWith<P, V>(fn: Function2<T, P, Iterable<V>>, parameter: P): ParallelChain<V> {
    return this.#then('flatCollectWith', fn, parameter);
  }

  asUnique(): ParallelChain<T> {
    return new ParallelChain(this.#origin, { step: 'asUnique', previous: this.#last });
  }

  toArray(options?: Options): Promise<T[]> {
    return this.#run(options, terminals.toArray<T>);
  }

  async toList(options?: Options): Promise<MutableList<T>> {
    return make.list(await this.toArray(options));
  }

  async toSet(options?: Options): Promise<MutableSet<T>> {
    const set = Sets.mutable.empty<T>();
    await this.#run(options, (run) => eachEntry<T, number>(run, reducer('tallies'), (each) => set.add(each)));
    return set;
  }

  toBag(options?: Options): Promise<MutableBag<T>> {
    return this.#run(options, (run) => terminals.countBy<T, T>(run, undefined));
  }

  async toSortedList(first?: Comparator<T> | Options, second?: Options): Promise<MutableList<T>> {
    const [comparator, options] = withComparator(first, second);
    return make.list(await this.#run(options, (run) => terminals.sorted(run, comparator)));
  }

  async toSortedListBy(fn: Function1<T, unknown>, options?: Options): Promise<MutableList<T>> {
    return make.list(await this.#run(options, (run) => terminals.sortedBy(run, fn)));
  }

  toSortedSet(first?: Comparator<T> | Options, second?: Options): Promise<MutableSortedSet<T>> {
    const [comparator, options] = withComparator(first, second);
    return this.#run(options, (run) => terminals.toSortedSet(run, comparator));
  }

  async toMap<K, V>(keyFn: Function1<T, K>, valueFn: Function1<T, V>, options?: Options): Promise<MutableMap<K, V>> {
    const entries = reducer('entries', checkFunction(keyFn), checkFunction(valueFn));
    const map = Maps.mutable.empty<K, V>();
    await this.#run(options, (run) => eachEntry<K, V>(run, entries, (key, value) => map.put(key, value)));
    return map;
  }

  async makeString(...args: (string | Options | undefined)[]): Promise<string> {
    const last = args.at(-1);
    const options = typeof last === 'object' && last !== null ? last : undefined;
    const layout = options === undefined ? args : args.slice(0, -1);
    const join = (list: MutableList<T>): string => Reflect.apply(list.makeString, list, layout);
    join(make.list([])); // Refuses a bad separator before any work is done.
    return join(await this.toList(options));
  }

  async forEach(procedure: Procedure<T>, options?: Options): Promise<void> {
    checkFunction(procedure);
    return this.#run(options, (run) =>
      eachValue<T>(run, reducer('elements'), (each) => {
        run.job.checkRunning();
        procedure(each);
      }),
    );
  }

  async forEachWith<P>(procedure: Procedure2<T, P>, parameter: P, options?: Options): Promise<void> {
    return this.forEach(withParameter(procedure, parameter), options);
  }

  groupBy<G>(keyFn: Function1<T, G>, options?: Options): Promise<MutableListMultimap<G, T>> {
    return this.#run(options, (run) => terminals.groupBy<T, G>(run, reducer('keyed', checkFunction(keyFn))));
  }

  groupByEach<G>(keysFn: Function1<T, Iterable<G>>, options?: Options): Promise<MutableListMultimap<G, T>> {
    return this.#run(options, (run) => terminals.groupBy<T, G>(run, reducer('keyedByEach', checkFunction(keysFn))));
  }

  groupByUniqueKey<G>(keyFn: Function1<T, G>, options?: Options): Promise<MutableMap<G, T>> {
    return this.#run(options, (run) => terminals.groupByUniqueKey(run, keyFn));
  }

  countBy<G>(keyFn: Function1<T, G>, options?: Options): Promise<MutableBag<G>> {
    return this.#run(options, (run) => terminals.countBy(run, checkFunction(keyFn)));
  }

  aggregateBy<G, A>(
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    fn: Function2<A, T, A>,
    options?: AggregateOptions<A>,
  ): Promise<MutableMap<G, A>> {
    return this.#run(options, (run) => {
      for (const callback of [keyFn, zero, fn]) checkFunction(callback);
      return options?.merge === undefined
        ? terminals.foldByKey(run, reducer('keyed', keyFn), zero, fn)
        : terminals.mergeByKey(run, reducer('partials', keyFn, zero, fn), options.merge);
    });
  }

  sumBy<G>(keyFn: Function1<T, G>, fn: Function1<T, number>, options?: Options): Promise<MutableMap<G, number>> {
    return this.#run(options, (run) => terminals.sumBy(run, keyFn, fn));
  }

  async count(predicate: PredicateLike<T>, options?: Options): Promise<number> {
    return this.select(predicate).#size(options);
  }

  async countWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: Options): Promise<number> {
    return this.selectWith(predicate, parameter).#size(options);
  }

  detect<S extends T>(guard: TypeGuard<T, S>, options?: Options): Promise<S | undefined>;
  detect<Own = unknown>(predicate: BooleanFunction, options?: Options): Promise<Truthy<T & NoInfer<Own>> | undefined>;
  detect(predicate: PredicateLike<T>, options?: Options): Promise<T | undefined>;
  async detect(predicate: PredicateLike<T>, options?: Options): Promise<T | undefined> {
    return this.select(predicate).#first(options);
  }

  async detectWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: Options): Promise<T | undefined> {
    return this.selectWith(predicate, parameter).#first(options);
  }

  detectIfNone<S extends T, D = S>(
    guard: TypeGuard<T, S>,
    ifNone: Function0<D>,
    options?: Options,
  ): Promise<S | Awaited<D>>;
  detectIfNone<D, Own = unknown>(
    predicate: BooleanFunction,
    ifNone: Function0<D>,
    options?: Options,
  ): Promise<Truthy<T & NoInfer<Own>> | Awaited<D>>;
  detectIfNone<D = T>(predicate: PredicateLike<T>, ifNone: Function0<D>, options?: Options): Promise<T | Awaited<D>>;
  async detectIfNone<D>(predicate: PredicateLike<T>, ifNone: Function0<D>, options?: Options): Promise<T | D> {
    const selected = this.select(predicate);
    terminals.checkCallableHere(ifNone, 'The ifNone of detectIfNone');
    const found = await selected.#run(options, (run) => firstOutput<T>(run, reducer('first')));
    return found.length > 0 ? terminals.checkNotThenable(found[0]) : ifNone();
  }

  async anySatisfy(predicate: PredicateLike<T>, options?: Options): Promise<boolean> {
    return !(await this.noneSatisfy(predicate, options));
  }

  async anySatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: Options): Promise<boolean> {
    return !(await this.noneSatisfyWith(predicate, parameter, options));
  }

  async allSatisfy(predicate: PredicateLike<T>, options?: Options): Promise<boolean> {
    return this.reject(predicate).#isEmpty(options);
  }

  async allSatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: Options): Promise<boolean> {
    return this.rejectWith(predicate, parameter).#isEmpty(options);
  }

  async noneSatisfy(predicate: PredicateLike<T>, options?: Options): Promise<boolean> {
    return this.select(predicate).#isEmpty(options);
  }

  async noneSatisfyWith<P>(predicate: Predicate2Like<T, P>, parameter: P, options?: Options): Promise<boolean> {
    return this.selectWith(predicate, parameter).#isEmpty(options);
  }

  async sumOf(fn: Function1<T, number>, options?: Options): Promise<number> {
    return this.collect(fn).#run(options, (run) => fold(run, reducer('terms', 'a number'), 0, add));
  }

  async sumOfInt(fn: Function1<T, number>, options?: Options): Promise<number> {
    return this.collect(fn).#run(options, (run) => fold(run, reducer('terms', 'a safe integer'), 0, addExactly));
  }

  sumOfLong(fn: Function1<T, bigint>, options?: Options): Promise<bigint> {
    return this.#run(options, (run) => fold(run, reducer('total', checkFunction(fn)), 0n, (a, b: bigint) => a + b));
  }

  async sumOfDouble(fn: Function1<T, number>, options?: Options): Promise<number> {
    const sum = new CompensatedSum();
    await this.collect(fn).#run(options, (run) =>
      eachValue<number>(run, reducer('terms', 'a number'), (term) => sum.add(term)),
    );
    return sum.value;
  }

  min(first?: Comparator<T> | Options, second?: Options): Promise<T> {
    const [comparator, options] = withComparator(first, second);
    return this.#run(options, (run) => terminals.extreme(run, 'min', undefined, comparator));
  }

  max(first?: Comparator<T> | Options, second?: Options): Promise<T> {
    const [comparator, options] = withComparator(first, second);
    return this.#run(options, (run) => terminals.extreme(run, 'max', undefined, comparator));
  }

  minBy(fn: Function1<T, unknown>, options?: Options): Promise<T> {
    return this.#run(options, (run) => terminals.extreme(run, 'minBy', checkFunction(fn), undefined));
  }

  maxBy(fn: Function1<T, unknown>, options?: Options): Promise<T> {
    return this.#run(options, (run) => terminals.extreme(run, 'maxBy', checkFunction(fn), undefined));
  }

  #then<V>(name: StageName, callback: (...args: never) => unknown, ...rest: unknown[]): ParallelChain<V> {
    const step = { name, args: [checkFunction(callback), ...rest] };
    return new ParallelChain(this.#origin, { step, previous: this.#last });
  }

  #run<R>(options: Options | undefined, work: (run: Run) => Promise<R>): Promise<R> {
    const { host, source, batchSize } = this.#origin;
    return Job.run(host, options, (job) =>
      work({ job, pipeline: { source, batchSize, segments: segmentsOf(this.#last) } }),
    );
  }

  #size(options: Options | undefined): Promise<number> {
    return this.#run(options, (run) => fold(run, reducer('size'), 0, add));
  }

  async #first(options: Options | undefined): Promise<T | undefined> {
    const [first] = await this.#run(options, (run) => firstOutput<T>(run, reducer('first')));
    return terminals.checkNotThenable(first);
  }

  async #isEmpty(options: Options | undefined): Promise<boolean> {
    return (await this.#run(options, (run) => firstOutput(run, reducer('any')))).length === 0;
  }
}

function add(a: number, b: number): number {
  return a + b;
}
