// The least that an interval and a lazy chain can be.
import { BareSet } from '../sketches/hashed.js';
import { BareList } from '../sketches/list.js';

export class BareInterval {
  constructor(
    private readonly first: number,
    private readonly step: number,
    private readonly size: number,
  ) {}

  forEach(procedure: (each: number) => void): void {
    const { step, size } = this;
    for (let i = 0, each = this.first; i < size; i++, each += step) procedure(each);
  }

  injectInto<A>(result: A, fn: (sofar: A, each: number) => A): A {
    const { step, size } = this;
    for (let i = 0, each = this.first; i < size; i++, each += step) result = fn(result, each);
    return result;
  }

  select(predicate: (each: number) => boolean): BareList<number> {
    const { step, size } = this;
    const kept: number[] = [];
    for (let i = 0, each = this.first; i < size; i++, each += step) if (predicate(each)) kept.push(each);
    return new BareList(kept);
  }

  collect<V>(fn: (each: number) => V): BareList<V> {
    const { step, size } = this;
    const results = new Array<V>(size);
    for (let i = 0, each = this.first; i < size; i++, each += step) results[i] = fn(each);
    return new BareList(results);
  }
}

/** It stops the traversal by giving true. */
type Sink<T> = (each: T) => boolean;

/** Each element goes through the whole chain before the next is read. */
export class BareLazy<T> {
  constructor(private readonly run: (sink: Sink<T>) => void) {}

  static over<T>(list: BareList<T>): BareLazy<T> {
    return new BareLazy((sink) => list.detectIndex(sink));
  }

  select(predicate: (each: T) => boolean): BareLazy<T> {
    return new BareLazy((sink) => this.run((each) => predicate(each) && sink(each)));
  }

  collect<V>(fn: (each: T) => V): BareLazy<V> {
    return new BareLazy((sink) => this.run((each) => sink(fn(each))));
  }

  flatCollect<V>(fn: (each: T) => readonly V[]): BareLazy<V> {
    return new BareLazy((sink) => this.run((each) => fn(each).some((value) => sink(value))));
  }

  drop(count: number): BareLazy<T> {
    return new BareLazy((sink) => {
      let index = 0;
      this.run((each) => index++ >= count && sink(each));
    });
  }

  takeWhile(predicate: (each: T) => boolean): BareLazy<T> {
    return new BareLazy((sink) => this.run((each) => !predicate(each) || sink(each)));
  }

  distinct(): BareLazy<T> {
    return new BareLazy((sink) => {
      const seen = new BareSet<T>();
      this.run((each) => seen.add(each) && sink(each));
    });
  }

  detect(predicate: (each: T) => boolean): T | undefined {
    let found: T | undefined;
    this.run((each) => {
      if (!predicate(each)) return false;
      found = each;
      return true;
    });
    return found;
  }

  toArray(): T[] {
    const elements: T[] = [];
    this.run((each) => elements.push(each) < 0);
    return elements;
  }
}
