import { HashTable } from '../storage/hash/hash-table.js';
import type { Table } from '../storage/table/table.js';

/** Past this many keys, a second index costs more than it saves. */
const MOST_NAMES = 2048;

/** A mutable accumulator for each key, made on first use, so that grouping costs one look-up for each element. */
export class Buckets<Key, Bucket extends object> {
  private readonly table: HashTable<Key, Bucket> = new HashTable();
  /** The buckets of string keys once more: engines find a property about twice as fast as a Map's key. */
  private byName: Record<string, Bucket | undefined> | undefined = Object.create(null);

  constructor(private readonly create: () => Bucket) {}

  of(key: Key): Bucket {
    const { byName } = this;
    return (typeof key === 'string' && byName !== undefined ? byName[key] : this.table.get(key)) ?? this.open(key);
  }

  /** Each key with the result of its bucket, in the order in which the keys came. */
  finish<R>(result: (bucket: Bucket) => R): Table<Key, R> {
    return this.table.mapValues((_, bucket) => result(bucket));
  }

  private open(key: Key): Bucket {
    const bucket = this.create();
    this.table.put(key, bucket);
    if (this.table.size > MOST_NAMES) this.byName = undefined;
    if (typeof key === 'string' && this.byName !== undefined) this.byName[key] = bucket;
    return bucket;
  }
}
