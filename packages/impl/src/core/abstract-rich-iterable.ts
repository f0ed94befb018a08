import type {
  ElementOf,
  Function0,
  Function1,
  Function2,
  KeyedTarget,
  Kind,
  Multimap,
  Procedure2,
  Result,
  ResultOf,
  RichOps,
  Target,
} from '@rich-collections/api';
import { Buckets } from '../storage/hash/buckets.js';
import { HashTable } from '../storage/hash/hash-table.js';
import { duplicateKey, putUnique } from '../storage/hash/keys.js';
import { checkBagSize, type Tally } from '../storage/tally/tally.js';
import { ABSENT, type Absent } from '../support/absent.js';
import { withParameter } from '../support/callbacks.js';
import { checkFunction, checkKeyFunction, checkTarget } from '../support/checks.js';
import { KINDS } from '../support/kinds.js';
import { append, checkFits, MAX_TABLE_SIZE } from '../support/limits.js';
import { asResult } from '../support/results.js';
import type { Cursor } from '../traversal/cursor.js';
import { traverseIterable } from '../traversal/iterators.js';
import { forEach, forEachEntry } from '../traversal/visiting.js';
import { AbstractPrimitiveCollects } from './abstract-primitive-collects.js';
import { addToGroups, tallyBy, tallyByEach, totalsBy } from './grouping.js';
import { make, type NewMultimap } from './makers.js';
import { addAllTo, isMapTarget, isMultimapTarget, putAllIn } from './targets.js';

/**
 * Every operation of a rich iterable, each written once over `openCursor` and a few hooks. The operations are spread
 * over a chain of layers, one for each `…Ops` interface; this last one adds grouping.
 */
export abstract class AbstractRichIterable<T, K extends Kind>
  extends AbstractPrimitiveCollects<T, K>
  implements RichOps<T, K>
{
  /** An empty multimap for groups of this collection's own elements or, unless `areOwn`, of other values. */
  protected newGroups<Key, V>(_areOwn: boolean): NewMultimap<Key, V> {
    return make.listMultimap();
  }

  groupBy<G, Own = unknown>(keyFn: Function1<T, G>): Result<K & Own, 'grouped', T, G>;
  groupBy<C, G>(this: C, keyFn: Function1<ElementOf<C>, G>): ResultOf<C, 'grouped', ElementOf<C>, G>;
  groupBy<G, R>(keyFn: Function1<T, G>, target: R & KeyedTarget<G, T>): R;
  groupBy<G>(keyFn: Function1<T, G>, target?: KeyedTarget<G, T>): unknown {
    return this.groupInto(checkKeyFunction(keyFn), undefined, target);
  }

  groupByEach<G, Own = unknown>(keysFn: Function1<T, Iterable<G>>): Result<K & Own, 'grouped', T, G>;
  groupByEach<C, G>(this: C, keysFn: Function1<ElementOf<C>, Iterable<G>>): ResultOf<C, 'grouped', ElementOf<C>, G>;
  groupByEach<G, R>(keysFn: Function1<T, Iterable<G>>, target: R & KeyedTarget<G, T>): R;
  groupByEach<G>(keysFn: Function1<T, Iterable<G>>, target?: KeyedTarget<G, T>): unknown {
    return this.groupInto<G, T>(undefined, undefined, target, checkKeyFunction(keysFn));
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
    return this.groupInto(checkKeyFunction(keyFn), checkFunction(valueFn), target);
  }

  groupByUniqueKey<G, Own = unknown>(keyFn: Function1<T, G>): Result<K & Own, 'map', T, G>;
  groupByUniqueKey<C, G>(this: C, keyFn: Function1<ElementOf<C>, G>): ResultOf<C, 'map', ElementOf<C>, G>;
  groupByUniqueKey<G, R>(keyFn: Function1<T, G>, target: R & KeyedTarget<G, T>): R;
  groupByUniqueKey<G>(keyFn: Function1<T, G>, target?: KeyedTarget<G, T>): unknown {
    checkKeyFunction(keyFn);
    if (target !== undefined) checkTarget(target, 'put');
    checkFits(this.leastDistinct(), MAX_TABLE_SIZE);
    const table = new HashTable<G, T>();
    this.openCursor().run(forEach<T>, (each) => putUnique(table, keyFn(each), each));
    if (target === undefined) return this.builders.map(table);
    const entries = [...table.entries()];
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
    return this.counted(tallyBy<T, G>, checkKeyFunction(keyFn), target);
  }

  countByWith<P, G, Own = unknown>(keyFn: Function2<T, P, G>, parameter: P): Result<K & Own, 'bag', G>;
  countByWith<C, P, G>(this: C, keyFn: Function2<ElementOf<C>, P, G>, parameter: P): ResultOf<C, 'bag', G>;
  countByWith<P, G, R>(keyFn: Function2<T, P, G>, parameter: P, target: R & Target<G>): R;
  countByWith<P, G>(keyFn: Function2<T, P, G>, parameter: P, target?: Target<G>): unknown {
    return this.counted(tallyBy<T, G>, withParameter(checkKeyFunction(keyFn), parameter), target);
  }

  countByEach<G, Own = unknown>(keysFn: Function1<T, Iterable<G>>): Result<K & Own, 'bag', G>;
  countByEach<C, G>(this: C, keysFn: Function1<ElementOf<C>, Iterable<G>>): ResultOf<C, 'bag', G>;
  countByEach<G, R>(keysFn: Function1<T, Iterable<G>>, target: R & Target<G>): R;
  countByEach<G>(keysFn: Function1<T, Iterable<G>>, target?: Target<G>): unknown {
    return this.counted(tallyByEach<T, G>, checkKeyFunction(keysFn), target);
  }

  aggregateBy<G, A, Own = unknown>(
    keyFn: Function1<T, G>,
    zero: Function0<A>,
    fn: Function2<A, T, A>,
  ): Result<K & Own, 'map', A, G> {
    checkKeyFunction(keyFn);
    checkFunction(zero);
    checkFunction(fn);
    const places = new Buckets(new HashTable<G, number>());
    const results: A[] = [];
    this.openCursor().run(forEach<T>, (each) => {
      const key = keyFn(each);
      const place = places.get(key) ?? places.add(key, results.push(zero()) - 1);
      results[place] = fn(results[place], each);
    });
    return asResult(this.builders.map(places.table.withSameKeys(results)));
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
    checkKeyFunction(keyFn);
    checkFunction(fn);
    return asResult(this.builders.map(this.openRuns().run(totalsBy, keyFn, fn)));
  }

  /** Files the elements, or the results of `valueFn`, under the result of `keyFn` or else under each one of `keysFn`. */
  private groupInto<G, V>(
    keyFn: Function1<T, G> | undefined,
    valueFn: Function1<T, V> | undefined,
    target: KeyedTarget<G, V> | undefined,
    keysFn: Function1<T, Iterable<G>> = (each) => [keyFn!(each)],
  ): Multimap<G, V> | KeyedTarget<G, V> {
    if (target !== undefined) checkTarget(target, 'put');
    const { countsRepeats } = KINDS[this.kind];
    // By way of its own groups, a bag costs a multimap one step for each count.
    const isByGroups = target === undefined || (countsRepeats && isMultimapTarget(target));
    if (isByGroups && !countsRepeats) checkFits(this.leastSize());
    const multimap = this.newGroups<G, V>(valueFn === undefined);
    const groups = multimap.groupStore;
    const entries: [G, V][] = [];
    const cursor = isByGroups ? this.openRuns() : this.openCursor();
    if (isByGroups && keyFn !== undefined) cursor.run(addToGroups<T, G, V>, keyFn, valueFn, groups);
    else {
      cursor.run(forEachEntry<T, number>, (each, occurrences) =>
        traverseIterable(keysFn(each), (key) => {
          const value = valueFn === undefined ? (each as T & V) : valueFn(each); // Without it, a value is an element.
          if (isByGroups) groups.add(key, value, occurrences);
          else append(entries, [key, value]);
        }),
      );
    }
    checkBagSize(groups.size);
    return target === undefined ? this.builders.multimap(multimap) : putAllIn(target, isByGroups ? multimap : entries);
  }

  private counted<G, Fn>(
    count: (cursor: Cursor<T>, fn: Fn) => Tally<G>,
    fn: Fn,
    target: Target<G> | undefined,
  ): unknown {
    const tally = this.openRuns().run(count, fn);
    return target === undefined ? this.builders.bag(tally) : addAllTo(checkTarget(target, 'add'), make.bag(tally));
  }
}
