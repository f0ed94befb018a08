import type { Summary } from '@rich-collections/api';
import { CharLists, DoubleLists, IntDoubleMaps, Interval, IntLists, IntSets, LongLists } from '@rich-collections/impl';
import { expectTypeOf } from 'expect-type';

const ints = IntLists.mutable.with(1, 2);
const longs = LongLists.immutable.with(1n, 2n);

expectTypeOf(ints.minIfEmpty(0)).toEqualTypeOf<number>();
expectTypeOf(longs.maxIfEmpty(null)).toEqualTypeOf<bigint | null>();
expectTypeOf(IntDoubleMaps.mutable.empty().summaryStatistics()).toEqualTypeOf<Summary>();
expectTypeOf(longs.summaryStatistics().min).toEqualTypeOf<bigint | undefined>();
expectTypeOf(longs.toSortedArray()).toEqualTypeOf<bigint[]>();
expectTypeOf(longs.take(1).dotProduct([2n])).toEqualTypeOf<bigint>();
expectTypeOf(DoubleLists.mutable.with(0.5, 1).dotProduct(ints)).toEqualTypeOf<number>();
expectTypeOf(Interval.oneToBy(3, 2).dotProduct(ints)).toEqualTypeOf<number>();
expectTypeOf(Interval.zeroToBy(4, 2).medianIfEmpty(undefined)).toEqualTypeOf<number | undefined>();
// @ts-expect-error A number cannot be multiplied by a bigint.
ints.dotProduct(longs);
// @ts-expect-error A set has no positions.
IntSets.mutable.with(1).dotProduct(ints);
// @ts-expect-error Chars are not numeric.
CharLists.mutable.with('a').summaryStatistics();
