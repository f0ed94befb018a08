import type {
  Function0,
  Function1,
  Function2,
  KeyedTarget,
  Kind,
  MutableMultimap,
  Procedure2,
  Result,
  RichOps,
  Target,
} from '@rich-collections/api';
import { HashTable } from '../storage/hash/hash-table.js';
import { duplicateKey, putUnique } from '../storage/hash/keys.js';
import type { Table } from '../storage/table/table.js';
import { Tally } from '../storage/tally/tally.js';
import { OwnedArray } from '../support/bulk-arguments.js';
import { identity, withParameter } from '../support/callbacks.js';
import { checkFunction, checkTarget } from '../support/checks.js';
import { ABSENT, type Absent } from '../support/iterators.js';
import { KINDS } from '../support/kinds.js';
import { append, checkFits, MAX_TABLE_SIZE } from '../support/limits.js';
import { asResult } from '../support/results.js';
import { CompensatedSum } from '../support/sums.js';
import { traverseIterable, type RunVisitor } from '../support/traversal.js';
import { AbstractPrimitiveCollects } from './abstract-primitive-collects.js';
import { Buckets } from './buckets.js';
import { make } from './makers.js';
import { addAllTo, isMapTarget, isMultimapTarget, putAllIn } from './targets.js';

/** Given how to file a value under a key, gives the visitor that files each element. */
export type Grouping<T, Key, V> = (file: (key: Key, value: V) => false) => RunVisitor<T>;

/**
 * Every operation of a rich iterable, each written once over `traverse` and a few hooks. The operations are spread
 * over a chain of layers, one for each `…Ops` interface; this last one adds grouping.
 */
export abstract class AbstractRichIterable<T, K extends Kind>
  extends AbstractPrimitiveCollects<T, K>
  implements RichOps<T, K>
{
  /** An empty multimap for `groupBy`. */
  protected newGroups<Key>(): MutableMultimap<Key, T> {
    return make.listMultimap();
  }

  /** An empty multimap for `groupByAndCollect`. */
  protected newMappedGroups<Key, V>(): MutableMultimap<Key, V> {
    return make.listMultimap();
  }

  /** Files the elements in the empty multimap `groups`. */
  protected fillGroups<Key, V>(groups: MutableMultimap<Key, V>, grouping: Grouping<T, Key, V>): void {
    checkFits(this.leastSize());
    const buckets = new Buckets<Key, V[]>(() => []);
    this.traverse(grouping((key, value) => append(buckets.of(key), value)));
    buckets.finish(identity).traverse((key, values) => {
      groups.putAll(key, new OwnedArray(values));
      return false;
    });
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

  groupBy<G, Own extends Kind = K>(keyFn: Function1<T, G>): Result<Own, 'grouped', T, G>;
  groupBy<G, R>(keyFn: Function1<T, G>, target: R & KeyedTarget<G, T>): R;
  groupBy<G>(keyFn: Function1<T, G>, target?: KeyedTarget<G, T>): unknown {
    checkFunction(keyFn);
    return this.group(this.newGroups<G>(), (file) => (each) => file(keyFn(each), each), target);
  }

  groupByEach<G, Own extends Kind = K>(keysFn: Function1<T, Iterable<G>>): Result<Own, 'grouped', T, G>;
  groupByEach<G, R>(keysFn: Function1<T, Iterable<G>>, target: R & KeyedTarget<G, T>): R;
  groupByEach<G>(keysFn: Function1<T, Iterable<G>>, target?: KeyedTarget<G, T>): unknown {
    checkFunction(keysFn);
    const grouping: Grouping<T, G, T> = (file) => (each) => traverseIterable(keysFn(each), (key) => file(key, each));
    return this.group(this.newGroups<G>(), grouping, target);
  }

  groupByAndCollect<G, V, Own extends Kind = K>(
    keyFn: Function1<T, G>,
    valueFn: Function1<T, V>,
  ): Result<Own, 'regrouped', V, G>;
  groupByAndCollect<G, V, R>(keyFn: Function1<T, G>, valueFn: Function1<T, V>, target: R & KeyedTarget<G, V>): R;
  groupByAndCollect<G, V>(keyFn: Function1<T, G>, valueFn: Function1<T, V>, target?: KeyedTarget<G, V>): unknown {
    checkFunction(keyFn);
    checkFunction(valueFn);
    return this.group(this.newMappedGroups<G, V>(), (file) => (each) => file(keyFn(each), valueFn(each)), target);
  }

  groupByUniqueKey<G, Own extends Kind = K>(keyFn: Function1<T, G>): Result<Own, 'map', T, G>;
  groupByUniqueKey<G, R>(keyFn: Function1<T, G>, target: R & KeyedTarget<G, T>): R;
  groupByUniqueKey<G>(keyFn: Function1<T, G>, target?: KeyedTarget<G, T>): unknown {
    checkFunction(keyFn);
    if (target !== undefined) checkTarget(target, 'put');
    checkFits(this.leastDistinct(), MAX_TABLE_SIZE);
    const table = new HashTable<G, T>();
    this.traverse((each) => putUnique(table, keyFn(each), each));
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

  countBy<G, Own extends Kind = K>(keyFn: Function1<T, G>): Result<Own, 'bag', G>;
  countBy<G, R>(keyFn: Function1<T, G>, target: R & Target<G>): R;
  countBy<G>(keyFn: Function1<T, G>, target?: Target<G>): unknown {
    return this.counted(this.tallyBy(keyFn), target);
  }

  countByWith<P, G, Own extends Kind = K>(keyFn: Function2<T, P, G>, parameter: P): Result<Own, 'bag', G>;
  countByWith<P, G, R>(keyFn: Function2<T, P, G>, parameter: P, target: R & Target<G>): R;
  countByWith<P, G>(keyFn: Function2<T, P, G>, parameter: P, target?: Target<G>): unknown {
    return this.counted(this.tallyBy(withParameter(keyFn, parameter)), target);
  }

  countByEach<G, Own extends Kind = K>(keysFn: Function1<T, Iterable<G>>): Result<Own, 'bag', G>;
  countByEach<G, R>(keysFn: Function1<T, Iterable<G>>, target: R & Target<G>): R;
  countByEach<G>(keysFn: Function1<T, Iterable<G>>, target?: Target<G>): unknown {
    return this.counted(this.tallyByEach(keysFn), target);
  }

  aggregateBy<G, A, Own extends Kind = K>(
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    fn: Function2<A, T, A>,
  ): Result<Own, 'map', A, G> {
    checkFunction(keyFn);
    checkFunction(zero);
    checkFunction(fn);
    const buckets = new Buckets<G, { value: A }>(() => ({ value: zero() }));
    this.traverse((each) => {
      const bucket = buckets.of(keyFn(each));
      bucket.value = fn(bucket.value, each);
      return false;
    });
    return asResult(this.mapOf(buckets.finish((bucket) => bucket.value)));
  }

  aggregateInPlaceBy<G, A, Own extends Kind = K>(
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    mutate: Procedure2<A, T>,
  ): Result<Own, 'map', A, G> {
    checkFunction(mutate);
    return this.aggregateBy<G, A, Own>(keyFn, zero, (value, each) => {
      mutate(value, each);
      return value;
    });
  }

  reduceBy<G, Own extends Kind = K>(keyFn: Function1<T, G>, fn: Function2<T, T, T>): Result<Own, 'map', T, G> {
    checkFunction(fn);
    const step = (sofar: T | Absent, each: T): T => (sofar === ABSENT ? each : fn(sofar, each));
    return asResult(this.aggregateBy<G, T | Absent>(keyFn, () => ABSENT, step));
  }

  sumBy<G, Own extends Kind = K>(keyFn: Function1<T, G>, fn: Function1<T, number>): Result<Own, 'map', number, G> {
    checkFunction(keyFn);
    checkFunction(fn);
    const sums = new Buckets<G, CompensatedSum>(() => new CompensatedSum());
    this.traverseRuns((each, occurrences) => {
      sums.of(keyFn(each)).add(fn(each), occurrences);
      return false;
    });
    return asResult(this.mapOf(sums.finish((sum) => sum.value)));
  }

  private group<G, V>(groups: MutableMultimap<G, V>, grouping: Grouping<T, G, V>, target?: KeyedTarget<G, V>): unknown {
    if (target === undefined) {
      this.fillGroups(groups, grouping);
      return this.multimapOf(groups);
    }
    checkTarget(target, 'put');
    if (KINDS[this.kind].countsRepeats && isMultimapTarget(target)) {
      // By way of its own groups, a bag costs one step for each count.
      this.fillGroups(groups, grouping);
      target.putAllPairs(groups);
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
