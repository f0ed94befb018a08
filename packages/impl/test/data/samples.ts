import { IllegalArgumentError, isCollection, isRecord } from '@rich-collections/impl';
import { isDeepStrictEqual } from 'node:util';

export type Random = (bound: number) => number;

/** `toEqual` for an inner loop, where Jest is slow: it is asked only about values that a stricter test tells apart. */
export function expectEqual(actual: unknown, expected: unknown) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual).toEqual(expected);
}

export function expectRefusal(attempt: () => unknown, message: string | RegExp = '') {
  expect(attempt).toThrow(IllegalArgumentError);
  expect(attempt).toThrow(message);
}

export const nest = (levels: number, wrap, inner: unknown = 1) => Array.from({ length: levels }).reduce(wrap, inner);

export const range = (length: number) => Array.from({ length }, (_, i) => i);

export const pick = <T>(random: Random, choices: readonly T[]) => choices[random(choices.length)];

const NAMES = ['a', 'b', 'id', '', '0', '01', '-', 'a/b', '~1', 'length'];
const SCALARS = [0, 1, 2, 1.5, '', 'a', '0', true, false, null];

/** Random JSON. With `natives` it has Sets, Maps, Dates and what JSON cannot write, too. */
export function randomData(random: Random, natives: boolean, depth = 3) {
  const some = (make) => range(random(5)).map(make);
  const part = () => randomData(random, natives, depth - 1);
  switch (depth === 0 ? 0 : random(natives ? 8 : 5)) {
    case 0:
      return pick(random, SCALARS);
    case 1:
    case 2:
      return some(part);
    case 3:
    case 4:
      return Object.fromEntries(some(() => [pick(random, NAMES), part()]));
    case 5:
      return new Set(some(() => pick(random, SCALARS)));
    case 6:
      return new Map(some(() => [pick(random, SCALARS), part()]));
    default:
      return pick(random, [undefined, NaN, -0, new Date(random(2))]);
  }
}

/** A deep copy of `data` with a few random changes. */
export function varied(random: Random, natives: boolean, data) {
  const fresh = () => randomData(random, natives, 2);
  const vary = (each) => varied(random, natives, each);
  const edited = (items, make) => {
    while (random(3) === 0) {
      const taken = items.splice(random(items.length + 1), random(2));
      items.splice(random(items.length + 1), 0, ...pick(random, [taken, [], [make()]]));
    }
    return items;
  };
  const entries = (pairs, keys) =>
    edited(
      [...pairs].map(([key, value]) => [key, vary(value)]),
      () => [pick(random, keys), fresh()],
    );
  if (random(12) === 0) return fresh();
  if (Array.isArray(data)) return edited(data.map(vary), fresh);
  if (data instanceof Set) return new Set(edited([...data], () => pick(random, SCALARS)));
  if (data instanceof Map) return new Map(entries(data, SCALARS));
  if (data instanceof Date) return new Date(data);
  return typeof data === 'object' && data !== null ? Object.fromEntries(entries(Object.entries(data), NAMES)) : data;
}

/** The classes, contents and orders of immutable state, but for the order of a record's fields. */
export function outline(value) {
  if (isRecord(value))
    return { fields: Object.fromEntries(Object.keys(value).map((name) => [name, outline(value[name])])) };
  if (Array.isArray(value)) return [...value].map(outline);
  if (!isCollection(value)) return value;
  return { [value.constructor.name]: outline([...(value.kind === 'map' ? value.entries() : value)]) };
}
