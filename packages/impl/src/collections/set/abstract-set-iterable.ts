import type {
  ElementIterator,
  Form,
  HashingStrategy,
  ImmutableSet,
  MutableSet,
  MutableSetKind,
  SetIterable,
} from '@rich-collections/api';
import { make, makeImmutable, type Builders } from '../../core/makers.js';
import { checkOverrides } from '../../core/required-methods.js';
import { CustomSetTable } from '../../storage/adapted/custom-table.js';
import { withKeys, type KeyTable } from '../../storage/hash/keys.js';
import type { ReadableTable } from '../../storage/table/readable-table.js';
import { nameClass } from '../../support/brands.js';
import { keysOf } from '../../support/bulk-arguments.js';
import { checkOneIterable } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { Gathered } from '../../traversal/transforming.js';
import { AbstractSet } from './abstract-set.js';

/**
 * The base class for a set of your own. Write `size`, `contains` and an iterator, and it has every method of
 * `SetIterable`; their results are ordinary mutable collections. Keep the elements in ordinary fields rather than
 * `#private` ones, so that test runners can tell two sets apart.
 *
 * @example
 * class Digits extends AbstractSetIterable<number> {
 *   size() { return 10; }
 *   contains(n: number) { return Number.isInteger(n) && n >= 0 && n < 10; }
 *   *[Symbol.iterator](): Generator<number> { for (let n = 0; n < 10; n++) yield n; }
 * }
 */
export abstract class AbstractSetIterable<T> extends AbstractSet<T, MutableSetKind> implements SetIterable<T> {
  #table: ReadableTable<T, unknown> | undefined;

  /** The number of elements, best in O(1). */
  abstract override size(): number;

  /** Whether `value` is an element. Every look-up asks this. Unless it goes by `equals`, override `hashingStrategy`. */
  abstract override contains(value: T): boolean;

  /**
   * A new iterator, which gives each element once, in the same order every time. It is closed if it is left early.
   * Declare a generator's result as `Generator<T>`: with the inferred type, the class is no `SetIterable` to the compiler.
   */
  abstract override [Symbol.iterator](): ElementIterator<T> | Generator<T>;

  /** @internal */
  get 'rich-collections.custom-list'(): true {
    return true;
  }

  /** @internal By this a lazy view knows that there is an iterator to close. */
  get chainLength(): number {
    return 0;
  }

  get form(): Form {
    return 'mutable';
  }

  /** The rule by which `contains` goes, if it is not the default. Set algebra follows it, and results keep it. */
  override hashingStrategy(): HashingStrategy<T> | undefined {
    return undefined;
  }

  override indexOf(value: T): number {
    return this.contains(value) ? super.indexOf(value) : -1;
  }

  /** It reads no further than the last shared element, since a computed set may be huge. */
  override intersect(other: Iterable<T>, ...extra: []): MutableSet<T> {
    checkOneIterable(other, extra);
    if (other instanceof AbstractSet && other.size() >= this.size()) return super.intersect(other);
    const candidates = keysOf(other).filter((each) => this.contains(each));
    const shared = withKeys(candidates, this.newKeys());
    const found: T[] = [];
    if (shared.size > 0) this.anySatisfy((each) => shared.has(each) && found.push(each) === shared.size);
    return this.keeping(new Gathered(found));
  }

  toImmutable(): ImmutableSet<T> {
    return makeImmutable.set(this.table.copyKeys());
  }

  /**
   * A number that changes whenever elements are added or removed, by which a traversal notices it. It is the size
   * unless overridden, so count the changes yourself if one can leave the size as it was.
   * @public
   */
  protected structureVersion(): number {
    return this.size();
  }

  protected override get builders(): Builders {
    return this.form === 'immutable' ? makeImmutable : make;
  }

  protected override get followsDefaultRule(): boolean {
    return this.hashingStrategy() === undefined;
  }

  protected get table(): ReadableTable<T, unknown> {
    if (this.#table !== undefined) return this.#table;
    checkOverrides<SetIterable<T>>(this, AbstractSetIterable.prototype, ['size', 'contains', Symbol.iterator]);
    return (this.#table = new CustomSetTable({
      size: () => this.size(),
      has: (value) => this.contains(value),
      hashingStrategy: () => this.hashingStrategy(),
      structureVersion: () => this.structureVersion(),
      [Symbol.iterator]: () => this[Symbol.iterator](),
    }));
  }

  protected sameOver(table: KeyTable<T>): MutableSet<T> {
    return asResult(this.builders.set(table));
  }

  protected viewOver(range: KeyTable<T>): MutableSet<T> {
    return this.sameOver(range);
  }
}
nameClass(AbstractSetIterable, 'AbstractSetIterable');
