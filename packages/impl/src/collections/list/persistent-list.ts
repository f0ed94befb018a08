import {
  equals,
  type ElementIterator,
  type Function1,
  type ImmutableList,
  type ImmutableListKind,
  type MutableList,
  type Predicate2,
} from '@rich-collections/api';
import type { Peer } from '../../core/abstract-collection.js';
import type { Draft } from '../../storage/draft/draft.js';
import { DraftStore } from '../../storage/list/draft-store.js';
import type { Indexed, ListStore } from '../../storage/list/list-store.js';
import { appendAll, build, checkSize, mapTree } from '../../storage/vector/builder.js';
import { chainElementAt, chainElements, chainOf, type Chain } from '../../storage/vector/chain.js';
import { VectorDraft } from '../../storage/vector/draft.js';
import {
  Cursor,
  elementsOf,
  haveSameElements,
  runLoopBackward,
  runLoopOnLeaves,
} from '../../storage/vector/iterator.js';
import { elementAt, firstLeafOf, isDense, replace, sizeOf, WIDTH, type Node } from '../../storage/vector/node.js';
import { CANONICAL_SIZE } from '../../storage/vector/shape.js';
import { denseWithFirst, denseWithoutFirst } from '../../storage/vector/shifting.js';
import { concat, slice, splice } from '../../storage/vector/splicing.js';
import { newArray } from '../../support/arrays.js';
import { checkIndex, checkOneIterable } from '../../support/checks.js';
import { directConstructor } from '../../support/constructors.js';
import { checkFits } from '../../support/limits.js';
import { asResult } from '../../support/results.js';
import type { Loop } from '../../support/segments.js';
import { AbstractImmutableList } from './abstract-immutable-list.js';

/**
 * The immutable list: a tree, and a tail of fewer than WIDTH elements that `newWith` has added since. `Lists.immutable`
 * makes these.
 *
 * The tail is a chain: a list that has one is its `last` element after the list `before` it, which has the same root.
 * So `newWith` makes one small object and, unlike a shared buffer, writes to nothing that an earlier list can reach.
 * `PrefixedList` does the like for the front.
 *
 * Up to CANONICAL_SIZE there is no tail or prefix and the tree is dense, so that equal lists have equal fields.
 */
export class PersistentList<T>
  extends AbstractImmutableList<T, ImmutableListKind, MutableList<T>>
  implements ImmutableList<T>
{
  static readonly typeName: string = 'ImmutableList';

  // `NewList` sets these.
  declare private readonly root: Node<T>;
  declare protected readonly total: number;
  declare private readonly before: PersistentList<T> | undefined;
  declare private readonly last: T | undefined;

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
    return this.total;
  }

  override get(index: number): T {
    const { root, total } = this;
    return checkIndex(index, total) < sizeOf(root) ? elementAt(root, index) : this.fromEnd(total - 1 - index);
  }

  override [Symbol.iterator](): ElementIterator<T> {
    return new Cursor(this.tree());
  }

  override toArray(): T[] {
    return elementsOf(this.tree());
  }

  override toImmutableList(): ImmutableList<T> {
    return this;
  }

  override newWith(element: T): PersistentList<T> {
    const size = this.total + 1;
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
    const changed = replace(tree, checkIndex(index, this.total), element);
    return changed === tree ? this : new NewList(changed, this.total, undefined, undefined);
  }

  override newWithoutAtIndex(index: number): ImmutableList<T> {
    return index === this.total - 1 && this.before !== undefined ? this.before : super.newWithoutAtIndex(index);
  }

  override newWithFirst(element: T): ImmutableList<T> {
    if (this.total < CANONICAL_SIZE) return PersistentList.over(denseWithFirst(this.root, element));
    return PrefixedList.join({ element, next: undefined }, 1, this);
  }

  /** It moves a whole leaf to a prefix, so that the next calls need not touch the tree. */
  override newWithoutFirst(): ImmutableList<T> {
    if (this.total <= CANONICAL_SIZE) return PersistentList.over(denseWithoutFirst(this.root));
    const tree = this.tree();
    const leaf = firstLeafOf(tree);
    const rest = PersistentList.over(slice(tree, leaf.length, this.total));
    return PrefixedList.join(chainOf(leaf, 1), leaf.length - 1, rest);
  }

  /** It moves up to a whole leaf to the tail, so that the next calls need not touch the tree. */
  override newWithoutLast(): PersistentList<T> {
    if (this.before !== undefined) return this.before;
    const size = Math.max(this.total - 1, 0);
    const kept = size <= CANONICAL_SIZE ? size : size - (size % WIDTH);
    const tree = this.tree();
    let list = PersistentList.over(slice(tree, 0, kept));
    for (const cursor = new Cursor(tree); list.total < size;) list = list.newWith(cursor.get(list.total));
    return list;
  }

  protected get indexed(): Indexed<T> {
    return new Cursor(this.tree());
  }

  protected override runLoop<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return runLoopOnLeaves(this.tree(), loop, a, b, c);
  }

  protected override runLoopBackward<A, B, C>(loop: Loop<T, A, B, C>, a: A, b: B, c: C): boolean {
    return runLoopBackward(this.tree(), loop, a, b, c);
  }

  protected override collected<V>(fn: Function1<T, V>): ImmutableList<V> {
    checkFits(this.total);
    return PersistentList.over(mapTree(this.tree(), fn));
  }

  protected override sliced(from: number, to: number): ImmutableList<T> {
    return PersistentList.over(slice(this.tree(), from, to));
  }

  protected override spliced(index: number, count: number, elements: T[]): ImmutableList<T> {
    return PersistentList.over(splice(this.tree(), index, count, elements));
  }

  protected override openDraft(): Draft<ListStore<T>, Peer<T>> {
    const store = new VectorDraft(this.tree());
    return DraftStore.over(store, () => PersistentList.over(store.tree()));
  }

  protected override isIdenticalTo(other: Peer<T>): boolean {
    return other.size() === this.total && this.matches(other, Object.is);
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

  /** All the elements, those of the tail too, in one tree. */
  tree(): Node<T> {
    let index = this.total - sizeOf(this.root);
    if (index === 0) return this.root;
    const tail = newArray<T>(index);
    // The cast holds because a list with one before it has a last element.
    for (let { before, last } = this; before !== undefined; { before, last } = before) {
      tail[--index] = last as T;
    }
    return appendAll(this.root, tail);
  }

  /** The element of the tail that lies `distance` places before the last. */
  private fromEnd(distance: number): T {
    let { before, last } = this;
    for (; distance > 0 && before !== undefined; distance--) ({ before, last } = before);
    // The cast holds because, within the tail, each list has a last element.
    return last as T;
  }
}

/** A prefix joins the tree at this length. It exceeds a leaf, so that a leaf just taken from the tree does not go straight back. */
const LONGEST_PREFIX = 2 * WIDTH;

/**
 * An immutable list that has been changed at its front: a chain of a few elements, and then the `rest`, which has no
 * prefix of its own. It is a class apart so that other lists need no field for it. It has no root or tail.
 */
class PrefixedList<T> extends PersistentList<T> {
  static override readonly typeName: string = 'ImmutableList';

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
    return checkIndex(index, this.total) < length ? chainElementAt(this.prefix, index) : this.rest.get(index - length);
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
    return this.total - this.rest.size();
  }
}

const NewPrefixedList: new <T>(prefix: Chain<T>, rest: PersistentList<T>, total: number) => PrefixedList<T> =
  /* @__PURE__ */ directConstructor(PrefixedList, function (prefix, rest, total) {
    this.prefix = prefix;
    this.rest = rest;
    this.total = total;
  });

const NewList: new <T>(
  root: Node<T>,
  total: number,
  before: PersistentList<T> | undefined,
  last: T | undefined,
) => PersistentList<T> = /* @__PURE__ */ directConstructor(PersistentList, function (root, total, before, last) {
  this.root = root;
  this.total = total;
  this.before = before;
  this.last = last;
});

const EMPTY: PersistentList<never> = /* @__PURE__ */ new NewList<never>([], 0, undefined, undefined);
