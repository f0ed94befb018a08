import * as impl from '@rich-collections/impl';

const notNumbers = ['1', 1n, true, null, undefined, {}];

/** For each type: values that fit, the extremes among them; values that do not; and its class of typed array. */
export const TYPES = {
  Boolean: { samples: [true, false], refused: [0, 1, 'true', null, undefined], array: Uint8Array },
  Byte: { samples: [7, -128, 0, 127, -1], refused: [128, -129, 263, 1.5, NaN, ...notNumbers], array: Int8Array },
  Char: { samples: ['a', '\uffff', '\0', '\ud83d', '7'], refused: ['', 'ab', '😀', 97, null], array: Uint16Array },
  Short: { samples: [7, -32768, 0, 32767, -1], refused: [32768, -32769, 65543, 1.5, ...notNumbers], array: Int16Array },
  Int: {
    samples: [7, -(2 ** 31), 0, 2 ** 31 - 1, -1],
    refused: [2 ** 31, -(2 ** 31) - 1, 2 ** 32 + 7, 1.5, NaN, Infinity, ...notNumbers],
    array: Int32Array,
  },
  Long: {
    samples: [7n, -(2n ** 63n), 0n, 2n ** 63n - 1n, -1n],
    refused: [2n ** 63n, -(2n ** 63n) - 1n, 2n ** 64n + 7n, 7, '7', null],
    array: BigInt64Array,
  },
  Float: {
    samples: [Math.fround(0.1), NaN, 0, Infinity, -2.5],
    refused: [1e39, -1e39, ...notNumbers],
    array: Float32Array,
  },
  Double: { samples: [0.1, NaN, 0, -Infinity, Number.MAX_VALUE], refused: notNumbers, array: Float64Array },
};

export const OBJECTS = { samples: ['oak', undefined, new Date(0), NaN, impl.Tuples.pair(1, 2)], refused: [] };

export const NAMES = Object.keys(TYPES);

export const NUMERIC = NAMES.filter((name) => name !== 'Boolean' && name !== 'Char');

/** Every pairing of a type of keys with one of values. */
export const PAIRINGS = [...NAMES.slice(1), 'Object']
  .flatMap((key) => [...NAMES, 'Object'].map((value) => [key, value]))
  .filter(([key, value]) => key !== 'Object' || value !== 'Object');

export const FORMS = ['mutable', 'immutable', 'unmodifiable'] as const;

export function dataOf(name: string) {
  return name === 'Object' ? OBJECTS : TYPES[name];
}

/** The `withAll` of the factory with that name, in one of the three forms. */
export function maker(factories: string, form: (typeof FORMS)[number] = 'mutable') {
  const { mutable, immutable } = impl[factories];
  if (form === 'unmodifiable') return (items) => mutable.withAll(items).asUnmodifiable();
  return form === 'mutable' ? mutable.withAll : immutable.withAll;
}
