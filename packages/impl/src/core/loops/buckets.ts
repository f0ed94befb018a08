import { HashTable } from '../../storage/hash/hash-table.js';
import { isNativeKey } from '../../support/hashing.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';

/** For this many look-ups a search of the keys is quicker than setting up the shortcuts. */
const LOOK_UPS_WITHOUT_SHORTCUTS = 16;

/** An object with more properties than this finds them no faster than a Map does. */
const MOST_NAMES = 2048;

/** An array finds the integers below this many, plus a few for each element. Larger ones would leave it too sparse. */
const LEAST_PLACES = 4096;
const PLACES_FOR_AN_ELEMENT = 4;
const MOST_PLACES = 2 ** 21;

function isFoundByIndexOf(key: unknown): boolean {
  return typeof key === 'string' || (key === key && isNativeKey(key));
}

/**
 * A mutable accumulator for each key, so that grouping costs one look-up for each element. The first few look-ups search
 * the keys one by one. After that the buckets of strings and small integers are also properties of an object and
 * elements of an array, which engines find about twice as fast as the key of a Map. Only another key needs a table.
 */
export class Buckets<Key, Bucket extends object> {
  /** These two are in step, until `table` takes them over. */
  private readonly keys: Key[] = [];
  private readonly buckets: Bucket[] = [];
  private table: HashTable<Key, Bucket> | undefined = undefined;
  private byName: Record<string, Bucket | undefined> | undefined = undefined;
  private byIndex: (Bucket | undefined)[] | undefined = undefined;
  private lookUps: number = 0;
  private readonly places: number;

  /** `size` is how many elements are expected, if that is known. */
  constructor(size: number = 0) {
    this.places = Math.min(LEAST_PLACES + PLACES_FOR_AN_ELEMENT * size, MOST_PLACES);
  }

  find(key: Key): Bucket | undefined {
    if (typeof key === 'string') {
      if (this.byName !== undefined) return this.byName[key];
    } else if (this.byIndex !== undefined && this.isIndex(key)) {
      return key < this.byIndex.length ? this.byIndex[key] : undefined;
    }
    if (++this.lookUps >= LOOK_UPS_WITHOUT_SHORTCUTS || this.table !== undefined || !isFoundByIndexOf(key)) {
      return this.findInTable(key);
    }
    const position = this.keys.indexOf(key);
    return position < 0 ? undefined : this.buckets[position];
  }

  /** Makes `bucket` that of `key`, for which `find` has just found none, and gives it back. */
  open(key: Key, bucket: Bucket): Bucket {
    if (this.table !== undefined) this.table.append(key, bucket);
    else {
      checkFits(this.keys.length + 1, MAX_TABLE_SIZE);
      this.keys.push(key === 0 ? (0 as Key) : key); // As in a native Map, -0 is stored as 0.
      this.buckets.push(bucket);
    }
    if (this.byIndex !== undefined) this.addShortcut(key, bucket);
    return bucket;
  }

  /** Each key with the result of its bucket, in the order in which the keys came. The buckets are not used again. */
  finish<R>(result: (bucket: Bucket) => R): HashTable<Key, R> {
    if (this.table !== undefined) return this.table.convertValues(result);
    const { buckets } = this;
    const results = buckets as unknown as R[]; // Each result takes the place of its bucket.
    for (let i = 0; i < buckets.length; i++) results[i] = result(buckets[i]);
    return new HashTable(undefined, this.keys, results);
  }

  private isIndex(key: unknown): key is number {
    return typeof key === 'number' && (key & 0x3fffffff) === key && key < this.places;
  }

  private findInTable(key: Key): Bucket | undefined {
    if (this.lookUps !== LOOK_UPS_WITHOUT_SHORTCUTS) {
      return (this.table ??= new HashTable(undefined, this.keys, this.buckets)).get(key);
    }
    this.byName = Object.create(null);
    this.byIndex = [];
    if (this.table !== undefined) this.table.forEach((each, bucket) => this.addShortcut(each, bucket));
    else this.keys.forEach((each, position) => this.addShortcut(each, this.buckets[position]));
    return this.find(key);
  }

  private addShortcut(key: Key, bucket: Bucket): void {
    if (typeof key === 'string' && this.byName !== undefined) {
      if ((this.table?.size ?? this.keys.length) > MOST_NAMES) this.byName = undefined;
      else this.byName[key] = bucket;
    } else if (this.byIndex !== undefined && this.isIndex(key)) {
      // Writing far past the end would turn the array into a dictionary.
      if (key > this.byIndex.length) this.byIndex.length = Math.min(2 * key, this.places);
      this.byIndex[key] = bucket;
    }
  }
}
