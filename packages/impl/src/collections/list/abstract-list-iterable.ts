import type { Form, ListIterable, MutableListKind } from '@rich-collections/api';
import { make, makeImmutable, type Builders } from '../../core/makers.js';
import type { ListStore } from '../../storage/list/list-store.js';
import { ReadOnlyStore } from '../../storage/list/read-only-store.js';
import { nameClass } from '../../support/brands.js';
import type { Cursor, Step } from '../../traversal/cursor.js';
import { Revision } from '../../traversal/revision.js';
import { toArray } from '../../traversal/visiting.js';
import { AbstractList } from './abstract-list.js';

/** Asks a list's own methods each time. */
class CustomStore<T> extends ReadOnlyStore<T> {
  readonly #revision: Revision = new Revision();

  constructor(
    private readonly sizeNow: () => number,
    private readonly structureNow: () => number,
    readonly get: (index: number) => T,
  ) {
    super();
  }

  get size(): number {
    return this.sizeNow();
  }

  override get revision(): Revision {
    this.#revision.structure = this.structureNow();
    return this.#revision;
  }

  override cursor(step: Step = 1, from: number = 0, to: number = this.size): Cursor<T> {
    return this.cursorByGet(step, from, to);
  }
}

/**
 * The base class for a list of your own. Write `size` and `elementAt`, and it has every method of `ListIterable`; their
 * results are ordinary mutable collections, and `subList` gives an unmodifiable view. Keep the elements in ordinary
 * fields rather than `#private` ones, so that test runners can tell two lists apart.
 *
 * @example
 * class Letters extends AbstractListIterable<string> {
 *   size() { return 26; }
 *   protected elementAt(index: number) { return String.fromCharCode(97 + index); }
 * }
 */
export abstract class AbstractListIterable<T> extends AbstractList<T, MutableListKind> implements ListIterable<T> {
  #indexed: ListStore<T> | undefined;

  /** The number of elements, in O(1). */
  abstract override size(): number;

  /** The element at `index`, which is an integer from 0 to the size less one. @public */
  protected abstract elementAt(index: number): T;

  /** @internal */
  get 'rich-collections.custom-list'(): true {
    return true;
  }

  get form(): Form {
    return 'mutable';
  }

  /** It goes through a cursor, which notices a change by `elementAt`. */
  override toArray(): T[] {
    return toArray(this.openCursor(), this.size());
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

  protected get indexed(): ListStore<T> {
    return (this.#indexed ??= new CustomStore(
      () => this.size(),
      () => this.structureVersion(),
      (index) => this.elementAt(index),
    ));
  }
}
nameClass(AbstractListIterable, 'AbstractListIterable');
