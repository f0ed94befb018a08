import { IllegalArgumentError, Lists, UnsupportedOperationError } from '@rich-collections/impl';
import { contractSuites } from '@rich-collections/testutils/contracts';
import { movingAverages, RingBuffer } from '../src/ring-buffer.js';

const suites = contractSuites({ describe, it });
const features = {
  form: 'mutable',
  readOnly: true,
  samples: ['a', 'b', 'c', 'd', 'e'],
  disturb: (buffer: RingBuffer<string>) => buffer.add('z'),
} as const;

function filled(capacity: number, elements: string[]) {
  return Lists.mutable.withAll(elements).into(new RingBuffer<string>(capacity));
}

suites.list({ ...features, name: 'RingBuffer with room to spare', create: (elements) => filled(20, elements) });

suites.list({
  ...features,
  name: 'RingBuffer that has wrapped round',
  canHold: (elements) => elements.length > 0,
  create: (elements) => filled(elements.length, ['x', 'y', 'z', ...elements]),
});

describe('RingBuffer', () => {
  it('keeps the latest elements', () => {
    expect(filled(3, [...'abcde']).toArray()).toEqual(['c', 'd', 'e']);
  });

  it('differs from one with the same slots in another rotation', () => {
    expect(filled(2, [...'xba'])).not.toEqual(filled(2, [...'ab']));
  });

  it('cannot be changed through a subList', () => {
    expect(() =>
      filled(3, [...'abc'])
        .subList(0, 2)
        .clear(),
    ).toThrow(UnsupportedOperationError);
  });

  it('refuses a capacity that is not a positive integer', () => {
    for (const capacity of [0, 1.5, NaN]) expect(() => new RingBuffer(capacity)).toThrow(IllegalArgumentError);
  });

  it('serves as the window of a moving average', () => {
    expect(movingAverages([3, 5, 10, 0], 3)).toEqual([3, 4, 6, 5]);
  });
});
