import type { OrderedIterable, RichIterable } from '@rich-collections/api';
import { Bags, Lists, Maps, Sets, SortedBags, SortedMaps, SortedSets, Stacks, Tuples } from '@rich-collections/impl';
import * as es from 'es-toolkit';
import * as Im from 'immutable';
import _ from 'lodash';
import { resolve } from 'node:path';
import { dataOfSize, type Data } from '../sweep/data.js';
import { families, loadSubjects } from '../sweep/subjects.js';
import { SMALL, type Subject } from '../sweep/table.js';
import { BTree } from './btree.js';
import { ifNameIsMissing, MEASURED_CHECKOUT } from './options.js';
import type { Contender } from './row.js';
import { SAMPLES, type Sample } from './samples.js';

/** V8 starts to record a function's types after it has run about eight times. */
const TABLE_ROUNDS = 12;
const SAMPLE_SIZE = 12;

function useOurs({ elements, predicate, measure, key }: Sample): void {
  const order = (a: unknown, b: unknown): number => measure(a) - measure(b);
  const entries = elements.map((each) => [each, each] as const);
  for (const form of ['mutable', 'immutable'] as const) {
    const ordered: OrderedIterable<unknown>[] = [
      Lists[form].withAll(elements),
      Sets[form].withAll(elements),
      Bags[form].withAll(elements),
      Stacks[form].withAll(elements),
      SortedSets[form].withAll(elements, order),
      SortedBags[form].withAll(elements, order),
      Lists[form].withAll(elements).asLazy(),
    ];
    const maps = [Maps[form].withAll(entries), SortedMaps[form].withAll(entries, order)];
    for (const map of maps) map.collectValues(measure).selectKeysValues(predicate).get(elements[1]);
    for (const each of ordered) each.takeWhile(predicate).distinct().collectWithIndex(measure).toArray();
    for (const each of [...ordered, ...maps] as RichIterable<unknown>[]) {
      each.select(predicate).collect(measure).injectInto(0, Math.max);
      each.reject(predicate).forEach(measure);
      each.partition(predicate);
      each.count(predicate);
      each.detect(predicate);
      each.anySatisfy(predicate);
      each.allSatisfy(predicate);
      each.contains(elements[1]);
      each.sumOf(measure);
      each.minBy(measure);
      each.groupBy(key);
      each.countBy(key);
      each.sumBy(key, measure);
      each.toMap(key, measure);
      each.toSortedListBy(measure);
      each.toSortedList(order);
      Array.from(each.zip(elements));
      Array.from(each);
    }
  }
  Sets.immutable.empty().newWith(elements[0]).newWith(Tuples.pair(elements[1], 1)).union(elements);
  Maps.immutable.empty().newWithKeyValue(elements[0], 0).newWithAllKeyValues(entries).newWithoutKey(elements[1]);
  Lists.immutable.empty().newWith(elements[0]).newWithAll(elements).newWithAtIndex(1, elements[0]);
}

function useImmutableJs({ elements, predicate, measure, key }: Sample): void {
  const entries = elements.map((each): [unknown, unknown] => [each, each]);
  const kinds = [Im.List(elements), Im.Set(elements), Im.Stack(elements), Im.Seq(elements), Im.Map(entries)];
  for (const each of kinds as Im.Collection<unknown, unknown>[]) {
    each.filter(predicate).map(measure).reduce(_.add, 0);
    each.filterNot(predicate).forEach(measure);
    each.partition(predicate);
    each.count(predicate);
    each.find(predicate);
    each.some(predicate);
    each.every(predicate);
    each.includes(elements[1]);
    each.minBy(measure);
    each.groupBy(key);
    each.countBy(key);
    each.sortBy(measure).toArray();
    Array.from(each);
  }
}

function useOtherPeers({ elements, predicate, measure, key }: Sample): void {
  for (const by of [_.filter, _.reject, _.find, _.some, _.every, _.partition, _.takeWhile, _.dropWhile]) {
    Reflect.apply(by, _, [elements, predicate]);
  }
  for (const by of [es.partition, es.takeWhile, es.dropWhile]) by(elements, predicate);
  for (const by of [_.map, _.forEach, _.sumBy, _.minBy, _.maxBy, _.sortBy, es.sumBy, es.minBy, es.maxBy]) {
    Reflect.apply(by, _, [elements, measure]);
  }
  for (const by of [_.groupBy, _.countBy, _.keyBy, _.uniqBy, es.groupBy, es.countBy, es.keyBy, es.uniqBy]) {
    Reflect.apply(by, _, [elements, key]);
  }
  for (const use of [_.zip, _.difference, es.zip, es.difference]) Reflect.apply(use, _, [elements, elements]);
  const tree = new BTree<unknown, unknown>(undefined, (a, b) => measure(a) - measure(b));
  for (const each of elements) tree.set(each, each);
  tree.filter(predicate).mapValues(measure).get(elements[1]);
  tree.forEach(measure);
}

/** An earlier release, measured with `--library`, lacks the operations that came after it. Those are left out. */
function contendersOf(subject: Subject, data: Data): Contender[] {
  const unlessMissing = <R>(run: () => R[]): R[] => {
    try {
      return run();
    } catch (error) {
      if (resolve(MEASURED_CHECKOUT) === resolve('../..')) throw error;
      return [];
    }
  };
  const tried = (contender: Contender): Contender[] => {
    contender();
    return [contender];
  };
  return unlessMissing(() => Object.values(subject.table(data)))
    .flatMap((operation) => Object.values(operation))
    .flatMap((contender) => unlessMissing(() => tried(contender)));
}

/**
 * Uses every library as an application would, so that the call sites inside it have seen many kinds of collection,
 * element and callback. It runs the common operations with each sample, and then every table of the sweep.
 */
export async function warmUpLibraries(): Promise<void> {
  for (const sample of [...SAMPLES, ...SAMPLES]) {
    const small = { ...sample, elements: sample.elements.slice(0, SAMPLE_SIZE) };
    for (const use of [useOurs, useImmutableJs, useOtherPeers]) use(small);
  }
  const data = dataOfSize(SMALL);
  for (const family of families()) {
    for (const subject of await loadSubjects(family).catch(ifNameIsMissing([]))) {
      const contenders = contendersOf(subject, data);
      for (let round = 0; round < TABLE_ROUNDS; round++) contenders.forEach((contender) => contender());
    }
  }
}
