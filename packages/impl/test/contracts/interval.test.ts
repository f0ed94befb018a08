import { Interval } from '@rich-collections/impl';
import { contractSuites } from '@rich-collections/testutils/contracts';

const stepOf = (items) => (items.length > 1 ? items[1] - items[0] : 1);

for (const samples of [
  [-3, 0, 3, 6, 9],
  [5, 4, 3, 2, 1],
]) {
  contractSuites({ describe, it }).list({
    name: `Interval from ${samples[0]}`,
    form: 'immutable',
    samples,
    numeric: true,
    canHold: (items) => stepOf(items) !== 0 && items.every((each, i) => each === items[0] + i * stepOf(items)),
    create: (items) =>
      items.length === 0 ? Interval.fromToExclusive(0, 0) : Interval.fromToBy(items[0], items.at(-1), stepOf(items)),
  });
}
