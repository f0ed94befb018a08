import { HashTable } from '../../storage/hash/hash-table.js';

/** For this many look-ups the table's own search is quicker than setting up another. */
const LOOK_UPS_WITHOUT_SHORTCUTS = 16;

/** An object with more properties than this finds them no faster than a Map does. */
const MOST_NAMES = 2048;

function isArrayIndex(key: unknown): key is number {
  return typeof key === 'number' && (key & 0x3fffffff) === key;
}

/**
 * A mutable accumulator for each key, so that grouping costs one look-up for each element. The table has every bucket.
 * Those of strings and small integers are also properties of an object and elements of an array, which engines find
 * about twice as fast as the key of a Map. While every key is found that way, the table builds no Map at all.
 */
export class Buckets<Key, Bucket extends object> {
  private readonly table: HashTable<Key, Bucket> = new HashTable();
  private byName: Record<string, Bucket | undefined> | undefined = undefined;
  private byIndex: (Bucket | undefined)[] | undefined = undefined;
  private lookUps: number = 0;

  find(key: Key): Bucket | undefined {
    if (typeof key === 'string') {
      if (this.byName !== undefined) return this.byName[key];
    } else if (this.byIndex !== undefined && isArrayIndex(key)) {
      return key < this.byIndex.length ? this.byIndex[key] : undefined;
    }
    return this.findInTable(key);
  }

  /** Makes `bucket` that of `key`, which has none yet, and gives it back. */
  open(key: Key, bucket: Bucket): Bucket {
    this.table.append(key, bucket);
    this.addShortcut(key, bucket);
    return bucket;
  }

  /** Each key with the result of its bucket, in the order in which the keys came. The buckets are not used again. */
  finish<R>(result: (bucket: Bucket) => R): HashTable<Key, R> {
    return this.table.convertValues(result);
  }

  private findInTable(key: Key): Bucket | undefined {
    if (++this.lookUps !== LOOK_UPS_WITHOUT_SHORTCUTS) return this.table.get(key);
    this.byName = Object.create(null);
    this.byIndex = [];
    this.table.forEach((each, bucket) => this.addShortcut(each, bucket));
    return this.find(key);
  }

  private addShortcut(key: Key, bucket: Bucket): void {
    if (typeof key === 'string' && this.byName !== undefined) {
      if (this.table.size > MOST_NAMES) this.byName = undefined;
      else this.byName[key] = bucket;
    } else if (this.byIndex !== undefined && isArrayIndex(key)) {
      this.byIndex[key] = bucket;
    }
  }
}
