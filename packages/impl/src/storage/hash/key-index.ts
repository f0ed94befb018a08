import { equals, type HashingStrategy } from '@rich-collections/api';
import { hashBy } from '../../support/hashing.js';

/** The keys with one hash code. Links never change, so copies of an index share them. */
interface Link<K> {
  readonly key: K;
  readonly next: Link<K> | undefined;
}

/** Thirty bits make a small integer in every engine, which a native Map looks up fastest. */
const CODE_MASK = 0x3fffffff;

/** Finds the stored key that equals a given one, for keys that a native Map would compare by identity. */
export class KeyIndex<K> {
  constructor(
    private readonly strategy: HashingStrategy<K> | undefined,
    private readonly chains: Map<number, Link<K>> = new Map(),
  ) {}

  /** The stored key that equals `key`, or else `key` itself. */
  resolve(key: K): K {
    const link = this.search(this.chains.get(this.codeOf(key)), key);
    return link === undefined ? key : link.key;
  }

  /** Like `resolve`, but stores `key` if it is new. */
  intern(key: K): K {
    const code = this.codeOf(key);
    const next = this.chains.get(code);
    const link = this.search(next, key);
    if (link !== undefined) return link.key;
    this.chains.set(code, { key, next });
    return key;
  }

  /** Like `resolve`, but forgets the stored key. */
  release(key: K): K {
    const code = this.codeOf(key);
    const first = this.chains.get(code);
    const found = this.search(first, key);
    if (found === undefined) return key;
    let rest = found.next;
    for (let link = first; link !== undefined && link !== found; link = link.next) rest = { key: link.key, next: rest };
    if (rest === undefined) this.chains.delete(code);
    else this.chains.set(code, rest);
    return found.key;
  }

  copy(): KeyIndex<K> {
    return new KeyIndex(this.strategy, new Map(this.chains));
  }

  private codeOf(key: K): number {
    return hashBy(this.strategy, key) & CODE_MASK;
  }

  private search(link: Link<K> | undefined, key: K): Link<K> | undefined {
    const { strategy } = this;
    while (link !== undefined && !(strategy ? strategy.equals(link.key, key) : equals(link.key, key))) link = link.next;
    return link;
  }
}
