import type {
  Entries,
  ImmutablePrimitiveBag,
  ImmutablePrimitiveList,
  ImmutablePrimitiveSet,
  ImmutablePrimitiveStack,
  MutablePrimitiveBag,
  MutablePrimitiveList,
  MutablePrimitiveSet,
  MutablePrimitiveStack,
  PrimitiveType,
  PrimitiveValues,
} from '@rich-collections/api';
import { occurrenceMethods, withCounts, type BagElementFactory } from '../../core/factories/bag-factory.js';
import { elementFactory, type ElementFactory } from '../../core/factories/collection-factory.js';
import { listElementFactory, type ListElementFactory } from '../../core/factories/list-factory.js';
import { stackElementFactory, type StackElementFactory } from '../../core/factories/stack-factory.js';
import { withKeys } from '../../storage/hash/keys.js';
import { OpenTable } from '../../storage/open-table/open-table.js';
import type { ElementType } from '../../storage/typed/element-types.js';
import { TypedStore } from '../../storage/typed/typed-store.js';
import { bagClasses, tallyOf } from './bag.js';
import { asTypedByElement } from './layers.js';
import { listClasses } from './list.js';
import { setClasses } from './set.js';
import { stackClasses } from './stack.js';

/**
 * Makes primitive collections of `T`. An element that does not fit the type throws `IllegalArgumentError`. Lists and
 * stacks copy a typed array of their own numeric type, or a primitive collection of their own type, in one block.
 */
export interface PrimitiveFactories<T, Mutable, Immutable> {
  /** Collections that are changed in place. */
  readonly mutable: ElementFactory<T, Mutable>;
  /** Collections that never change. They are compact and share no structure, so each change copies them. */
  readonly immutable: ElementFactory<T, Immutable>;
}

/** The class of the mutable collections `C` of `T`. An element that does not fit throws `IllegalArgumentError`. */
export interface PrimitiveClass<T, C> {
  /** A collection of a copy of `elements`, or an empty one. */
  new (elements?: Iterable<T>): C;
  readonly prototype: C;
}

/** What `IntLists` and its siblings offer. */
export interface PrimitiveListFactories<P extends PrimitiveType> extends PrimitiveFactories<
  PrimitiveValues[P],
  MutablePrimitiveList<P>,
  ImmutablePrimitiveList<P>
> {
  readonly mutable: ListElementFactory<PrimitiveValues[P], MutablePrimitiveList<P>>;
  readonly immutable: ListElementFactory<PrimitiveValues[P], ImmutablePrimitiveList<P>>;
}

/** The class `IntArrayList`, or one of its siblings. */
export interface PrimitiveListClass<P extends PrimitiveType> extends PrimitiveClass<
  PrimitiveValues[P],
  MutablePrimitiveList<P>
> {
  /** A list of a copy of `elements`, or an empty one. */
  newList(elements?: Iterable<PrimitiveValues[P]>): MutablePrimitiveList<P>;
  /** A list of the arguments. */
  newListWith(...elements: PrimitiveValues[P][]): MutablePrimitiveList<P>;
}

/** What `IntSets` and its siblings offer. */
export type PrimitiveSetFactories<P extends PrimitiveType> = PrimitiveFactories<
  PrimitiveValues[P],
  MutablePrimitiveSet<P>,
  ImmutablePrimitiveSet<P>
>;

/** The class `IntHashSet`, or one of its siblings. */
export interface PrimitiveSetClass<P extends PrimitiveType> extends PrimitiveClass<
  PrimitiveValues[P],
  MutablePrimitiveSet<P>
> {
  /** A set of a copy of `elements`, or an empty one. */
  newSet(elements?: Iterable<PrimitiveValues[P]>): MutablePrimitiveSet<P>;
  /** A set of the arguments. */
  newSetWith(...elements: PrimitiveValues[P][]): MutablePrimitiveSet<P>;
}

/** What `IntBags` and its siblings offer. */
export interface PrimitiveBagFactories<P extends PrimitiveType> extends PrimitiveFactories<
  PrimitiveValues[P],
  MutablePrimitiveBag<P>,
  ImmutablePrimitiveBag<P>
> {
  readonly mutable: BagElementFactory<PrimitiveValues[P], MutablePrimitiveBag<P>>;
  readonly immutable: BagElementFactory<PrimitiveValues[P], ImmutablePrimitiveBag<P>>;
}

/** The class `IntHashBag`, or one of its siblings. */
export interface PrimitiveBagClass<P extends PrimitiveType> extends PrimitiveClass<
  PrimitiveValues[P],
  MutablePrimitiveBag<P>
> {
  /** A bag of a copy of `elements`, or an empty one. */
  newBag(elements?: Iterable<PrimitiveValues[P]>): MutablePrimitiveBag<P>;
  /** A bag of the arguments. */
  newBagWith(...elements: PrimitiveValues[P][]): MutablePrimitiveBag<P>;
}

/** What `IntStacks` and its siblings offer. */
export interface PrimitiveStackFactories<P extends PrimitiveType> extends PrimitiveFactories<
  PrimitiveValues[P],
  MutablePrimitiveStack<P>,
  ImmutablePrimitiveStack<P>
> {
  readonly mutable: StackElementFactory<PrimitiveValues[P], MutablePrimitiveStack<P>>;
  readonly immutable: StackElementFactory<PrimitiveValues[P], ImmutablePrimitiveStack<P>>;
}

/** The class `IntArrayStack`, or one of its siblings. */
export interface PrimitiveStackClass<P extends PrimitiveType> extends PrimitiveClass<
  PrimitiveValues[P],
  MutablePrimitiveStack<P>
> {
  /** A stack of a copy of `elements`, with the last on top, or an empty one. */
  newStack(elements?: Iterable<PrimitiveValues[P]>): MutablePrimitiveStack<P>;
  /** A stack of the arguments, with the last on top. */
  newStackWith(...elements: PrimitiveValues[P][]): MutablePrimitiveStack<P>;
}

function factories<Factories>(
  factoryOver: (build: (elements: Iterable<unknown>) => unknown) => ElementFactory<unknown, unknown>,
  mutable: (elements: Iterable<unknown>) => unknown,
  immutable: (elements: Iterable<unknown>) => unknown,
): Factories {
  return asTypedByElement({
    mutable: factoryOver(mutable),
    immutable: factoryOver(immutable),
  });
}

export function listFactories<P extends PrimitiveType>(type: ElementType<P>): PrimitiveListFactories<P> {
  const { MutableOver, Immutable } = listClasses(type);
  return factories(
    listElementFactory,
    (elements) => new MutableOver(TypedStore.of(type, elements), 'mutable'),
    (elements) => new Immutable(TypedStore.of(type, elements)),
  );
}

export function listClass<P extends PrimitiveType>(type: ElementType<P>): PrimitiveListClass<P> {
  return asTypedByElement(listClasses(type).Mutable);
}

export function setFactories<P extends PrimitiveType>(type: ElementType<P>): PrimitiveSetFactories<P> {
  const { MutableOver, Immutable } = setClasses(type);
  return factories(
    elementFactory,
    (elements) => new MutableOver(withKeys(elements, new OpenTable(type)), 'mutable'),
    (elements) => new Immutable(withKeys(elements, new OpenTable(type)).seal()),
  );
}

export function setClass<P extends PrimitiveType>(type: ElementType<P>): PrimitiveSetClass<P> {
  return asTypedByElement(setClasses(type).Mutable);
}

export function bagFactories<P extends PrimitiveType>(type: ElementType<P>): PrimitiveBagFactories<P> {
  const { Mutable, Immutable } = bagClasses(type);
  const counted = (counts: Entries<unknown, number>): Iterable<unknown> => withCounts(new Mutable(), counts);
  return factories(
    // A bag is copied count by count.
    (build) => ({ ...elementFactory(build), ...occurrenceMethods((counts) => build(counted(counts))) }),
    (elements) => new Mutable(elements),
    (elements) => {
      const { counts, size } = tallyOf(type, elements);
      return new Immutable(counts.seal(), size);
    },
  );
}

export function bagClass<P extends PrimitiveType>(type: ElementType<P>): PrimitiveBagClass<P> {
  return asTypedByElement(bagClasses(type).Mutable);
}

export function stackFactories<P extends PrimitiveType>(type: ElementType<P>): PrimitiveStackFactories<P> {
  const { Mutable, Immutable } = stackClasses(type);
  return factories(
    stackElementFactory,
    (elements) => new Mutable(elements),
    (elements) => new Immutable(TypedStore.of(type, elements)),
  );
}

export function stackClass<P extends PrimitiveType>(type: ElementType<P>): PrimitiveStackClass<P> {
  return asTypedByElement(stackClasses(type).Mutable);
}
