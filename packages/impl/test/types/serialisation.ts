import { deserialize, serialize } from '@rich-collections/impl';
import { expectTypeOf } from 'expect-type';

expectTypeOf(deserialize<number>(serialize(1, { trusted: true }), { trusted: true })).toEqualTypeOf<number>();
// The index that `map` passes is not taken for options.
expectTypeOf([1].map(serialize).map(deserialize<number>)).toEqualTypeOf<number[]>();
// @ts-expect-error The options are an object.
serialize(1, true);
