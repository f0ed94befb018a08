import {
  equals,
  type ImmutableList,
  type ImmutableListKind,
  type MutableList,
  type Predicate2,
} from '@rich-collections/api';
import type { Peer } from '../../core/abstract-collection.js';
import type { Draft } from '../../storage/draft/draft.js';
import { DraftStore } from '../../storage/list/draft-store.js';
import type { ListStore } from '../../storage/list/list-store.js';
import { appendAll, build, checkSize } from '../../storage/vector/builder.js';
import { chainElementAt, chainElements, chainOf, type Chain } from '../../storage/vector/chain.js';
import { VectorDraft } from '../../storage/vector/draft.js';
import { elementAt, firstLeafOf, isDense, replace, sizeOf, WIDTH, type Node } from '../../storage/vector/node.js';
import { elementsOf, haveSameElements, leafCursor } from '../../storage/vector/reading.js';
import { CANONICAL_SIZE } from '../../storage/vector/shape.js';
import { denseWithFirst, denseWithoutFirst } from '../../storage/vector/shifting.js';
import { concat, slice, splice } from '../../storage/vector/splicing.js';
import { newArray } from '../../support/arrays.js';
import { nameClass } from '../../support/brands.js';
import { checkIndex, checkOneIterable } from '../../support/checks.js';
import { directConstructor } from '../../support/constructors.js';
import { asResult } from '../../support/results.js';
import type { Cursor, Step } from '../../traversal/cursor.js';
import { AbstractImmutableList } from './abstract-immutable-list.js';

/**
 * The immutable list: a tree, and a tail of fewer than WIDTH elements that `newWith` has added since. `Lists.immutable`
 * makes these.
 *
 * The tail is a chain: a list that has one is its `lastElement` after the list `before` it, which has the same root.
 * So `newWith` makes one small object and, unlike a shared buffer, writes to nothing that an earlier list can reach.
 * `PrefixedList` does the like for the front.
 *
 * Up to CANONICAL_SIZE there is no tail or prefix and the tree is dense, so that equal lists have equal fields.
 */
export class PersistentList<T>
  extends AbstractImmutableList<T, ImmutableListKind, MutableList<T>>
  implements ImmutableList<T>
{
  // `NewList` sets these.
  declare private readonly root: Node<T>;
  declare protected readonly elementCount: number;
  declare private readonly before: PersistentList<T> | undefined;
  declare private readonly lastElement: T | undefined;

  /** Takes over `elements`. */
  static of<T>(elements: T[]): ImmutableList<T> {
    return PersistentList.over(build(elements));
  }

  protected static over<T>(root: Node<T>): PersistentList<T> {
    const size = sizeOf(root);
    if (size === 0) return asResult(EMPTY);
    const tree = size <= CANONICAL_SIZE && !isDense(root) ? build(elementsOf(root)) : root;
    return new NewList(tree, size, undefined, undefined);
  }

  override size(): number {
    return this.elementCount;
  }

  override get(index: number): T {
    const { root, elementCount: total } = this;
    return checkIndex(index, total) < sizeOf(root) ? elementAt(root, index) : this.fromEnd(total - 1 - index);
  }

  /** @internal */
  override openCursor(step?: Step): Cursor<T> {
    return leafCursor(this.tree(), step);
  }

  override toArray(): T[] {
    return elementsOf(this.tree());
  }

  override toImmutableList(): ImmutableList<T> {
    return this;
  }

  override newWith(element: T): PersistentList<T> {
    const size = this.elementCount + 1;
    if (size <= CANONICAL_SIZE) return PersistentList.over(appendAll(this.root, [element]));
    const longer = new NewList(this.root, size, this, element);
    // The tail joins the tree just as it fills a leaf. 2⁵³ is such a size, so the limit needs no check until then.
    if ((size & (WIDTH - 1)) !== 0) return longer;
    checkSize(size);
    return PersistentList.over(longer.tree());
  }

  override newWithAll(elements: Iterable<T>, ...extra: []): ImmutableList<T> {
    checkOneIterable(elements, extra);
    if (!(elements instanceof PersistentList)) return super.newWithAll(elements);
    if (elements.isEmpty()) return this;
    return this.isEmpty() ? elements : PersistentList.over(concat(this.tree(), elements.tree()));
  }

  override newWithAtIndex(index: number, element: T): ImmutableList<T> {
    const tree = this.tree();
    const changed = replace(tree, checkIndex(index, this.elementCount), element);
    return changed === tree ? this : new NewList(changed, this.elementCount, undefined, undefined);
  }

  override newWithoutAtIndex(index: number): ImmutableList<T> {
    return index === this.elementCount - 1 && this.before !== undefined ? this.before : super.newWithoutAtIndex(index);
  }

  override newWithFirst(element: T): ImmutableList<T> {
    if (this.elementCount < CANONICAL_SIZE) return PersistentList.over(denseWithFirst(this.root, element));
    return PrefixedList.join({ element, next: undefined }, 1, this);
  }

  /** It moves a whole leaf to a prefix, so that the next calls need not touch the tree. */
  override newWithoutFirst(): ImmutableList<T> {
    if (this.elementCount <= CANONICAL_SIZE) return PersistentList.over(denseWithoutFirst(this.root));
    const tree = this.tree();
    const leaf = firstLeafOf(tree);
    const rest = PersistentList.over(slice(tree, leaf.length, this.elementCount));
    return PrefixedList.join(chainOf(leaf, 1), leaf.length - 1, rest);
  }

  /** It moves up to a whole leaf to the tail, so that the next calls need not touch the tree. */
  override newWithoutLast(): PersistentList<T> {
    if (this.before !== undefined) return this.before;
    const size = Math.max(this.elementCount - 1, 0);
    const kept = size <= CANONICAL_SIZE ? size : size - (size % WIDTH);
    const tree = this.tree();
    let list = PersistentList.over(slice(tree, 0, kept));
    while (list.elementCount < size) list = list.newWith(elementAt(tree, list.elementCount));
    return list;
  }

  protected get indexed(): VectorDraft<T> {
    return new VectorDraft(this.tree());
  }

  protected override sliced(from: number, to: number): ImmutableList<T> {
    return PersistentList.over(slice(this.tree(), from, to));
  }

  protected override spliced(index: number, count: number, elements: T[]): ImmutableList<T> {
    return PersistentList.over(splice(this.tree(), index, count, elements));
  }

  protected override openDraft(): Draft<ListStore<T>, Peer<T>> {
    const store = this.indexed;
    return DraftStore.over(store, () => PersistentList.over(store.tree()));
  }

  protected override isIdenticalTo(other: Peer<T>): boolean {
    return other.size() === this.elementCount && this.matches(other, Object.is);
  }

  protected override hasSameElements(other: Peer<T>): boolean {
    return this.matches(other, equals);
  }

  /** Whether `other`, which is of the same size, has the `same` element at each position. */
  private matches(other: Peer<T>, same: Predicate2<T, T>): boolean {
    return other instanceof PersistentList
      ? haveSameElements(this.tree(), other.tree(), same)
      : this.corresponds(other, same);
  }

  /** @internal All the elements, those of the tail too, in one tree. */
  tree(): Node<T> {
    let index = this.elementCount - sizeOf(this.root);
    if (index === 0) return this.root;
    const tail = newArray<T>(index);
    // The cast holds because a list with one before it has a last element.
    for (let { before, lastElement } = this; before !== undefined; { before, lastElement } = before) {
      tail[--index] = lastElement as T;
    }
    return appendAll(this.root, tail);
  }

  /** The element of the tail that lies `distance` places before the last. */
  private fromEnd(distance: number): T {
    let { before, lastElement } = this;
    for (; distance > 0 && before !== undefined; distance--) ({ before, lastElement } = before);
    // The cast holds because, within the tail, each list has a last element.
    return lastElement as T;
  }
}
nameClass(PersistentList, 'ImmutableList');

/** A prefix joins the tree at this length. It exceeds a leaf, so that a leaf just taken from the tree does not go straight back. */
const LONGEST_PREFIX = 2 * WIDTH;

/**
 * An immutable list that has been changed at its front: a chain of a few elements, and then the `rest`, which has no
 * prefix of its own. It is a class apart so that other lists need no field for it. It has no root or tail.
 */
class PrefixedList<T> extends PersistentList<T> {
  // `NewPrefixedList` sets these.
  declare private readonly prefix: Chain<T>;
  declare private readonly rest: PersistentList<T>;

  /** The list of the `length` elements of `prefix`, and then those of `rest`. */
  static join<T>(prefix: Chain<T> | undefined, length: number, rest: PersistentList<T>): PersistentList<T> {
    if (prefix === undefined) return rest;
    const total = length + rest.size();
    checkSize(total);
    const list = new NewPrefixedList(prefix, rest, total);
    const keepsPrefix = total > CANONICAL_SIZE && length < LONGEST_PREFIX && length < total;
    return keepsPrefix ? list : PersistentList.over(list.tree());
  }

  override get(index: number): T {
    const length = this.prefixSize();
    return checkIndex(index, this.elementCount) < length
      ? chainElementAt(this.prefix, index)
      : this.rest.get(index - length);
  }

  override newWith(element: T): PersistentList<T> {
    return PrefixedList.join(this.prefix, this.prefixSize(), this.rest.newWith(element));
  }

  override newWithFirst(element: T): ImmutableList<T> {
    return PrefixedList.join({ element, next: this.prefix }, this.prefixSize() + 1, this.rest);
  }

  override newWithoutFirst(): ImmutableList<T> {
    return PrefixedList.join(this.prefix.next, this.prefixSize() - 1, this.rest);
  }

  override newWithoutLast(): PersistentList<T> {
    return PrefixedList.join(this.prefix, this.prefixSize(), this.rest.newWithoutLast());
  }

  override tree(): Node<T> {
    return concat(build(chainElements(this.prefix, this.prefixSize())), this.rest.tree());
  }

  private prefixSize(): number {
    return this.elementCount - this.rest.size();
  }
}
nameClass(PrefixedList, 'ImmutableList');

const NewPrefixedList: new <T>(prefix: Chain<T>, rest: PersistentList<T>, total: number) => PrefixedList<T> =
  /* @__PURE__ */ directConstructor(PrefixedList, function (prefix, rest, total) {
    this.prefix = prefix;
    this.rest = rest;
    this.elementCount = total;
  });

const NewList: new <T>(
  root: Node<T>,
  total: number,
  before: PersistentList<T> | undefined,
  last: T | undefined,
) => PersistentList<T> = /* @__PURE__ */ directConstructor(PersistentList, function (root, total, before, last) {
  this.root = root;
  this.elementCount = total;
  this.before = before;
  this.lastElement = last;
});

const EMPTY: PersistentList<never> = /* @__PURE__ */ new NewList<never>([], 0, undefined, undefined);
