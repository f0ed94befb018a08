import type { ElementIterator, HashingStrategy, Procedure2 } from '@rich-collections/api';
import { mapArray, newArray } from '../../support/arrays.js';
import { identity } from '../../support/callbacks.js';
import { ABSENT, iteratorOf, orUndefined, type Absent } from '../../support/iterators.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import { Span, type Loop } from '../../support/segments.js';
import { traverseIterable } from '../../support/traversal.js';
import { EntryBatches } from '../table/entry-batches.js';
import type { EntryVisitor } from '../table/readable-table.js';
import type { Table } from '../table/table.js';
import { TrieTable, type KeyHashing } from '../trie/trie-table.js';
import { batchesOf, copyMapValues, runLoopOnSpans, singlesOf } from './batches.js';
import {
  ListedIterator,
  mapEntryFiller,
  MapEntryIterator,
  MapKeyIterator,
  MapValueIterator,
  SetIterator,
} from './iterators.js';
import { unboxed } from './key-index.js';
import { MOST_LISTED, NativeTable } from './native-table.js';
import { withEntry, withMember } from './natives.js';

/** What a trie needs in order to make hash tables like the one that it was sealed from. */
class Hashing<K> implements KeyHashing<K> {
  constructor(readonly strategy: HashingStrategy<K> | undefined) {}

  emptyTable<V>(): Table<K, V> {
    return new HashTable(this.strategy);
  }

  emptyKeyTable(): Table<K, unknown> {
    return new HashKeyTable(this.strategy);
  }
}

function findIn<K, V>(native: Map<K, V>, key: K): V | Absent {
  const value = native.get(key);
  return value !== undefined || native.has(key) ? (value as V) : ABSENT; // If the key is present, undefined is its value.
}

/**
 * The hash table of a map, bag or multimap. {@link NativeTable} explains its two forms. Its commonest methods have a path
 * for a native table without an index, short enough for the engine to inline.
 */
export class HashTable<K, V> extends NativeTable<K, V, Map<K, V>> {
  /** Takes over the arrays, which are in step. Their keys need no index, and differ. */
  constructor(
    strategy: HashingStrategy<K> | undefined = undefined,
    keys: K[] = [],
    private values: V[] = [],
  ) {
    super(strategy, keys);
  }

  has(key: K): boolean {
    const { native } = this;
    return native === undefined || this.hasIndex ? this.hasInAnyForm(key) : native.has(key);
  }

  get(key: K): V | undefined {
    const { native } = this;
    return native === undefined || this.hasIndex ? this.getInAnyForm(key) : native.get(key);
  }

  override find(key: K): V | Absent {
    const { native } = this;
    return native === undefined || this.hasIndex ? this.findInAnyForm(key) : findIn(native, key);
  }

  put(key: K, value: V): V | undefined {
    const { native } = this;
    if (native === undefined || !this.takesDirectly(key, native.size)) return this.putInAnyForm(key, value);
    const previous = native.get(key);
    this.putNative(native, key, value);
    return previous;
  }

  override set(key: K, value: V): void {
    const { native } = this;
    if (native === undefined || !this.takesDirectly(key, native.size)) this.putInAnyForm(key, value);
    else this.putNative(native, key, value);
  }

  /** A listed table takes a key that is known to be new without a search, and so at any size. */
  override append(key: K, value: V): void {
    if (this.native !== undefined || this.needsIndex(key)) return this.set(key, value);
    checkFits(this.listed.length + 1, MAX_TABLE_SIZE);
    this.values.push(value);
    this.list(key);
  }

  /** Where no user's code runs and there is room for every key, nothing can fail, so no undoing is prepared. */
  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    if (this.takesWithoutFail(keys)) {
      for (let i = 0; i < keys.length; i++) this.set(keys[i], valueAt(i));
    } else {
      // A traversal may be reading the listed arrays, which undoing would miss if the table turned native halfway.
      this.toNative();
      super.putAll(keys, valueAt);
    }
  }

  /** Without an index no user's code runs, so nothing can fail. */
  override replaceValues(values: V[]): void {
    if (this.hasIndex) return super.replaceValues(values);
    const { native } = this;
    let position = 0;
    if (native === undefined) this.values = values;
    else for (const key of native.keys()) native.set(key, values[position++]);
    this.noteChange(false);
  }

  override addCount(this: HashTable<K, number>, key: K, change: number): number {
    const { native } = this;
    if (native === undefined || change <= 0 || !this.takesDirectly(key, native.size))
      return this.addCountInAnyForm(key, change);
    const before = native.get(key) ?? 0;
    this.putNative(native, key, before + change);
    return before;
  }

  override addCounts(this: HashTable<K, number>, keys: readonly K[], countAt: (index: number) => number): void {
    if (!this.takesWithoutFail(keys)) return super.addCounts(keys, countAt);
    for (let i = 0; i < keys.length; i++) this.addCount(keys[i], countAt(i));
  }

  delete(key: K): V | undefined {
    const previous = this.get(key);
    this.remove(key);
    return previous;
  }

  override clear(): void {
    super.clear();
    if (this.native === undefined) this.values = [];
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    return this.visitEntries(visit, true);
  }

  override forEach(procedure: Procedure2<K, V>): void {
    this.visitEntries(procedure, false);
  }

  override runLoopOnValues<A, B, C>(loop: Loop<V, A, B, C>, a: A, b: B, c: C): boolean {
    const { revision } = this;
    const { structure } = revision;
    const values = this.native === undefined ? this.values : this.keptValues();
    let visited = 0;
    if (values !== undefined) {
      const span = new Span(values, revision);
      if (loop(span, a, b, c)) return true;
      if ((visited = span.visitedBeforeChange) === 0) return false;
    }
    return runLoopOnSpans(this.valueSpans(visited, structure), loop, a, b, c);
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    const entries = this.iterateStored();
    return iteratorOf(() => {
      const { value: entry } = entries.next();
      return entry === undefined ? ABSENT : project(this.hasBoxes ? unboxed(entry[0]) : entry[0], entry[1]);
    });
  }

  override iterateKeys(): ElementIterator<K> {
    const { native, revision } = this;
    if (native === undefined) return new ListedIterator(this, this.listed, 'key', revision);
    return this.hasBoxes ? super.iterateKeys() : this.pastGap(new MapKeyIterator(native.keys(), revision), identity);
  }

  override iterateValues(): ElementIterator<V> {
    const { native, revision } = this;
    if (native === undefined) return new ListedIterator(this, this.listed, 'value', revision);
    return this.pastGap(new MapValueIterator(native.values(), revision), (_, value) => value);
  }

  override iterateEntries(): ElementIterator<[K, V]> {
    return this.hasBoxes ? super.iterateEntries() : this.iterateStored();
  }

  override entryBatches(): EntryBatches<K, V> {
    const { native } = this;
    if (native === undefined) return new EntryBatches(this.listed, this.values);
    const keys = this.keptKeys();
    const values = keys && this.keptValues();
    return keys === undefined || values === undefined ? this.copiedBatches(native) : new EntryBatches(keys, values);
  }

  /** Notes that a reader of `entryBatches` has got to the last batch. */
  noteTraversal(): void {
    if (!this.isWorthKeeping()) return;
    this.revision.keys ??= this.keyArray();
    this.revision.values ??= this.valueArray();
  }

  override valueArray(): V[] {
    return this.native === undefined ? this.values.slice() : [...this.native.values()];
  }

  emptyForValues<W>(): HashTable<K, W> {
    return new HashTable(this.strategy);
  }

  override emptyForKeys(): Table<K, unknown> {
    return new HashKeyTable(this.strategy);
  }

  override ofOwnKeys(keys: K[]): Table<K, unknown> {
    return this.hasIndex ? super.ofOwnKeys(keys) : new HashKeyTable(this.strategy, keys);
  }

  override copy(): HashTable<K, V> {
    if (!this.hasIndex) return new HashTable(this.strategy, this.keyArray(), this.valueArray());
    const copy = new HashTable<K, V>(this.strategy);
    copy.native = new Map(this.native);
    return this.copyIndexTo(copy);
  }

  override mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
    if (!this.hasIndex) return new HashTable(this.strategy, this.keyArray(), this.arrayOf(fn));
    // The keys are stored as they are here, so none is hashed or compared again.
    const stored = [...this.native!.keys()];
    const values = this.arrayOf(fn);
    const mapped = new HashTable<K, W>(this.strategy, stored, values);
    mapped.toNative();
    return this.copyIndexTo(mapped);
  }

  override arrayOf<R>(project: (key: K, value: V) => R): R[] {
    const results = newArray<R>(this.size);
    this.visitEntries(project, false, results);
    return results;
  }

  /** This very table, with each value replaced by the result of `convert`. Nothing may refer to it under its old type. */
  convertValues<W>(convert: (value: V) => W): HashTable<K, W> {
    const converted = this as unknown as HashTable<K, W>;
    const { native, values } = this;
    if (native === undefined) converted.values = mapArray(values, convert);
    else native.forEach((value, stored) => converted.store(stored, convert(value)));
    return converted;
  }

  seal(): TrieTable<K, V> {
    return TrieTable.of(this, new Hashing(this.strategy));
  }

  listedValue(position: number, key: K): V {
    return this.native === undefined ? this.values[position] : this.storedValue(key);
  }

  protected moveToNative(): Map<K, V> {
    const { listed, values } = this;
    const native = new Map<K, V>();
    for (let i = 0; i < listed.length; i++) native.set(listed[i], values[i]);
    this.values = [];
    return native;
  }

  protected storedValue(stored: K): V {
    return this.native!.get(stored) as V; // The key is present.
  }

  protected store(stored: K, value: V): void {
    const native = withEntry(this.native!, stored, value);
    if (native !== this.native) this.native = native;
  }

  protected unlist(position: number): void {
    this.listed.splice(position, 1);
    this.values.splice(position, 1);
  }

  /** Like `keptKeys`. */
  private keptValues(): V[] | undefined {
    return (this.revision.values as V[] | undefined) ?? this.keepValuesIfFew(); // This table put them there.
  }

  private keepValuesIfFew(): V[] | undefined {
    return this.isKeptAtOnce ? (this.revision.values = this.valueArray()) : undefined;
  }

  private copiedBatches(native: Map<K, V>): EntryBatches<K, V> {
    if (this.hasBoxes) return EntryBatches.of(this.iterateEntries(), 1);
    const first = this.firstPastGap();
    if (first !== ABSENT) return new EntryBatches([first], [this.storedValue(first)], mapEntryFiller(native, 1));
    return EntryBatches.ofCopyable(this, mapEntryFiller(native, 0));
  }

  private getInAnyForm(key: K): V | undefined {
    return orUndefined(this.findInAnyForm(key));
  }

  /** It resolves the key once: twice would take exponential time where maps nest in one another's keys. */
  private findInAnyForm(key: K): V | Absent {
    const native = this.native ?? this.nativeIfDue();
    if (native !== undefined) return findIn(native, this.resolve(key));
    const position = this.positionOf(key);
    return position < 0 ? ABSENT : this.values[position];
  }

  private putInAnyForm(key: K, value: V): V | undefined {
    if (this.needsIndex(key)) return orUndefined(this.putIndexed(key, value));
    const native = this.prepareToPut(key);
    if (native === undefined) return this.putListed(key, value);
    const previous = native.get(key);
    this.putNative(native, key, value);
    return previous;
  }

  /** Like the `keySpans` of a {@link NativeTable}. */
  private *valueSpans(visited: number, structure: number): Generator<Span<V>, void> {
    const { native, revision, size } = this;
    const { version } = revision;
    if (native !== undefined && visited === 0) {
      const key = this.firstPastGap();
      const first = key === ABSENT ? ABSENT : this.storedValue(key);
      visited = yield* batchesOf({ size, revision, first, iterator: native.values(), copy: copyMapValues });
      if (revision.version === version) {
        if (this.isWorthKeeping()) revision.values = this.valueArray();
        return;
      }
    }
    revision.checkStructure(structure);
    yield* singlesOf(this.iterateValues(), visited);
  }

  private putListed(key: K, value: V): V | undefined {
    const position = this.positionOf(key);
    if (position < 0) {
      this.values.push(value);
      this.list(key);
      return undefined;
    }
    const previous = this.values[position];
    this.values[position] = value;
    this.noteChange(false);
    return previous;
  }

  private addCountInAnyForm(this: HashTable<K, number>, key: K, change: number): number {
    if (!this.needsIndex(key)) {
      const isListed = change > 0 && this.prepareToPut(key) === undefined;
      return isListed ? this.addListedCount(key, change) : super.addCount(key, change);
    }
    const slot = this.slotOf(key);
    const before = slot.value === ABSENT ? 0 : slot.value;
    if (before + change > 0) slot.set(before + change);
    else slot.remove();
    return before;
  }

  private addListedCount(this: HashTable<K, number>, key: K, change: number): number {
    const position = this.positionOf(key);
    if (position < 0) {
      this.values.push(change);
      this.list(key);
      return 0;
    }
    const before = this.values[position];
    this.values[position] = before + change;
    this.noteChange(false);
    return before;
  }

  private putNative(native: Map<K, V>, key: K, value: V): void {
    const { size } = native;
    const grown = withEntry(native, key, value);
    if (grown !== native) this.native = grown;
    this.noteChange(grown.size !== size);
  }

  private iterateStored(): ElementIterator<[K, V]> {
    const { native, revision } = this;
    if (native === undefined) return new ListedIterator(this, this.listed, 'entry', revision);
    return this.pastGap(new MapEntryIterator(native.entries(), revision), (key, value): [K, V] => [key, value]);
  }

  /** The one loop over entries. It can let `visit` stop it, or else gather what `visit` gives in `results`. */
  private visitEntries<R>(visit: (key: K, value: V) => R, canStop: boolean, results?: R[]): boolean {
    const { native, listed, revision } = this;
    const { structure } = revision;
    const first = this.firstPastGap();
    const entries: Iterator<[K, V], undefined> | undefined = native?.entries();
    for (let i = 0, { size } = this; i < size; i++) {
      let key: K;
      let value: V;
      if (entries === undefined) value = this.listedValue(i, (key = listed[i]));
      else if (i === 0 && first !== ABSENT) value = this.storedValue((key = first));
      else {
        if (i === 1 && first !== ABSENT) entries.next();
        const entry = entries.next().value!;
        key = entry[0];
        value = entry[1];
      }
      const result = visit(this.hasBoxes ? unboxed(key) : key, value);
      if (canStop && result) return true;
      if (results !== undefined) results[i] = result;
      revision.checkStructure(structure);
    }
    return false;
  }
}

/** The hash table of a set, which keeps no values and gives `true` for every key. {@link NativeTable} explains its forms. */
export class HashKeyTable<K> extends NativeTable<K, unknown, Set<K>> {
  /** Takes over `keys`, which need no index, and differ. */
  constructor(strategy: HashingStrategy<K> | undefined = undefined, keys: K[] = []) {
    super(strategy, keys);
  }

  has(key: K): boolean {
    const { native } = this;
    return native === undefined || this.hasIndex ? this.hasInAnyForm(key) : native.has(key);
  }

  get(key: K): unknown {
    return this.has(key) || undefined;
  }

  override find(key: K): unknown {
    return this.has(key) || ABSENT;
  }

  put(key: K): unknown {
    return !this.add(key) || undefined;
  }

  override add(key: K): boolean {
    const { native } = this;
    return native !== undefined && this.takesDirectly(key, native.size)
      ? this.addNative(native, key)
      : this.addInAnyForm(key);
  }

  override addAll(keys: readonly K[]): void {
    if (!this.addAllNative(keys)) super.addAll(keys);
  }

  /** Adds `keys` if that runs no user's code and there is room for them all, so that nothing can fail. It tells if it did. */
  addAllNative(keys: readonly K[]): boolean {
    if (!this.takesWithoutFail(keys)) return false;
    if (this.native === undefined && this.listed.length + keys.length <= MOST_LISTED) {
      for (let i = 0; i < keys.length; i++) if (!this.listed.includes(keys[i])) this.list(keys[i]);
    } else if (this.native === undefined && this.listed.length === 0) {
      this.native = new Set(keys);
      this.noteChange(true);
    } else {
      for (let i = 0; i < keys.length; i++) this.addNative(this.toNative(), keys[i]);
    }
    return true;
  }

  delete(key: K): unknown {
    return this.remove(key) || undefined;
  }

  traverse(visit: EntryVisitor<K, unknown>): boolean {
    return traverseIterable(this.iterateKeys(), (key) => visit(key, true));
  }

  iterate<R>(project: (key: K, value: unknown) => R): ElementIterator<R> {
    const keys = this.iterateStored();
    return iteratorOf(() => {
      const step = keys.next();
      return step.done === true ? ABSENT : project(this.hasBoxes ? unboxed(step.value) : step.value, true);
    });
  }

  override iterateKeys(): ElementIterator<K> {
    return this.hasBoxes ? super.iterateKeys() : this.iterateStored();
  }

  override valueArray(): unknown[] {
    const values = newArray<boolean>(this.size);
    for (let i = 0; i < values.length; i++) values[i] = true;
    return values;
  }

  emptyForValues<W>(): HashTable<K, W> {
    return new HashTable(this.strategy);
  }

  override emptyForKeys(): HashKeyTable<K> {
    return new HashKeyTable(this.strategy);
  }

  override empty(): HashKeyTable<K> {
    return this.emptyForKeys();
  }

  override ofOwnKeys(keys: K[]): Table<K, unknown> {
    return this.hasIndex ? super.ofOwnKeys(keys) : new HashKeyTable(this.strategy, keys);
  }

  override copy(): HashKeyTable<K> {
    if (!this.hasIndex) return new HashKeyTable(this.strategy, this.keyArray());
    const copy = this.emptyForKeys();
    copy.native = new Set(this.native);
    return this.copyIndexTo(copy);
  }

  override copyKeys(): HashKeyTable<K> {
    return this.copy();
  }

  seal(): TrieTable<K, unknown> {
    return TrieTable.of<K, unknown>(this, new Hashing(this.strategy));
  }

  listedValue(): true {
    return true;
  }

  protected moveToNative(): Set<K> {
    return new Set(this.listed);
  }

  protected storedValue(): true {
    return true;
  }

  protected store(stored: K): void {
    const native = withMember(this.native!, stored);
    if (native !== this.native) this.native = native;
  }

  protected unlist(position: number): void {
    this.listed.splice(position, 1);
  }

  private addInAnyForm(key: K): boolean {
    if (this.needsIndex(key)) return this.putIndexed(key, true) === ABSENT;
    const native = this.prepareToPut(key);
    if (native !== undefined) return this.addNative(native, key);
    if (this.listed.includes(key)) return false;
    this.list(key);
    return true;
  }

  private addNative(native: Set<K>, key: K): boolean {
    const { size } = native;
    const grown = withMember(native, key);
    if (grown.size === size) return false;
    if (grown !== native) this.native = grown;
    this.noteChange(true);
    return true;
  }

  private iterateStored(): ElementIterator<K> {
    const { native, revision } = this;
    if (native === undefined) return new ListedIterator(this, this.listed, 'key', revision);
    return this.pastGap(new SetIterator(native.values(), revision), identity);
  }
}
