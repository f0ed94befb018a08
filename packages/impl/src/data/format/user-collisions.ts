// Collisions that a registered hash code causes are not counted, however deep in a key the instance lies. To tell them from
// the library's own, the unequal instances that have one code are numbered 0, 1, 2… Keys that differ in those numbers would
// not collide under a better hash code. So if all users have one code, `pair(ann, 1)` and `pair(bob, 1)` are told apart,
// while `pair(ann, 5n)` and `pair(ann, '5')` are not.
import { combineHashes, equals, hash, hasValueEquality } from '@rich-collections/api';
import { isObject } from '../walk.js';
import { contentsOf, traversalOf, valuesIn, type Traversal } from './key-traversal.js';
import { ObjectMap } from './object-map.js';
import { isRegisteredInstance } from './registry.js';

/** Tells apart the keys of one text that collide only through registered hash codes. */
export class UserCollisions {
  private readonly instancesByCode: Map<number, object[]> = new Map();
  private readonly known: Partial<Record<Traversal, ObjectMap<number>>> = {};

  /** A hash code of the numbers of the instances within `value`, and of their places. It is 0 if all those numbers are. */
  markOf(value: unknown, asked: Traversal): number {
    if (!isObject(value)) return 0;
    const traversal = traversalOf(value, asked);
    const known = (this.known[traversal] ??= new ObjectMap());
    let mark = known.get(value);
    if (mark === undefined) known.set(value, (mark = this.markWithin(value, traversal)));
    return mark;
  }

  private markWithin(value: object, traversal: Traversal): number {
    const contents = isRegisteredInstance(value) ? undefined : contentsOf(value, traversal);
    if (contents === undefined) return hasValueEquality(value) ? this.numberOf(value) : 0;
    let mark = 0;
    valuesIn(contents).forEach((each, index) => {
      const inner = this.markOf(each, traversal);
      if (inner !== 0) mark = combineHashes(combineHashes(mark, index), inner);
    });
    return mark;
  }

  private numberOf(instance: object): number {
    const code = hash(instance);
    const alike = this.instancesByCode.get(code) ?? [];
    this.instancesByCode.set(code, alike);
    const index = alike.findIndex((each) => equals(each, instance));
    return index >= 0 ? index : alike.push(instance) - 1;
  }
}
