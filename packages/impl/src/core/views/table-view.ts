import type { LazyIterable } from '@rich-collections/api';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { identity } from '../../support/callbacks.js';
import { projectedCursor } from '../../traversal/cursors.js';
import { make } from '../makers.js';

/** A live, lazy view of the result of `project` for each entry of `table`. */
export function tableView<K, V, R>(table: ReadableTable<K, V>, project: (key: K, value: V) => R): LazyIterable<R> {
  return make.lazy({
    openCursor: () => projectedCursor(table.cursor('entries'), project),
    getLast: () => table.last(project),
    toArray: () => table.arrayOf(project),
  });
}

/** A live, lazy view of the keys of `table`. */
export function keysView<K>(table: ReadableTable<K, unknown>): LazyIterable<K> {
  return make.lazy({
    openCursor: () => table.cursor('keys'),
    getFirst: () => table.first(),
    getLast: () => table.last(identity),
    toArray: () => table.keyArray(),
  });
}
