// Compiled as an ES module, as CommonJS and for a bundler. It needs neither Node's types nor the DOM's.
import type { ImmutableList, MutableBag, RichIterable } from '@rich-collections/api';
import { IndexOutOfBoundsError } from '@rich-collections/api';
import { FastList, IntLists, Lists, Maps, Predicates, Sets, SortedSets } from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';

const words: ImmutableList<string> = Lists.immutable.with('to', 'be', 'or', 'not', 'to', 'be');
const counts: MutableBag<string> = words.toBag();
const lengths: RichIterable<number> = words.collect((word) => word.length);
const view: ReadonlySet<string> = words.toSet().asReadonlySet();

// A library that exports such values needs a name for each inferred type in its own declarations.
export const list = FastList.newListWith(1, 2);
export const byLength = words.groupBy((word) => word.length);
export const halves = words.partition((word) => word < 'o');
export const pairs = words.zipWithIndex().asLazy();
export const ages = Maps.immutable.with('Ada', 36);
export const sorted = SortedSets.mutable.with(2, 1);
export const ints = IntLists.mutable.with(1, 2);
export const isLarge = Predicates.greaterThan(1);
export const factories = [Lists.mutable, Sets.immutable, Maps.mutable, SortedSets.mutable, IntLists.mutable] as const;

export function misuse(): void {
  // @ts-expect-error An immutable list has no mutators.
  words.add('x');
  // @ts-expect-error The elements are strings.
  counts.add(1);
}

Verify.assertSize(4, view);
Verify.assertSize(5, byLength.get(2));
Verify.assertContains(3, lengths);
Verify.assertContainsKeyValue('Ada', 36, ages);
Verify.assertThrows(IndexOutOfBoundsError, () => list.get(2));
