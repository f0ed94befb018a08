import { dataOf, FORMS, maker, NAMES, NUMERIC, PAIRINGS } from '../collections/primitive/types.js';
import { suites } from './suites.js';

/** A number that is not a Float, but rounds to `sample`. */
const nearby = (sample: number) => sample * (1 + 2 ** -30);

for (const [formIndex, form] of FORMS.entries()) {
  for (const type of NAMES) {
    const { samples, refused } = dataOf(type);
    const subject = (family: string) => {
      const name = type + family;
      return {
        name: `${name}, ${form}`,
        form,
        samples,
        refused,
        numeric: NUMERIC.includes(type),
        create: maker(name, form),
        quick: type !== 'Int' || form === 'unmodifiable',
      };
    };
    const hashed = { order: 'unspecified', alias: type === 'Float' ? nearby : undefined } as const;
    suites.list(subject('Lists'));
    suites.stack(subject('Stacks'));
    suites.set({ ...subject('Sets'), ...hashed });
    suites.bag({ ...subject('Bags'), ...hashed });
  }

  for (const [keyType, valueType] of PAIRINGS) {
    // Keys and values are stored apart, so each pairing takes one form, and each type meets all three on either side.
    if (keyType !== valueType && (NAMES.indexOf(keyType) + NAMES.indexOf(valueType) + 3) % 3 !== formIndex) continue;
    const name = `${keyType}${valueType}Maps`;
    const [keys, values] = [dataOf(keyType), dataOf(valueType)];
    suites.map({
      name: `${name}, ${form}`,
      form,
      order: 'unspecified',
      keys: keys.samples,
      values: values.samples,
      refusedKeys: keys.refused,
      refusedValues: values.refused,
      numeric: NUMERIC.includes(valueType),
      alias: keyType === 'Float' ? nearby : undefined,
      create: maker(name, form),
      quick: form === 'unmodifiable' || name !== 'IntIntMaps',
    });
  }
}
