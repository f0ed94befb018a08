import { IllegalArgumentError, Lists } from '@rich-collections/impl';
import { contractSuites } from '@rich-collections/testutils/contracts';
import { BitSet } from '../src/bit-set.js';
import { ObjectMap } from '../src/object-map.js';

const suites = contractSuites({ describe, it });
const features = { form: 'mutable', readOnly: true, refusesPromises: true } as const;

suites.set({
  ...features,
  name: 'BitSet',
  order: 'unspecified',
  samples: [7, 0, 31, 12, 3],
  create: (elements) => Lists.mutable.withAll(elements).into(new BitSet()),
  disturb: (set) => set.add(30),
});

suites.map({
  ...features,
  name: 'ObjectMap',
  keys: ['a', 'b', 'c', 'd', 'toString'],
  values: [1, undefined, 3, null, 5],
  create: (entries) => new ObjectMap(Object.fromEntries(entries)),
  disturb: ({ fields }) => Object.keys(fields).forEach((key) => delete fields[key]),
});

it('a BitSet refuses what it has no bit for', () => {
  for (const value of [-1, 32, 0.5]) expect(() => new BitSet().add(value)).toThrow(IllegalArgumentError);
});
