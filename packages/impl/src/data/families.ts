// A family is a kind together with its storage, such as `list`, `sorted map`, `deque` or `int set`.
// Stored text depends on these names.
import type {
  Comparator,
  Form,
  HashingStrategy,
  KindName,
  MutableCollection,
  MutableMultimap,
} from '@rich-collections/api';
import { Bags } from '../collections/bag/bags.js';
import { BiMaps } from '../collections/bimap/bi-maps.js';
import { Lists } from '../collections/list/lists.js';
import { Maps } from '../collections/map/maps.js';
import { primitiveFactories, primitiveMapFactories } from '../collections/primitive/catalogue.js';
import { Deques } from '../collections/queue/deques.js';
import { PriorityQueues } from '../collections/queue/priority-queues.js';
import { Sets } from '../collections/set/sets.js';
import { SortedBags } from '../collections/sorted/sorted-bags.js';
import { SortedMaps } from '../collections/sorted/sorted-maps.js';
import { SortedSets } from '../collections/sorted/sorted-sets.js';
import { Stacks } from '../collections/stack/stacks.js';
import { familyMember, hasBrand } from '../support/brands.js';
import { identity } from '../support/callbacks.js';
import { factsOf, isMultimap } from '../support/kinds.js';
import { allKeys, alternateKeys, groupedKeys, KEYS_BOTH_WAYS, NO_KEYS, type KeyLayout } from './keys.js';
import { BOTTOM_UP, COUNTS, ELEMENTS, ENTRIES, groupsOf, type Layout } from './layouts.js';

type StoredKind = Exclude<KindName, 'lazy'>;

/** What tells the families apart. These members are public, so the collections of another loaded copy have them too. */
export interface StoredCollection {
  readonly kind: KindName;
  readonly form: Form;
  readonly elementType?: string;
  readonly keyType?: string;
  readonly valueType?: string;
  isEmpty(): boolean;
  comparator?(): unknown;
  hashingStrategy?(): unknown;
  inverse?(): unknown;
}

export interface AnyMutable extends StoredCollection {
  toImmutable(): unknown;
  asUnmodifiable(): unknown;
}

export interface Family<Mutable = AnyMutable> {
  readonly layout: Layout<Mutable>;
  readonly keys: KeyLayout;
  /** An empty, mutable collection. A family that has no use for `rule` ignores it, and any other checks it. */
  empty(rule: unknown): Mutable;
  /** A fixed-size copy of `contents`, if the family has that form. */
  fixedSize?(contents: Mutable, rule: unknown): unknown;
  /** Set where `toImmutable` gives a collection of another family. */
  readonly lacksImmutableForm?: true;
}

interface KindFormat {
  /** The families of any values, by name. */
  readonly families: Readonly<Record<string, Family>>;
  /** The primitive family of the types in its name, if the kind has one for that many types. */
  primitive?(types: readonly string[]): Family | undefined;
}

/** `factory`, using the strategy `rule` if there is one. The cast is safe because `usingStrategy` checks its argument. */
function hashedBy<F>(factory: NoInfer<F> & { usingStrategy(strategy: HashingStrategy<unknown>): F }, rule: unknown): F {
  return rule === undefined ? factory : factory.usingStrategy(rule as HashingStrategy<unknown>);
}

/** The `empty` of a sorted family. The cast is safe because the factory checks its comparator. */
function sortedBy<C>(factory: { empty(comparator?: Comparator<unknown>): C }): (rule: unknown) => C {
  return (rule) => factory.empty(rule as Comparator<unknown> | undefined);
}

/** Checks that the layout suits the collections. */
function family<C>(
  layout: Layout<C>,
  keys: KeyLayout,
  empty: (rule: unknown) => NoInfer<C>,
  fixedSize?: (contents: C, rule: unknown) => unknown,
): Family<C> {
  return { layout, keys, empty, fixedSize };
}

/** The primitive families of `kind`, which are laid out as the family `like` is. */
function primitiveLike(kind: Parameters<typeof primitiveFactories>[0], like: Family): KindFormat['primitive'] {
  return (types) =>
    types.length === 1
      ? // The catalogue types its collections only by what both forms have.
        family(
          like.layout,
          like.keys,
          () => primitiveFactories(kind, types[0]).mutable.empty() as unknown as AnyMutable,
        )
      : undefined;
}

/** Grouping a collection gives the multimap that keeps each key's values in such a collection, with the same rule. */
function multimapOf(values: Family<MutableCollection<unknown>>): Family {
  // The groups of a mutable collection are mutable, which the type that lists, sets and bags share does not say.
  const empty = (rule: unknown): MutableMultimap<unknown, unknown> =>
    values.empty(rule).groupBy(identity) as MutableMultimap<unknown, unknown>;
  return family(groupsOf(values.layout), groupedKeys(values.keys), empty);
}

/** What the format knows about each kind. A new kind does not compile until it has a row here. */
function createFormats(): Readonly<Record<StoredKind, KindFormat>> {
  const list = family(ELEMENTS, NO_KEYS, Lists.mutable.empty, Lists.fixedSize.withAll);
  const set = family(
    ELEMENTS,
    allKeys('hashed'),
    (rule) => hashedBy(Sets.mutable, rule).empty(),
    (contents, rule) => hashedBy(Sets.fixedSize, rule).withAll(contents),
  );
  const bag = family(COUNTS, alternateKeys('hashed'), (rule) => hashedBy(Bags.mutable, rule).empty());
  const stack = family(BOTTOM_UP, NO_KEYS, Stacks.mutable.empty);
  const map = family(
    ENTRIES,
    alternateKeys('hashed'),
    (rule) => hashedBy(Maps.mutable, rule).empty(),
    (contents, rule) => hashedBy(Maps.fixedSize, rule).withAll(contents),
  );
  const sortedSet = family(ELEMENTS, allKeys('sorted'), sortedBy(SortedSets.mutable));
  const sortedBag = family(COUNTS, alternateKeys('sorted'), sortedBy(SortedBags.mutable));
  const deque = family(ELEMENTS, NO_KEYS, Deques.mutable.empty);
  // Its elements are listed as they would leave. Adding them in that order keeps the order of ties.
  const priorityQueue = family(ELEMENTS, allKeys('sorted'), sortedBy(PriorityQueues.mutable));
  return {
    list: {
      families: {
        list,
        deque: { ...deque, lacksImmutableForm: true },
        'priority queue': { ...priorityQueue, lacksImmutableForm: true },
      },
      primitive: primitiveLike('list', list),
    },
    set: { families: { set, 'sorted set': sortedSet }, primitive: primitiveLike('set', set) },
    bag: { families: { bag, 'sorted bag': sortedBag }, primitive: primitiveLike('bag', bag) },
    stack: { families: { stack }, primitive: primitiveLike('stack', stack) },
    map: {
      families: {
        map,
        'sorted map': family(ENTRIES, alternateKeys('sorted'), sortedBy(SortedMaps.mutable)),
        'bi map': family(ENTRIES, KEYS_BOTH_WAYS, BiMaps.mutable.empty),
      },
      primitive: (types) =>
        types.length === 2
          ? family(ENTRIES, alternateKeys('hashed'), () =>
              primitiveMapFactories(types[0], types[1]).mutable.withAll([]),
            )
          : undefined,
    },
    multimap: {
      families: {
        'list multimap': multimapOf(list),
        'set multimap': multimapOf(set),
        'bag multimap': multimapOf(bag),
        'sorted set multimap': multimapOf(sortedSet),
        'sorted bag multimap': multimapOf(sortedBag),
      },
    },
  };
}

const FORMATS: Readonly<Record<string, KindFormat>> = /* @__PURE__ */ createFormats();

function familiesByName(): ReadonlyMap<string, Family> {
  return new Map(Object.values(FORMATS).flatMap(({ families }) => Object.entries(families)));
}

const FAMILIES: ReadonlyMap<string, Family> = /* @__PURE__ */ familiesByName();

/** The family called `name`, which may be any text; undefined if there is none. */
export function familyNamed(name: string): Family | undefined {
  if (FAMILIES.has(name)) return FAMILIES.get(name);
  // The name of a primitive family is its types and then its kind.
  const kind = name.slice(name.lastIndexOf(' ') + 1);
  return Object.hasOwn(FORMATS, kind) ? FORMATS[kind].primitive?.(name.split(' ', 4).slice(0, -1)) : undefined;
}

export function isStoredCollection(value: unknown): value is StoredCollection {
  return factsOf(value)?.isStored === true;
}

/** For a multimap, an empty collection of the sort in which it keeps each key's values. */
function emptyGroupOf(collection: StoredCollection): StoredCollection | undefined {
  const group = isMultimap(collection) ? collection.newEmpty().get(undefined) : undefined;
  return isStoredCollection(group) ? group : undefined;
}

export function familyNameOf(collection: StoredCollection): string {
  const { kind } = collection;
  const group = emptyGroupOf(collection);
  if (group !== undefined) return `${familyNameOf(group)} multimap`;
  if (hasBrand(collection, 'rich-collections.deque')) return 'deque';
  if (hasBrand(collection, 'rich-collections.priority-queue')) return 'priority queue';
  if (familyMember(collection, 'comparator')) return `sorted ${kind}`;
  if (familyMember(collection, 'inverse')) return 'bi map';
  if (familyMember(collection, 'keyType')) return `${collection.keyType} ${collection.valueType} map`;
  return familyMember(collection, 'elementType') ? `${collection.elementType} ${kind}` : kind;
}

/** The comparator or hashing strategy of a collection, or of a multimap's values. */
export function ruleOf(collection: StoredCollection): unknown {
  const ruled = emptyGroupOf(collection) ?? collection;
  return familyMember(ruled, 'comparator')?.call(ruled) ?? familyMember(ruled, 'hashingStrategy')?.call(ruled);
}
