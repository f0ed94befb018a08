// The least that persistent collections can be while they keep their order, and refer to nothing that they have lost.

const BITS = 5;
const WIDTH = 1 << BITS;
const USUAL_BUCKET_SIZE = 4;

interface Entry<V> {
  readonly key: string;
  readonly value: V;
  /** The entry's place in the order of insertion. */
  readonly stamp: number;
}

/** A bucket of entries, or an array of the nodes one level lower. The height of a node tells which. */
type TrieNode<V> = (Entry<V> | TrieNode<V>)[];

function hashOf(key: string): number {
  let code = 0;
  for (let i = 0; i < key.length; i++) code = Math.imul(code ^ key.charCodeAt(i), 0x01000193);
  return code ^ (code >>> 15);
}

function trieOf<V>(entries: Entry<V>[], height: number, shift: number): TrieNode<V> {
  if (height === 0) return entries;
  const groups = Array.from({ length: WIDTH }, (): Entry<V>[] => []);
  for (const entry of entries) groups[(hashOf(entry.key) >>> shift) % WIDTH].push(entry);
  return groups.map((group) => trieOf(group, height - 1, shift + BITS));
}

function without<V>(node: TrieNode<V>, height: number, code: number, key: string): TrieNode<V> {
  if (height === 0) {
    const position = (node as Entry<V>[]).findIndex((entry) => entry.key === key);
    return position < 0 ? node : node.toSpliced(position, 1);
  }
  const child = node[code & (WIDTH - 1)] as TrieNode<V>;
  const changed = without(child, height - 1, code >>> BITS, key);
  if (changed === child) return node;
  const copy = node.slice();
  copy[code & (WIDTH - 1)] = changed;
  return copy;
}

function placeByStamp<V>(node: TrieNode<V>, height: number, places: Entry<V>[]): Entry<V>[] {
  if (height === 0) for (const entry of node as Entry<V>[]) places[entry.stamp] = entry;
  else for (const child of node as TrieNode<V>[]) placeByStamp(child, height - 1, places);
  return places;
}

/** A hash trie that keeps the height with which it was built. */
export class BareTrie<V> {
  private constructor(
    private readonly root: TrieNode<V>,
    private readonly height: number,
    private readonly stamps: number,
  ) {}

  static withAll<V>(pairs: Iterable<readonly [string, V]>): BareTrie<V> {
    const entries = Array.from(pairs, ([key, value], stamp) => ({ key, value, stamp }));
    const height = Math.max(0, Math.round(Math.log2(entries.length / USUAL_BUCKET_SIZE) / BITS));
    return new BareTrie(trieOf(entries, height, 0), height, entries.length);
  }

  get sketched(): Map<string, V | undefined> {
    return new Map(this.inOrder().flatMap(({ key, value }) => [[key, value]]));
  }

  /** It has a hole for each entry that was removed. */
  inOrder(): Entry<V>[] {
    return placeByStamp(this.root, this.height, new Array<Entry<V>>(this.stamps));
  }

  without(key: string): BareTrie<V> {
    return new BareTrie(without(this.root, this.height, hashOf(key), key), this.height, this.stamps);
  }
}

/** A tree by position. Its first children may be short, so each branch lists where its children end. */
export class BareVector<T> implements Iterable<T> {
  private constructor(
    private readonly children: readonly (BareVector<T> | T)[],
    /** Undefined in a leaf, whose children are the elements. */
    private readonly ends: readonly number[] | undefined,
  ) {}

  static withAll<T>(elements: readonly T[]): BareVector<T> {
    if (elements.length <= WIDTH) return new BareVector(elements, undefined);
    let span = WIDTH;
    while (span * WIDTH < elements.length) span *= WIDTH;
    const ends = Array.from({ length: Math.ceil(elements.length / span) }, (_, i) => (i + 1) * span);
    const children = ends.map((end) => BareVector.withAll(elements.slice(end - span, end)));
    return new BareVector<T>(children, ends.with(-1, elements.length));
  }

  *[Symbol.iterator](): Iterator<T> {
    if (this.ends === undefined) yield* this.children as T[];
    else for (const child of this.children as BareVector<T>[]) yield* child;
  }

  drop(count: number): BareVector<T> {
    const { children, ends } = this;
    if (ends === undefined) return new BareVector(children.slice(count), undefined);
    let slot = 0;
    while (ends[slot] <= count) slot++;
    const [kept, keptEnds] = [children.slice(slot), ends.slice(slot)];
    kept[0] = (kept[0] as BareVector<T>).drop(count - (slot === 0 ? 0 : ends[slot - 1]));
    for (let i = 0; i < keptEnds.length; i++) keptEnds[i] -= count;
    return new BareVector(kept, keptEnds);
  }
}

export class BareStack<T> implements Iterable<T> {
  private constructor(
    private readonly top: T,
    private readonly below: BareStack<T> | undefined,
    readonly size: number,
  ) {}

  /** There must be an element. */
  static withAll<T>(elements: readonly T[]): BareStack<T> {
    let stack = new BareStack(elements[0], undefined, 1);
    for (let i = 1; i < elements.length; i++) stack = new BareStack(elements[i], stack, i + 1);
    return stack;
  }

  *[Symbol.iterator](): Iterator<T> {
    yield this.top;
    for (let rest = this.below; rest !== undefined; rest = rest.below) yield rest.top;
  }
}
