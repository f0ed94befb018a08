import { HashTable } from '../storage/table/hash-table.js';
import type { Table } from '../storage/table/table.js';

/** A mutable accumulator for each key, made on first use, so that grouping costs one look-up for each element. */
export class Buckets<Key, Bucket extends object> {
  private readonly table: HashTable<Key, Bucket> = new HashTable();

  constructor(private readonly create: () => Bucket) {}

  of(key: Key): Bucket {
    let bucket = this.table.get(key);
    if (bucket === undefined) this.table.put(key, (bucket = this.create()));
    return bucket;
  }

  /** Each key with the result of its bucket, in the order in which the keys came. */
  finish<R>(result: (bucket: Bucket) => R): Table<Key, R> {
    return this.table.mapValues((_, bucket) => result(bucket));
  }
}
