import type {
  ElementOf,
  Function0,
  Function1,
  Function2,
  KeyedTarget,
  Kind,
  MutableMultimap,
  Procedure2,
  Result,
  ResultOf,
  RichOps,
  Target,
} from '@rich-collections/api';
import { HashTable } from '../storage/hash/hash-table.js';
import { duplicateKey } from '../storage/hash/keys.js';
import type { Table } from '../storage/table/table.js';
import { Tally } from '../storage/tally/tally.js';
import { visiting, withParameter } from '../support/callbacks.js';
import { checkFunction, checkTarget } from '../support/checks.js';
import { ABSENT, type Absent } from '../support/iterators.js';
import { KINDS } from '../support/kinds.js';
import { append, checkFits, MAX_TABLE_SIZE } from '../support/limits.js';
import { asResult } from '../support/results.js';
import type { CompensatedSum } from '../support/sums.js';
import { traverseIterable, type Visitor } from '../support/traversal.js';
import { AbstractPrimitiveCollects } from './abstract-primitive-collects.js';
import { Buckets } from './loops/buckets.js';
import { addToGroup, addToGroups, foldByKey, putUnderUniqueKeys, sumByKey } from './loops/grouping.js';
import { make } from './makers.js';
import { addAllTo, isMapTarget, isMultimapTarget, putAllIn } from './targets.js';

/** Given a function that puts a value under a key, gives the visitor that does so for each element. */
export type Grouping<T, Key, V> = (put: (key: Key, value: V) => void) => Visitor<T>;

export type GroupsMaker<Key, V> = (buckets?: Buckets<Key, V[]>) => MutableMultimap<Key, V>;

/**
 * Every operation of a rich iterable, each written once over `runLoop` and a few hooks. The operations are spread
 * over a chain of layers, one for each `…Ops` interface; this last one adds grouping.
 */
export abstract class AbstractRichIterable<T, K extends Kind>
  extends AbstractPrimitiveCollects<T, K>
  implements RichOps<T, K>
{
  /** The multimap for `groupBy`: of the arrays in `buckets`, which it takes over, or else empty. */
  protected newGroups<Key>(buckets?: Buckets<Key, T[]>): MutableMultimap<Key, T> {
    return make.listMultimap(buckets);
  }

  /** The same for `groupByAndCollect`. */
  protected newMappedGroups<Key, V>(buckets?: Buckets<Key, V[]>): MutableMultimap<Key, V> {
    return make.listMultimap(buckets);
  }

  /** What `grouping` makes of the elements, in a multimap from `newGroups`. */
  protected groupsOf<Key, V>(grouping: Grouping<T, Key, V>, newGroups: GroupsMaker<Key, V>): MutableMultimap<Key, V> {
    checkFits(this.leastSize());
    const buckets = new Buckets<Key, V[]>(this.leastSize());
    this.traverse(grouping((key, value) => addToGroup(buckets, key, value)));
    return newGroups(buckets);
  }

  /** A bag in the form of this collection's results, which takes over `tally`. */
  protected bagOf<V>(tally: Tally<V>): unknown {
    return this.isImmutable ? make.immutableBag(tally.counts.seal(), tally.size) : make.bag(tally);
  }

  /** A set in the form of this collection's results, which takes over `table`. */
  protected setOf<V>(table: Table<V, unknown>): unknown {
    return this.isImmutable ? make.immutableSet(table.seal()) : make.set(table);
  }

  /** A map in the form of this collection's results, which takes over `table`. */
  protected mapOf<Key, V>(table: Table<Key, V>): unknown {
    return this.isImmutable ? make.immutableMap(table.seal()) : make.map(table);
  }

  /** `multimap` in the form of this collection's results. */
  protected multimapOf<Key, V>(multimap: MutableMultimap<Key, V>): unknown {
    return this.isImmutable ? multimap.toImmutable() : multimap;
  }

  /** How often `keysFn` gives each key. */
  protected tallyByEach<Key>(keysFn: Function1<T, Iterable<Key>>): Tally<Key> {
    checkFunction(keysFn);
    const tally = new Tally<Key>();
    this.traverseRuns((each, occurrences = 1) =>
      traverseIterable(keysFn(each), (key) => {
        tally.adjust(key, occurrences);
        return false;
      }),
    );
    return tally;
  }

  groupBy<G, Own = unknown>(keyFn: Function1<T, G>): Result<K & Own, 'grouped', T, G>;
  groupBy<C, G>(this: C, keyFn: Function1<ElementOf<C>, G>): ResultOf<C, 'grouped', ElementOf<C>, G>;
  groupBy<G, R>(keyFn: Function1<T, G>, target: R & KeyedTarget<G, T>): R;
  groupBy<G>(keyFn: Function1<T, G>, target?: KeyedTarget<G, T>): unknown {
    checkFunction(keyFn);
    if (this.groupsDirectly(target)) return this.multimapOf(this.newGroups(this.bucketsBy<G, T>(keyFn, undefined)));
    const grouping: Grouping<T, G, T> = (put) => visiting((each) => put(keyFn(each), each));
    return this.group(grouping, (buckets) => this.newGroups(buckets), target);
  }

  groupByEach<G, Own = unknown>(keysFn: Function1<T, Iterable<G>>): Result<K & Own, 'grouped', T, G>;
  groupByEach<C, G>(this: C, keysFn: Function1<ElementOf<C>, Iterable<G>>): ResultOf<C, 'grouped', ElementOf<C>, G>;
  groupByEach<G, R>(keysFn: Function1<T, Iterable<G>>, target: R & KeyedTarget<G, T>): R;
  groupByEach<G>(keysFn: Function1<T, Iterable<G>>, target?: KeyedTarget<G, T>): unknown {
    checkFunction(keysFn);
    const grouping: Grouping<T, G, T> = (put) => (each) =>
      traverseIterable(
        keysFn(each),
        visiting((key) => put(key, each)),
      );
    return this.group(grouping, (buckets) => this.newGroups(buckets), target);
  }

  groupByAndCollect<G, V, Own = unknown>(
    keyFn: Function1<T, G>,
    valueFn: Function1<T, V>,
  ): Result<K & Own, 'regrouped', V, G>;
  groupByAndCollect<C, G, V>(
    this: C,
    keyFn: Function1<ElementOf<C>, G>,
    valueFn: Function1<ElementOf<C>, V>,
  ): ResultOf<C, 'regrouped', V, G>;
  groupByAndCollect<G, V, R>(keyFn: Function1<T, G>, valueFn: Function1<T, V>, target: R & KeyedTarget<G, V>): R;
  groupByAndCollect<G, V>(keyFn: Function1<T, G>, valueFn: Function1<T, V>, target?: KeyedTarget<G, V>): unknown {
    checkFunction(keyFn);
    checkFunction(valueFn);
    if (this.groupsDirectly(target)) return this.multimapOf(this.newMappedGroups(this.bucketsBy(keyFn, valueFn)));
    const grouping: Grouping<T, G, V> = (put) => visiting((each) => put(keyFn(each), valueFn(each)));
    return this.group(grouping, (buckets) => this.newMappedGroups(buckets), target);
  }

  groupByUniqueKey<G, Own = unknown>(keyFn: Function1<T, G>): Result<K & Own, 'map', T, G>;
  groupByUniqueKey<C, G>(this: C, keyFn: Function1<ElementOf<C>, G>): ResultOf<C, 'map', ElementOf<C>, G>;
  groupByUniqueKey<G, R>(keyFn: Function1<T, G>, target: R & KeyedTarget<G, T>): R;
  groupByUniqueKey<G>(keyFn: Function1<T, G>, target?: KeyedTarget<G, T>): unknown {
    checkFunction(keyFn);
    if (target !== undefined) checkTarget(target, 'put');
    checkFits(this.leastDistinct(), MAX_TABLE_SIZE);
    const table = new HashTable<G, T>();
    this.runLoop(putUnderUniqueKeys, keyFn, table, undefined);
    if (target === undefined) return this.mapOf(table);
    const entries = [...table.iterate((key, each): [G, T] => [key, each])];
    if (isMapTarget(target)) {
      // The target may have its own rule for which keys are the same.
      const seen = target.newEmpty();
      for (const [key, each] of entries) {
        if (target.containsKey(key) || seen.containsKey(key)) throw duplicateKey(key);
        seen.put(key, each);
      }
    }
    return putAllIn(target, entries);
  }

  countBy<G, Own = unknown>(keyFn: Function1<T, G>): Result<K & Own, 'bag', G>;
  countBy<C, G>(this: C, keyFn: Function1<ElementOf<C>, G>): ResultOf<C, 'bag', G>;
  countBy<G, R>(keyFn: Function1<T, G>, target: R & Target<G>): R;
  countBy<G>(keyFn: Function1<T, G>, target?: Target<G>): unknown {
    return this.counted(this.tallyBy(checkFunction(keyFn)), target);
  }

  countByWith<P, G, Own = unknown>(keyFn: Function2<T, P, G>, parameter: P): Result<K & Own, 'bag', G>;
  countByWith<C, P, G>(this: C, keyFn: Function2<ElementOf<C>, P, G>, parameter: P): ResultOf<C, 'bag', G>;
  countByWith<P, G, R>(keyFn: Function2<T, P, G>, parameter: P, target: R & Target<G>): R;
  countByWith<P, G>(keyFn: Function2<T, P, G>, parameter: P, target?: Target<G>): unknown {
    return this.counted(this.tallyBy(withParameter(keyFn, parameter)), target);
  }

  countByEach<G, Own = unknown>(keysFn: Function1<T, Iterable<G>>): Result<K & Own, 'bag', G>;
  countByEach<C, G>(this: C, keysFn: Function1<ElementOf<C>, Iterable<G>>): ResultOf<C, 'bag', G>;
  countByEach<G, R>(keysFn: Function1<T, Iterable<G>>, target: R & Target<G>): R;
  countByEach<G>(keysFn: Function1<T, Iterable<G>>, target?: Target<G>): unknown {
    return this.counted(this.tallyByEach(keysFn), target);
  }

  aggregateBy<G, A, Own = unknown>(
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    fn: Function2<A, T, A>,
  ): Result<K & Own, 'map', A, G> {
    checkFunction(keyFn);
    checkFunction(zero);
    checkFunction(fn);
    const buckets = new Buckets<G, { result: A }>(this.leastSize());
    this.runLoop(foldByKey, keyFn, fn, { zero, buckets });
    return asResult(this.mapOf(buckets.finish((bucket) => bucket.result)));
  }

  aggregateInPlaceBy<G, A, Own = unknown>(
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    mutate: Procedure2<A, T>,
  ): Result<K & Own, 'map', A, G> {
    checkFunction(mutate);
    return this.aggregateBy<G, A, Own>(keyFn, zero, (value, each) => {
      mutate(value, each);
      return value;
    });
  }

  reduceBy<G, Own = unknown>(keyFn: Function1<T, G>, fn: Function2<T, T, T>): Result<K & Own, 'map', T, G> {
    checkFunction(fn);
    const step = (sofar: T | Absent, each: T): T => (sofar === ABSENT ? each : fn(sofar, each));
    return asResult(this.aggregateBy<G, T | Absent>(keyFn, () => ABSENT, step));
  }

  sumBy<G, Own = unknown>(keyFn: Function1<T, G>, fn: Function1<T, number>): Result<K & Own, 'map', number, G> {
    checkFunction(keyFn);
    checkFunction(fn);
    const sums = new Buckets<G, CompensatedSum>(this.leastSize());
    this.runLoopOnRuns(sumByKey, keyFn, fn, sums);
    return asResult(this.mapOf(sums.finish((sum) => sum.value)));
  }

  /** Whether the groups can be gathered as arrays of single elements, and be the result. */
  private groupsDirectly(target: object | undefined): boolean {
    return target === undefined && !KINDS[this.kind].countsRepeats;
  }

  /** Without a `valueFn`, the values are the elements. */
  private bucketsBy<G, V>(keyFn: Function1<T, G>, valueFn: Function1<T, V> | undefined): Buckets<G, V[]> {
    checkFits(this.leastSize());
    const buckets = new Buckets<G, V[]>(this.leastSize());
    this.runLoop(addToGroups, keyFn, valueFn, buckets);
    return buckets;
  }

  private group<G, V>(grouping: Grouping<T, G, V>, newGroups: GroupsMaker<G, V>, target?: KeyedTarget<G, V>): unknown {
    if (target === undefined) return this.multimapOf(this.groupsOf(grouping, newGroups));
    checkTarget(target, 'put');
    if (KINDS[this.kind].countsRepeats && isMultimapTarget(target)) {
      // By way of its own groups, a bag costs one step for each count.
      target.putAllPairs(this.groupsOf(grouping, newGroups));
      return target;
    }
    const entries: [G, V][] = [];
    this.traverse(grouping((key, value) => append(entries, [key, value])));
    return putAllIn(target, entries);
  }

  private counted<G>(tally: Tally<G>, target: Target<G> | undefined): unknown {
    return target === undefined ? this.bagOf(tally) : addAllTo(checkTarget(target, 'add'), make.bag(tally));
  }
}
