import type { LazyIterable } from '@rich-collections/api';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { orUndefined } from '../../support/iterators.js';
import { loopingSource } from '../../support/traversal.js';
import { make } from '../makers.js';

/** A live, lazy view of the result of `project` for each entry of `table`. */
export function tableView<K, V, R>(table: ReadableTable<K, V>, project: (key: K, value: V) => R): LazyIterable<R> {
  return make.lazy({
    traverse: (visit) => table.traverse((key, value) => visit(project(key, value))),
    last: () => table.last(project),
    [Symbol.iterator]: () => table.iterate(project),
  });
}

/** A live, lazy view of the keys of `table`. */
export function keysView<K>(table: ReadableTable<K, unknown>): LazyIterable<K> {
  const keys = loopingSource<K>(
    (loop, a, b, c) => table.runLoopOnKeys(loop, a, b, c),
    () => table.iterateKeys(),
  );
  keys.first = (): K | undefined => orUndefined(table.firstKey());
  keys.last = (): K | undefined => table.last((key) => key);
  keys.toArray = (): K[] => table.keyArray();
  return make.lazy(keys);
}
