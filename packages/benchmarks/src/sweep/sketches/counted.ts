// The least that a bag and a multimap can be: a native Map, a total size and a version.
import { changed, pair, plain, type BareList } from '../sketches/list.js';

class OccurrenceIterator<T> implements Iterator<T> {
  private readonly runs: Iterator<[T, number]>;
  private readonly version: number;
  private element: T | undefined = undefined;
  private remaining: number = 0;

  constructor(private readonly bag: BareBag<T>) {
    this.runs = bag.sketched.entries();
    this.version = bag.version;
  }

  next(): IteratorResult<T> {
    if (this.bag.version !== this.version) throw changed();
    if (this.remaining === 0) {
      const { value: run } = this.runs.next();
      if (run !== undefined) {
        this.element = run[0];
        this.remaining = run[1];
      }
    }
    return { value: this.element, done: this.remaining-- === 0 } as IteratorResult<T>;
  }
}

export class BareBag<T> implements Iterable<T> {
  version: number = 0;
  size: number = 0;
  readonly sketched: Map<T, number> = new Map();

  static withAll<T>(elements: readonly T[]): BareBag<T> {
    const bag = new BareBag<T>();
    for (let i = 0; i < elements.length; i++) bag.add(elements[i], 1);
    return bag;
  }

  [Symbol.iterator](): Iterator<T> {
    return new OccurrenceIterator(this);
  }

  occurrencesOf(element: T): number {
    return this.sketched.get(element) ?? 0;
  }

  add(element: T, occurrences: number): void {
    this.sketched.set(element, this.occurrencesOf(plain(element)) + occurrences);
    this.size += occurrences;
    this.version++;
  }

  remove(element: T): void {
    const count = this.occurrencesOf(element);
    if (count === 0) return;
    if (count === 1) this.sketched.delete(element);
    else this.sketched.set(element, count - 1);
    this.size--;
    this.version++;
  }

  forEachWithOccurrences(procedure: (each: T, count: number) => void): void {
    const { version } = this;
    for (const [each, count] of this.sketched) {
      procedure(each, count);
      if (this.version !== version) throw changed();
    }
  }

  forEach(procedure: (each: T) => void): void {
    const { version } = this;
    for (const [each, count] of this.sketched) {
      for (let i = 0; i < count; i++) {
        procedure(each);
        if (this.version !== version) throw changed();
      }
    }
  }
}

class PairIterator<K, V> implements Iterator<readonly [K, V]> {
  private readonly groups: Iterator<[K, V[]]>;
  private readonly version: number;
  private group: [K, V[]] | undefined;
  private position: number = 0;

  constructor(private readonly multimap: BareMultimap<K, V>) {
    this.groups = multimap.sketched.entries();
    this.group = this.groups.next().value;
    this.version = multimap.version;
  }

  next(): IteratorResult<readonly [K, V]> {
    if (this.multimap.version !== this.version) throw changed();
    if (this.position === this.group?.[1].length) {
      this.group = this.groups.next().value;
      this.position = 0;
    }
    const { group } = this;
    const value = group && pair(group[0], group[1][this.position++]);
    return { value, done: group === undefined } as IteratorResult<readonly [K, V]>;
  }
}

/** What `get` gives: users may not have the array itself. */
class GroupView<V> {
  constructor(private readonly values: readonly V[] | undefined) {}

  size(): number {
    return this.values?.length ?? 0;
  }
}

export class BareMultimap<K, V> implements Iterable<readonly [K, V]> {
  version: number = 0;
  size: number = 0;
  readonly sketched: Map<K, V[]> = new Map();

  static withAll<K, V>(entries: readonly (readonly [K, V])[]): BareMultimap<K, V> {
    const multimap = new BareMultimap<K, V>();
    for (let i = 0; i < entries.length; i++) multimap.put(entries[i][0], entries[i][1]);
    return multimap;
  }

  static grouping<K, V>(list: BareList<V>, keyFn: (each: V) => K): BareMultimap<K, V> {
    const multimap = new BareMultimap<K, V>();
    list.forEach((each) => multimap.put(keyFn(each), each));
    return multimap;
  }

  [Symbol.iterator](): Iterator<readonly [K, V]> {
    return new PairIterator(this);
  }

  get(key: K): GroupView<V> {
    return new GroupView(this.sketched.get(key));
  }

  put(key: K, value: V): void {
    const group = this.sketched.get(key);
    if (group === undefined) this.sketched.set(plain(key), [value]);
    else group.push(value);
    this.size++;
    this.version++;
  }

  /** A multimap of what `derive` makes of each group, unless that is empty. */
  mapGroups<R>(derive: (key: K, values: V[]) => R[]): BareMultimap<K, R> {
    const { version } = this;
    const result = new BareMultimap<K, R>();
    for (const [key, values] of this.sketched) {
      const derived = derive(key, values);
      if (this.version !== version) throw changed();
      if (derived.length > 0) result.sketched.set(key, derived);
      result.size += derived.length;
    }
    return result;
  }

  forEachKeyValue(procedure: (key: K, value: V) => void): void {
    const { version } = this;
    for (const [key, values] of this.sketched) {
      for (let i = 0; i < values.length; i++) {
        procedure(key, values[i]);
        if (this.version !== version) throw changed();
      }
    }
  }

  forEachKeyMultiValues(procedure: (key: K, values: GroupView<V>) => void): void {
    const { version } = this;
    for (const [key, values] of this.sketched) {
      procedure(key, new GroupView(values));
      if (this.version !== version) throw changed();
    }
  }
}
