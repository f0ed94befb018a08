import type { Form, ListIterable, MutableListKind } from '@rich-collections/api';
import type { Indexed } from '../storage/list/list-store.js';
import { AbstractList } from './abstract-list.js';

/**
 * The base class for a list of your own. Write `size` and `elementAt`, and it has every method of `ListIterable`; their
 * results are ordinary mutable collections, and `subList` gives a copy. Keep the elements in ordinary fields rather
 * than `#private` ones, so that test runners can tell two lists apart.
 *
 * @example
 * class Letters extends AbstractListIterable<string> {
 *   size() { return 26; }
 *   protected elementAt(index: number) { return String.fromCharCode(97 + index); }
 * }
 */
export abstract class AbstractListIterable<T> extends AbstractList<T, MutableListKind> implements ListIterable<T> {
  /** The number of elements, in O(1). */
  abstract override size(): number;

  /** The element at `index`, which is an integer from 0 to the size less one. */
  protected abstract elementAt(index: number): T;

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

  protected get indexed(): Indexed<T> {
    const version = (): number => this.structureVersion();
    return {
      size: this.size(),
      get version(): number {
        return version();
      },
      get: (index) => this.elementAt(index),
    };
  }
}
