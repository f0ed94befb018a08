import type { Form, ListIterable, MutableListKind } from '@rich-collections/api';
import { make } from '../../core/makers.js';
import type { Indexed } from '../../storage/list/list-store.js';
import { ReadOnlyStore } from '../../storage/list/read-only-store.js';
import { SliceStore } from '../../storage/list/slice-store.js';
import { AbstractList } from './abstract-list.js';

/** Asks a list's own methods each time. */
class LiveIndexed<T> implements Indexed<T> {
  constructor(
    private readonly sizeNow: () => number,
    private readonly versionNow: () => number,
    readonly get: (index: number) => T,
  ) {}

  get size(): number {
    return this.sizeNow();
  }

  get version(): number {
    return this.versionNow();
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
  #indexed: Indexed<T> | undefined;

  /** The number of elements, in O(1). */
  abstract override size(): number;

  /** The element at `index`, which is an integer from 0 to the size less one. */
  protected abstract elementAt(index: number): T;

  /** @internal */
  get 'rich-collections.custom-list'(): true {
    return true;
  }

  get form(): Form {
    return 'mutable';
  }

  /**
   * A number that changes whenever elements are added or removed, by which a traversal notices it. It is the size
   * unless overridden, so count the changes yourself if one can leave the size as it was.
   */
  protected structureVersion(): number {
    return this.size();
  }

  protected override subListOf(from: number, to: number): unknown {
    return make.listOver(new SliceStore(new ReadOnlyStore(this.indexed), from, to), 'unmodifiable');
  }

  protected get indexed(): Indexed<T> {
    return (this.#indexed ??= new LiveIndexed(
      () => this.size(),
      () => this.structureVersion(),
      (index) => this.elementAt(index),
    ));
  }
}
