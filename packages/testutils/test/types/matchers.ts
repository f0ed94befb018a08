import { expect as imported } from '@jest/globals';
import { Bags, Lists, Maps, Multimaps } from '@rich-collections/impl';
import { extendExpect } from '@rich-collections/testutils/jest';
import { expectTypeOf } from 'expect-type';

const users = Lists.mutable.with({ id: 1, name: 'Ada' });
const bag = Bags.immutable.with('a');
const map = Maps.mutable.with('a', 1);
const multimap = Multimaps.mutable.list.with('a', 1);

extendExpect(expect);
extendExpect(imported);

// With @types/jest
expect(users).toHaveElement({ id: expect.any(Number), name: 'Ada' });
expect(bag).not.toHaveOccurrences('a', 2);
expect(map).toHaveElement(1);
expect(multimap).toHaveKeyValue('a', 1);
expect(new Map([['a', 1]])).toHaveKeyValue('a', 1);
expect(JSON.parse('[]')).toHaveElement('anything');
expect({ bag }).toEqual({ bag: expect.toHaveSize(1), map: expect.not.toHaveKey('b') });
expectTypeOf(expect(Promise.resolve(bag)).resolves.toHaveElement('a')).toEqualTypeOf<Promise<void>>();
// @ts-expect-error a bag of strings holds no number
expect(bag).toHaveElement(1);
// @ts-expect-error the values are numbers
expect(map).not.toHaveKeyValue('a', '1');
// @ts-expect-error the keys are strings
expect(multimap).toHaveKey(1);

// With @jest/globals
imported(users).toHaveElement({ id: imported.any(Number), name: 'Ada' });
imported(map).toHaveKeyValue(imported.stringMatching(/a/), 1);
imported({ bag }).toEqual({ bag: imported.toHaveSize(1), map: imported.not.toHaveKey('b') });
// @ts-expect-error an id is a number
imported(users).toHaveElement({ id: '1', name: 'Ada' });
// @ts-expect-error the count is missing
imported(bag).toHaveOccurrences('a');
