import type { MutableList, RichIterable } from '@rich-collections/api';
import { deserialize, FastList, Lists, Maps, Multimaps, NoSuchElementError, serialize } from '@rich-collections/impl';
import { Verify, type Assertions } from '@rich-collections/testutils';
import { expectTypeOf } from 'expect-type';

const list = Lists.immutable.with(1, 2, 3);
const map = Maps.mutable.with(3, '3');
const nativeMap = new Map([[3, '3']]);
const multimap = Multimaps.immutable.set.with('a', 1);

abstract class Shape {
  abstract area(): number;
}

export function narrows(value: unknown, either: Date | string): void {
  Verify.assertInstanceOf(Shape, value);
  expectTypeOf(value).toEqualTypeOf<Shape>();
  Verify.assertInstanceOf(Date, either, 'a message');
  expectTypeOf(either).toEqualTypeOf<Date>();
}

export function keepsTheElementType(numbers: RichIterable<number>, names: Iterable<string>): void {
  Verify.assertInstanceOf(FastList, numbers);
  expectTypeOf(numbers.add).toBeFunction();
  Verify.assertInstanceOf(Set, names);
  expectTypeOf(names.size).toBeNumber();
}

export function worksInGenericCode<T>(element: T, elements: MutableList<T>): void {
  Verify.assertContains(element, elements);
  Verify.assertStartsWith(elements, element);
}

expectTypeOf(Verify.assertThrows(NoSuchElementError, () => list.min())).toEqualTypeOf<NoSuchElementError>();
expectTypeOf(Verify.assertThrowsWithCause(Error, RangeError, () => 0).cause).toEqualTypeOf<RangeError>();

Verify.assertAllSatisfy(list, (each) => expectTypeOf(each).toEqualTypeOf<number>());
Verify.assertAnySatisfy(map, (each) => expectTypeOf(each).toEqualTypeOf<string>());
Verify.assertCount(1, nativeMap, (each) => expectTypeOf(each).toEqualTypeOf<string>());

Verify.assertSize(1, multimap, 'a message');
Verify.assertContains('3', nativeMap);
Verify.assertContains('ell', 'hello');
Verify.assertNotContains(null, list);
Verify.assertContainsAll(list, ...[1, 2]);
Verify.assertContainsKeyValue(3, '3', map);
Verify.assertContainsKeyValue(3, '3', nativeMap);
Verify.assertContainsAllKeyValues(map, 3, '3', 4, '4');
Verify.assertContainsAllEntries(multimap, 'a', 1, 'b', 2);
Verify.assertListsEqual([], list);
Verify.assertIterablesEqual(['3'], map);
Verify.assertMapsEqual([[3, '3']], map);
Verify.assertMapsEqual(nativeMap, map);
Verify.assertMultimapsEqual([['a', 1]], multimap);
Verify.assertShallowClone(map);
Verify.assertPostSerializedEqualsAndHashCode(list, { serialize, deserialize });

// @ts-expect-error the expected value comes first
Verify.assertSize(list, 3);
// @ts-expect-error a list of numbers holds no string
Verify.assertContains('1', list);
// @ts-expect-error nor does it start with one
Verify.assertStartsWith(list, 1, 'a message');
// @ts-expect-error the key and the value are swapped
Verify.assertContainsKeyValue('3', 3, map);
// @ts-expect-error a list has no keys
Verify.assertContainsKey(0, list);
// @ts-expect-error the elements differ in type
Verify.assertListsEqual(['1'], list);
// @ts-expect-error an immutable list has no clone
Verify.assertShallowClone(list);
// @ts-expect-error an instance is no class
Verify.assertInstanceOf(list, FastList);

export function lengthOf(text: string | undefined): number {
  if (text === undefined) Verify.fail('There is no text');
  return text.length;
}

expectTypeOf(Verify.deep).toEqualTypeOf<Assertions>();
Verify.deep.assertListsEqual([{ id: 1 }], Lists.mutable.with({ id: 1 }));
// @ts-expect-error the rows have no such field
Verify.deep.assertContains({ name: 'Ada' }, Lists.mutable.with({ id: 1 }));

export function narrowsDeeply(value: unknown): void {
  Verify.deep.assertInstanceOf(Shape, value);
  expectTypeOf(value).toEqualTypeOf<Shape>();
}
