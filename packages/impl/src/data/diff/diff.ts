import {
  equals,
  IllegalArgumentError,
  type Bag,
  type BagDiff,
  type DiffOperand,
  type MapDiff,
  type MapIterable,
  type MutableBag,
  type SetDiff,
  type SetIterable,
} from '@rich-collections/api';
import { ABSENT } from '../../support/absent.js';
import { worksAs } from '../../support/built-ins.js';
import { kindOf } from '../../support/kinds.js';
import { show } from '../../support/show.js';
import { pair } from '../../values/tuple.js';
import type { Diffable } from './operand.js';
import { pairEntries, type PairedEntries } from './pairing.js';

type AnyMap = MapIterable<unknown, unknown>;
type Entries = [key: unknown, value: unknown][];

// Each result starts as `take(0)` of an argument, which has that argument's family, strategy and comparator.

function mapLike(model: AnyMap, entries: Entries): unknown {
  return model.take(0).toImmutable().newWithAllKeyValues(entries);
}

function diffOfMaps(before: AnyMap, after: AnyMap): unknown {
  const [ofBefore, ofAfter] = pairEntries(before, after);
  const [added, removed, changed]: Entries[] = [[], [], []];
  ofBefore((key, value, newValue) => newValue === ABSENT && removed.push([key, value]));
  ofAfter((key, value, oldValue) => {
    if (oldValue === ABSENT) added.push([key, value]);
    else if (!equals(oldValue, value)) changed.push([key, pair(oldValue, value)]);
  });
  // Unlike `after` itself, which may be a primitive map or a BiMap, this takes any values.
  const revalued = after.take(0).collectValues(pair);
  return { added: mapLike(after, added), removed: mapLike(before, removed), changed: mapLike(revalued, changed) };
}

/** The elements of `set` that the other set lacks. */
function surplusOfSet(set: SetIterable<unknown>, entries: PairedEntries): unknown {
  const elements: unknown[] = [];
  entries((each, _, inOther) => inOther === ABSENT && elements.push(each));
  return set.take(0).toImmutable().newWithAll(elements);
}

/** The occurrences that `bag` has beyond those of the other bag. */
function surplusOfBag(bag: Bag<unknown>, entries: PairedEntries): unknown {
  return bag
    .take(0)
    .toImmutable()
    .withMutations((draft) =>
      entries((each, count, otherCount) => {
        const surplus = Number(count) - (otherCount === ABSENT ? 0 : Number(otherCount));
        // The draft of any bag is a mutable bag, hashed or sorted.
        if (surplus > 0) (draft as MutableBag<unknown>).addOccurrences(each, surplus);
      }),
    );
}

function diffOfElements<C extends Diffable>(
  before: C,
  after: C,
  surplusOf: (collection: C, entries: PairedEntries) => unknown,
): unknown {
  const [ofBefore, ofAfter] = pairEntries(before, after);
  return { added: surplusOf(after, ofAfter), removed: surplusOf(before, ofBefore) };
}

function mismatch(before: unknown, after: unknown): IllegalArgumentError {
  const isNative = (value: unknown): boolean => worksAs(Map, value) || worksAs(Set, value);
  const hint = isNative(before) || isNative(after) ? ': wrap a native one with Maps.adapt or Sets.adapt' : '';
  return new IllegalArgumentError(
    `Expected two maps, two sets or two bags, but got ${show(before)} and ${show(after)}${hint}`,
  );
}

/**
 * The entries that `after` has added, removed and changed, with values compared by `equals`. Each result is immutable,
 * and has the order and the strategy or comparator of the map that it comes from: `before` for `removed`, else `after`.
 * `changed` is never a BiMap or primitive.
 *
 * Between versions of an immutable map, hashed or sorted, it skips the structure that they share, and costs
 * O(d log n) for d edits. Otherwise it is O(n) look-ups.
 *
 * Keys are the same if the maps' strategy or comparator says so. If the maps do not have the very same one, keys are the
 * same if they are equal, or if both maps take them for the same.
 *
 * @throws IllegalArgumentError unless the arguments are two maps, two sets or two bags.
 * @example
 * const stock = Maps.immutable.with('tea', 3, 'rice', 1);
 * diff(stock, stock.newWithKeyValue('tea', 2)).changed; // {tea=3:2}
 */
export function diff<Before extends DiffOperand<'map'>, After extends DiffOperand<'map'>>(
  before: Before,
  after: After,
): MapDiff<Before, After>;
/** The elements that only `after` has, and those that only `before` has. Order, rules and cost are as for maps. */
export function diff<Before extends DiffOperand<'set'>, After extends DiffOperand<'set'>>(
  before: Before,
  after: After,
): SetDiff<Before, After>;
/** The occurrences that `after` has gained and lost. Order, rules and cost are as for maps, with n distinct elements. */
export function diff<Before extends DiffOperand<'bag'>, After extends DiffOperand<'bag'>>(
  before: Before,
  after: After,
): BagDiff<Before, After>;
export function diff(before: unknown, after: unknown): unknown {
  const kind = kindOf(before);
  // Each cast is to the interface of the kind that has been found.
  switch (kind === kindOf(after) ? kind : undefined) {
    case 'map':
      return diffOfMaps(before as AnyMap, after as AnyMap);
    case 'set':
      return diffOfElements(before as SetIterable<unknown>, after as SetIterable<unknown>, surplusOfSet);
    case 'bag':
      return diffOfElements(before as Bag<unknown>, after as Bag<unknown>, surplusOfBag);
    default:
      throw mismatch(before, after);
  }
}
