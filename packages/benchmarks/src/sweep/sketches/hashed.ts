// The least that a set and a map can be: a native one, a version, and a look at each key for `equals`.
import { changed, plain } from '../sketches/list.js';

// The engine inlines a native `next` only at a call that has seen one sort of iterator, so each sort has a class.
class SetIterator<T> implements Iterator<T> {
  private readonly inner: Iterator<T>;
  private readonly version: number;

  constructor(private readonly set: BareSet<T>) {
    this.inner = set.sketched.values();
    this.version = set.version;
  }

  next(): IteratorResult<T> {
    if (this.set.version !== this.version) throw changed();
    return this.inner.next();
  }
}

class ValueIterator<T> implements Iterator<T> {
  private readonly inner: Iterator<T>;
  private readonly version: number;

  constructor(private readonly map: BareMap<unknown, T>) {
    this.inner = map.sketched.values();
    this.version = map.version;
  }

  next(): IteratorResult<T> {
    if (this.map.version !== this.version) throw changed();
    return this.inner.next();
  }
}

export class BareSet<T> implements Iterable<T> {
  version: number = 0;

  constructor(readonly sketched: Set<T> = new Set()) {}

  static withAll<T>(elements: readonly T[]): BareSet<T> {
    for (let i = 0; i < elements.length; i++) plain(elements[i]);
    return new BareSet(new Set(elements));
  }

  [Symbol.iterator](): Iterator<T> {
    return new SetIterator(this);
  }

  contains(value: T): boolean {
    return this.sketched.has(value);
  }

  add(element: T): boolean {
    const { size } = this.sketched;
    if (this.sketched.add(plain(element)).size === size) return false;
    this.version++;
    return true;
  }

  remove(element: T): boolean {
    const isRemoved = this.sketched.delete(element);
    if (isRemoved) this.version++;
    return isRemoved;
  }

  injectInto<A>(result: A, fn: (sofar: A, each: T) => A): A {
    const { version } = this;
    for (const each of this.sketched) {
      result = fn(result, each);
      if (this.version !== version) throw changed();
    }
    return result;
  }

  detect(predicate: (each: T) => boolean): T | undefined {
    const { version } = this;
    for (const each of this.sketched) {
      if (predicate(each)) return each;
      if (this.version !== version) throw changed();
    }
    return undefined;
  }

  select(predicate: (each: T) => boolean): BareSet<T> {
    const { version } = this;
    const kept = new Set<T>();
    for (const each of this.sketched) {
      if (predicate(each)) kept.add(each);
      if (this.version !== version) throw changed();
    }
    return new BareSet(kept);
  }
}

export class BareMap<K, V> implements Iterable<V> {
  version: number = 0;

  constructor(readonly sketched: Map<K, V> = new Map()) {}

  static withAll<K, V>(entries: readonly (readonly [K, V])[]): BareMap<K, V> {
    const map = new Map<K, V>();
    for (let i = 0; i < entries.length; i++) map.set(plain(entries[i][0]), entries[i][1]);
    return new BareMap(map);
  }

  [Symbol.iterator](): Iterator<V> {
    return new ValueIterator(this);
  }

  get(key: K): V | undefined {
    return this.sketched.get(key);
  }

  /** It gives the previous value, which takes a look-up of its own. */
  put(key: K, value: V): V | undefined {
    const previous = this.sketched.get(key);
    this.set(key, value);
    return previous;
  }

  set(key: K, value: V): void {
    const { size } = this.sketched;
    if (this.sketched.set(plain(key), value).size !== size) this.version++;
  }

  removeKey(key: K): V | undefined {
    const previous = this.sketched.get(key);
    if (this.sketched.delete(key)) this.version++;
    return previous;
  }

  /** A stored undefined is a value, so a miss takes a second look-up. */
  getIfAbsent(key: K, ifAbsent: () => V): V {
    const value = this.sketched.get(key);
    return value !== undefined || this.sketched.has(key) ? (value as V) : ifAbsent();
  }

  updateValue(key: K, initial: () => V, update: (value: V) => V): void {
    this.set(key, update(this.getIfAbsent(key, initial)));
  }

  injectInto<A>(result: A, fn: (sofar: A, each: V) => A): A {
    const { version } = this;
    for (const each of this.sketched.values()) {
      result = fn(result, each);
      if (this.version !== version) throw changed();
    }
    return result;
  }

  detect(predicate: (each: V) => boolean): V | undefined {
    const { version } = this;
    for (const each of this.sketched.values()) {
      if (predicate(each)) return each;
      if (this.version !== version) throw changed();
    }
    return undefined;
  }

  forEachKeyValue(procedure: (key: K, value: V) => void): void {
    const { version } = this;
    for (const [key, value] of this.sketched) {
      procedure(key, value);
      if (this.version !== version) throw changed();
    }
  }
}

export class BareBiMap<K, V> {
  readonly forward: BareMap<K, V> = new BareMap();
  private readonly backward: BareMap<V, K> = new BareMap();

  put(key: K, value: V): void {
    if (this.backward.get(value) !== undefined) throw new Error('The value is already there');
    const previous = this.forward.put(key, value);
    if (previous !== undefined) this.backward.sketched.delete(previous);
    this.backward.set(value, key);
  }

  removeKey(key: K): void {
    const value = this.forward.removeKey(key);
    if (value !== undefined) this.backward.sketched.delete(value);
  }
}
