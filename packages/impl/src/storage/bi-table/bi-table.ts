import { equals, hasValueEquality, IllegalArgumentError, type Entries } from '@rich-collections/api';
import { ABSENT, orUndefined, type Absent } from '../../support/absent.js';
import { entriesOf } from '../../support/bulk-arguments.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import { show } from '../../support/show.js';
import { Guard } from '../../traversal/guard.js';
import type { Draft } from '../draft/draft.js';
import { HashTable } from '../hash/hash-table.js';
import { withForwardedReads } from '../table/forwarding.js';
import { PersistentTable } from '../table/persistent-table.js';
import type { ReadableTable } from '../table/readable-table.js';
import { Table, type Slot } from '../table/table.js';

/** Tells whether `key` has `value` already, and throws if another key does. `holder` is the key that has it. */
function isHeldBy<K>(key: K, value: unknown, holder: K | Absent): boolean {
  if (holder === ABSENT || equals(holder, key)) return holder !== ABSENT;
  throw new IllegalArgumentError(
    `Expected unique values, but got ${show(value)} for both ${show(holder)} and ${show(key)}: forcePut replaces the key`,
  );
}

/** A key of one side, while a change is being planned. */
interface End<K, V> {
  readonly slot: Slot<K, V>;
  /** What the key will have on the other side once the steps planned so far have been taken. */
  partner: V | Absent;
}

function endOf<K, V>(side: Table<K, V>, key: K): End<K, V> {
  const slot = side.slotOf(key);
  return { slot, partner: slot.value };
}

/** Like `endOf`, but it gives one end for all keys that are equal. */
function endsOf<K, V>(side: Table<K, V>): (key: K) => End<K, V> {
  const ends = new HashTable<K, End<K, V>>();
  return (key) => {
    let end = ends.get(key);
    if (end === undefined) ends.set(key, (end = endOf(side, key)));
    return end;
  };
}

/** Plans to put `value`, which no key holds. It gives the step that does so, which runs no user's code. */
function planPut<K, V>(
  keyEnd: End<K, V>,
  valueEnd: End<V, K>,
  value: V,
  endOfValue: (value: V) => End<V, K>,
): () => void {
  const freed = keyEnd.partner === ABSENT ? undefined : endOfValue(keyEnd.partner);
  // A key that is present stays the instance that it was.
  const key = freed === undefined || freed.partner === ABSENT ? keyEnd.slot.key : freed.partner;
  if (freed !== undefined) freed.partner = ABSENT;
  keyEnd.partner = value;
  valueEnd.partner = key;
  return () => {
    keyEnd.slot.set(value);
    freed?.slot.remove();
    valueEnd.slot.set(key, value);
  };
}

/**
 * A table whose values are unique. `inner` has its entries, and `backward` the same from value to key, as the very same instances.
 *
 * Undoing a removal would not restore the order of a side. So a change first finds its slots on both sides, which may run
 * users' code and throw, and only then touches them. While one change is under way, another is refused.
 */
export class BiTable<K, V> extends withForwardedReads(Table)<K, V> {
  readonly #backward: Table<V, K>;
  readonly #guard: Guard;

  /** A table shares its `guard` with its inverse. */
  constructor(
    readonly inner: Table<K, V> = new HashTable(),
    backward: Table<V, K> = new HashTable(),
    guard: Guard = new Guard(),
  ) {
    super();
    this.#backward = backward;
    this.#guard = guard;
  }

  /** A table of `entries`, put in order. */
  static of<K, V>(entries: Entries<K, V>): BiTable<K, V> {
    const pairs = entriesOf(entries);
    const forward = new HashTable<K, V>();
    const backward = new HashTable<V, K>();
    for (let i = 0; i < pairs.length; i++) {
      forward.set(pairs[i][0], pairs[i][1]);
      backward.set(pairs[i][1], pairs[i][0]);
    }
    if (forward.size === pairs.length && backward.size === pairs.length) return new BiTable(forward, backward);
    // A key or a value came twice, so the entries have to be checked one by one.
    const table = new BiTable<K, V>();
    for (const [key, value] of pairs) table.put(key, value);
    return table;
  }

  get backward(): Table<V, K> {
    return this.#backward;
  }

  /** The same entries from the other side, live. */
  inverse(): BiTable<V, K> {
    return new BiTable(this.#backward, this.inner, this.#guard);
  }

  override empty(): BiTable<K, V> {
    return new BiTable(this.inner.empty());
  }

  override copy(): BiTable<K, V> {
    return new BiTable(this.inner.copy(), this.backward.copy());
  }

  /**
   * A value equal to the present one leaves that in place, as it is a key of the inverse. If another key has the value,
   * `force` removes that key.
   */
  put(key: K, value: V, force: boolean = false): V | undefined {
    const { inner: forward, backward } = this;
    if (this.runsNoUserCode(key) && !hasValueEquality(value) && !backward.has(value) && !forward.has(key)) {
      forward.set(key, value);
      backward.set(value, key);
      return undefined;
    }
    return this.#guard.change(() => {
      const valueEnd = endOf(backward, value);
      const keyEnd = endOf(forward, key);
      const holder = valueEnd.partner;
      const evicted = force && holder !== ABSENT && !equals(holder, key) ? forward.slotOf(holder) : undefined;
      if (evicted !== undefined || !isHeldBy(key, value, holder)) {
        const step = planPut(keyEnd, valueEnd, value, (previous) => endOf(backward, previous));
        if (evicted !== undefined) {
          evicted.remove();
          valueEnd.slot.remove();
        }
        step();
      }
      return orUndefined(keyEnd.slot.value);
    });
  }

  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    this.#guard.change(() => {
      const [endOfKey, endOfValue] = [endsOf(this.inner), endsOf(this.backward)];
      const steps: (() => void)[] = [];
      let { size } = this;
      keys.forEach((key, index) => {
        const value = valueAt(index);
        const valueEnd = endOfValue(value);
        if (isHeldBy(key, value, valueEnd.partner)) return;
        const keyEnd = endOfKey(key);
        // Only a hash table has a limit on its size; the draft of a trie has none.
        if (keyEnd.partner === ABSENT && this.inner instanceof HashTable) checkFits(++size, MAX_TABLE_SIZE);
        steps.push(planPut(keyEnd, valueEnd, value, endOfValue));
      });
      for (const step of steps) step();
    });
  }

  /** Every old value is freed before any new one is taken, so keys may trade values. */
  override replaceValues(values: readonly V[]): void {
    this.#guard.change(() => {
      const endOfValue = endsOf(this.backward);
      const [keys, previous] = [this.inner.keyArray(), this.inner.valueArray()];
      const moves = keys
        .map((key, i) => ({ key, value: values[i], from: endOfValue(previous[i]), to: endOfValue(values[i]) }))
        .filter(({ from, to }) => from !== to);
      for (const { from } of moves) from.partner = ABSENT;
      const keySlots = moves.map(({ key, value, to }) => {
        if (!isHeldBy(key, value, to.partner)) to.partner = key;
        return this.inner.slotOf(key);
      });
      for (const { from } of moves) from.slot.remove();
      moves.forEach(({ key, value, to }, i) => {
        keySlots[i].set(value);
        to.slot.set(key, value);
      });
    });
  }

  delete(key: K): V | undefined {
    if (!this.runsNoUserCode(key)) {
      let previous: V | undefined;
      this.deleteAll([key], (value) => (previous = value));
      return previous;
    }
    const { inner: forward } = this;
    const { size } = forward;
    const previous = forward.delete(key);
    // If the size has changed, an undefined was the key's value.
    if (forward.size < size) this.backward.remove(previous as V);
    return previous;
  }

  override deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    return this.#guard.change(() => {
      const { inner: forward, size } = this;
      const entries: [Slot<K, V>, Slot<V, K>][] = [];
      for (const key of keys) {
        const slot = forward.slotOf(key);
        if (slot.value !== ABSENT) entries.push([slot, this.backward.slotOf(slot.value)]);
      }
      for (const [keySlot, valueSlot] of entries) {
        const before = forward.size;
        keySlot.remove();
        valueSlot.remove();
        // Two of the keys may be equal.
        if (forward.size < before) onDeleted?.(keySlot.value as V); // Only present keys are among the entries.
      }
      return forward.size < size;
    });
  }

  clear(): void {
    this.#guard.change(() => {
      // A side refuses changes in the middle of a look-up. Asking for any slot finds that out before the other is cleared.
      this.backward.slotOf(undefined as V);
      this.inner.clear();
      this.backward.clear();
    });
  }

  seal(): PersistentBiTable<K, V> {
    return new PersistentBiTable(this.inner.seal(), this.backward.seal());
  }

  /** Whether neither `key` nor anything in the table has a `hashCode` or `equals`, and no other change is under way. */
  private runsNoUserCode(key: K): boolean {
    return (
      this.#guard.depth === 0 &&
      this.inner.hasOnlyNativeKeys &&
      this.#backward.hasOnlyNativeKeys &&
      !hasValueEquality(key)
    );
  }
}

/** The persistent form of {@link BiTable}. */
export class PersistentBiTable<K, V> extends withForwardedReads(PersistentTable)<K, V> {
  readonly #backward: PersistentTable<V, K>;

  constructor(
    readonly inner: PersistentTable<K, V>,
    backward: PersistentTable<V, K>,
  ) {
    super();
    this.#backward = backward;
  }

  get backward(): PersistentTable<V, K> {
    return this.#backward;
  }

  override empty(): BiTable<K, V> {
    return new BiTable();
  }

  with(key: K, value: V): PersistentTable<K, V> {
    const { inner: forward, backward } = this;
    if (isHeldBy(key, value, backward.find(value))) return this;
    const previous = forward.find(key);
    // Each value of one side is a key of the other.
    const changed =
      previous === ABSENT
        ? backward.with(value, key)
        : backward.without(previous).with(value, backward.get(previous) as K);
    return new PersistentBiTable(forward.with(key, value), changed);
  }

  without(key: K): PersistentTable<K, V> {
    const value = this.inner.find(key);
    return value === ABSENT ? this : new PersistentBiTable(this.inner.without(key), this.backward.without(value));
  }

  override openDraft(): Draft<Table<K, V>, PersistentTable<K, V>> {
    const [forward, backward] = [this.inner.openDraft(), this.backward.openDraft()];
    return {
      storage: new BiTable(forward.storage, backward.storage),
      finish: () => new PersistentBiTable(forward.finish(), backward.finish()),
      hasJustGiven: (value) => forward.hasJustGiven?.(value) === true,
      close(): void {
        forward.close();
        backward.close();
      },
    };
  }

  override matches(other: ReadableTable<K, V>, compareValues: boolean): boolean | undefined {
    return this.inner.matches(other instanceof PersistentBiTable ? other.inner : other, compareValues);
  }

  override isIdenticalTo(other: PersistentTable<K, V>, compareValues: boolean): boolean {
    return this.inner.isIdenticalTo(other instanceof PersistentBiTable ? other.inner : other, compareValues);
  }
}
