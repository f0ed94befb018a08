import { equals, type HashingStrategy } from '@rich-collections/api';
import { ABSENT, type Absent } from '../../support/absent.js';
import { hashBy, isWideBigInt } from '../../support/hashing.js';
import { Guard } from '../../traversal/guard.js';

/** The keys with one hash code. Links never change, so copies of an index share them. */
interface Link<K> {
  readonly stored: K;
  readonly next: Link<K> | undefined;
}

/** Thirty bits make a small integer in every engine, which a native Map looks up fastest. */
export const CODE_MASK: number = 0x3fffffff;

/** What a native Map gets in place of a wide bigint. */
class Box {
  constructor(readonly value: bigint) {}
}

/** The key that `stored` stands for. */
export function unboxed<K>(stored: K): K {
  return stored instanceof Box ? (stored.value as K) : stored; // A box only ever stands for a key.
}

/**
 * Finds the stored key that equals a given one, for the keys that a native Map would not find by itself. It runs users'
 * `hashCode` and `equals`, and while one of them is running, its table refuses to be changed.
 */
export class KeyIndex<K> {
  readonly guard: Guard = new Guard();

  constructor(
    private readonly strategy: HashingStrategy<K> | undefined,
    private chains: Map<number, Link<K>> = new Map(),
    public hasBoxes: boolean = false,
    /** Keys that join the chains at the next search. A grouping that is only traversed never hashes them. */
    readonly unhashed: K[] = [],
  ) {}

  codeOf(key: K): number {
    return this.guard.read(hashBy, this.strategy, key) & CODE_MASK;
  }

  /** What the table has for `key`, whose code is `code`. */
  find(code: number, key: K): K | Absent {
    if (this.unhashed.length > 0) this.hashAll();
    let link = this.chains.get(code);
    if (link === undefined) return ABSENT;
    const { strategy } = this;
    this.guard.depth++;
    try {
      for (; link !== undefined; link = link.next) {
        const candidate = this.hasBoxes ? unboxed(link.stored) : link.stored;
        if (strategy === undefined ? equals(candidate, key) : strategy.equals(candidate, key)) return link.stored;
      }
      return ABSENT;
    } finally {
      this.guard.depth--;
    }
  }

  /** Takes in `key`, which is new, and gives what the table is to store for it. */
  add(code: number, key: K): K {
    const isWide = isWideBigInt(key);
    const stored = isWide ? (new Box(key) as K) : key; // `unboxed` gives the key back.
    this.hasBoxes ||= isWide;
    const link = { stored, next: this.chains.get(code) };
    try {
      this.chains.set(code, link);
    } catch {
      // A Map that is full of deleted entries: see `HashTable.storeInCopy`.
      this.chains = new Map(this.chains).set(code, link);
    }
    return stored;
  }

  /** Forgets what `find` or `add` gave, if it is still there. */
  remove(code: number, stored: K): void {
    let rest: Link<K> | undefined;
    for (let link = this.chains.get(code); link !== undefined; link = link.next) {
      if (!Object.is(link.stored, stored)) rest = { stored: link.stored, next: rest };
    }
    if (rest === undefined) this.chains.delete(code);
    else this.chains.set(code, rest);
  }

  copy(): KeyIndex<K> {
    return new KeyIndex(this.strategy, new Map(this.chains), this.hasBoxes, this.unhashed.slice());
  }

  private hashAll(): void {
    for (const key of this.unhashed.splice(0)) this.add(this.codeOf(key), key);
  }
}
