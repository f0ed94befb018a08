/** How many keys at the front are found quickly. */
export const MOST_KNOWN = 16;

/**
 * Finds the first few keys of a native Set or Map that has had many deletions. A new native iterator steps over every
 * deleted entry before the first live one, which would make emptying a table from the front quadratic. So this keeps one
 * iterator between calls, and the keys that it has passed.
 *
 * An idle iterator keeps alive every backing store that its table has outgrown, with values that have since been removed.
 * So it is held weakly and, since a weak reference is strong until the current job ends, dropped after many deletions.
 */
export class Front<K> {
  private iterator: WeakRef<Iterator<K, undefined>> | undefined = undefined;
  private known: K[] = [];
  private deletionsSinceUse: number = 0;

  /** `size` is how many keys are left. */
  noteDeletion(key: K, size: number): void {
    const { known } = this;
    const index = key === key ? known.indexOf(key) : known.findIndex(Number.isNaN);
    if (index === 0) known.shift();
    else if (index > 0) known.splice(index, 1);
    if (++this.deletionsSinceUse > size) this.iterator = undefined;
  }

  /** The key at `position`, which `native` has, and which is less than {@link MOST_KNOWN}. */
  keyAt(native: Set<K> | Map<K, unknown>, position: number): K {
    if (position >= this.known.length) {
      let iterator = this.iterator?.deref();
      if (iterator === undefined) {
        this.iterator = new WeakRef((iterator = native.keys()));
        this.known = [];
      }
      this.deletionsSinceUse = 0;
      // Following the weak reference is slow, so this reads a few keys more.
      const wanted = Math.min(position + 4, native.size);
      while (this.known.length < wanted) this.known.push(iterator.next().value!);
    }
    return this.known[position];
  }
}
