// The ways in which people write the iterator of a set or map of their own.
import { AbstractMapIterable, AbstractSetIterable } from '@rich-collections/impl';
import type * as api from '@rich-collections/api';
import { exactly } from './exactly.js';

abstract class Numbers extends AbstractSetIterable<number> {
  size() {
    return 1;
  }
  contains(value: number) {
    return value === 1;
  }
}
class Generated extends Numbers {
  *[Symbol.iterator](): Generator<number> {
    yield 1;
  }
}
class Inferred extends Numbers {
  *[Symbol.iterator]() {
    yield 1;
  }
}
class Borrowed extends Numbers {
  [Symbol.iterator]() {
    return new Set([1]).values();
  }
}
// @ts-expect-error It has no iterator.
class Incomplete extends Numbers {}

const sets: api.SetIterable<number>[] = [new Generated(), new Borrowed()];
exactly<api.MutableSet<string>>()(new Inferred().collect(String));
exactly<api.ImmutableSet<number>>()(new Inferred().toImmutable());
// @ts-expect-error It is only read.
new Generated().add(1);

class Wrapped<K, V> extends AbstractMapIterable<K, V> {
  private readonly map = new Map<K, V>();
  size() {
    return this.map.size;
  }
  get(key: K) {
    return this.map.get(key);
  }
  containsKey(key: K) {
    return this.map.has(key);
  }
  entries() {
    return this.map.entries();
  }
}
const wrapped = new Wrapped<string, number>();
const map: api.MapIterable<string, number> = wrapped;
exactly<api.MutableMap<string, boolean>>()(wrapped.collectValues((_, n) => n > 1));
exactly<api.SetIterable<string>>()(wrapped.keySet());
