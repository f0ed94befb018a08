// A map of your own. Four methods, size, get, containsKey and entries, give it all of MapIterable. Its test runs the
// published contract suites over it.
import { AbstractMapIterable } from '@rich-collections/impl';

/** A live view of the own fields of a plain object, such as parsed settings or `process.env`. */
export class ObjectMap<V> extends AbstractMapIterable<string, V> {
  constructor(readonly fields: Record<string, V>) {
    super();
  }

  size(): number {
    return Object.keys(this.fields).length;
  }

  get(key: string): V | undefined {
    return this.containsKey(key) ? this.fields[key] : undefined;
  }

  containsKey(key: string): boolean {
    return Object.hasOwn(this.fields, key);
  }

  *entries(): Generator<[string, V]> {
    for (const key of Object.keys(this.fields)) yield [key, this.fields[key]];
  }
}
