// The least that a list can be while it notices a change during a traversal: an array and a version.

export function changed(): Error {
  return new Error('Changed during a traversal');
}

/** A value with `equals` would take another path, so each key must be asked. */
export function plain<T>(key: T): T {
  if (typeof key === 'object' && key !== null && 'equals' in key) throw new Error('The sketch takes plain keys only');
  return key;
}

/** Pairs are frozen, and have methods. */
class Pair extends Array<unknown> {}

/** V8 optimises this only where the class is a constant, as a closure's parameter is. */
const newPair = (
  (Class: typeof Pair) =>
  (...items: undefined[]): unknown[] =>
    Reflect.construct(Array, items, Class)
)(Pair);

export function pair<A, B>(one: A, two: B): readonly [A, B] {
  const both = newPair(undefined, undefined);
  both[0] = one;
  both[1] = two;
  return Object.freeze(both) as readonly [A, B]; // It has just been filled so.
}

class ListIterator<T> implements Iterator<T> {
  private index: number = 0;
  private readonly version: number;

  constructor(private readonly list: BareList<T>) {
    this.version = list.version;
  }

  next(): IteratorResult<T> {
    const { elements, version } = this.list;
    if (version !== this.version) throw changed();
    const done = this.index === elements.length;
    // One literal for both outcomes lets the engine drop the allocation.
    return { value: done ? undefined : elements[this.index++], done } as IteratorResult<T>;
  }
}

export class BareList<T> implements Iterable<T> {
  version: number = 0;

  constructor(readonly elements: T[]) {}

  static with<T>(...elements: T[]): BareList<T> {
    return new BareList(elements);
  }

  /** Spreading turns holes into undefined, which `slice` does not. */
  static withAll<T>(elements: readonly T[]): BareList<T> {
    return new BareList([...elements]);
  }

  [Symbol.iterator](): Iterator<T> {
    return new ListIterator(this);
  }

  get(index: number): T {
    if (!Number.isInteger(index) || index < 0 || index >= this.elements.length) throw new RangeError();
    return this.elements[index];
  }

  set(index: number, element: T): T {
    const previous = this.get(index);
    this.elements[index] = element;
    return previous;
  }

  add(element: T): void {
    this.elements.push(element);
    this.version++;
  }

  pop(): T {
    if (this.elements.length === 0) throw new RangeError();
    this.version++;
    return this.elements.pop() as T;
  }

  forEach(procedure: (each: T, index: number) => void): void {
    const { elements, version } = this;
    for (let i = 0; i < elements.length; i++) {
      procedure(elements[i], i);
      if (this.version !== version) throw changed();
    }
  }

  injectInto<A>(result: A, fn: (sofar: A, each: T) => A): A {
    const { elements, version } = this;
    for (let i = 0; i < elements.length; i++) {
      result = fn(result, elements[i]);
      if (this.version !== version) throw changed();
    }
    return result;
  }

  reduceRight<A>(result: A, fn: (sofar: A, each: T) => A): A {
    const { elements, version } = this;
    for (let i = elements.length - 1; i >= 0; i--) {
      result = fn(result, elements[i]);
      if (this.version !== version) throw changed();
    }
    return result;
  }

  indexOf(value: T): number {
    return this.elements.indexOf(plain(value));
  }

  lastIndexOf(value: T): number {
    return this.elements.lastIndexOf(plain(value));
  }

  detect(predicate: (each: T) => boolean): T | undefined {
    const index = this.detectIndex(predicate);
    return index < 0 ? undefined : this.elements[index];
  }

  detectIndex(predicate: (each: T) => boolean): number {
    const { elements, version } = this;
    for (let i = 0; i < elements.length; i++) {
      if (predicate(elements[i])) return i;
      if (this.version !== version) throw changed();
    }
    return -1;
  }

  detectLastIndex(predicate: (each: T) => boolean): number {
    const { elements, version } = this;
    for (let i = elements.length - 1; i >= 0; i--) {
      if (predicate(elements[i])) return i;
      if (this.version !== version) throw changed();
    }
    return -1;
  }

  select(predicate: (each: T, index: number) => boolean): BareList<T> {
    const { elements, version } = this;
    const kept: T[] = [];
    for (let i = 0; i < elements.length; i++) {
      if (predicate(elements[i], i)) kept.push(elements[i]);
      if (this.version !== version) throw changed();
    }
    return new BareList(kept);
  }

  collect<V>(fn: (each: T, index: number) => V): BareList<V> {
    const { elements, version } = this;
    const results = new Array<V>(elements.length);
    for (let i = 0; i < elements.length; i++) {
      results[i] = fn(elements[i], i);
      if (this.version !== version) throw changed();
    }
    return new BareList(results);
  }
}
