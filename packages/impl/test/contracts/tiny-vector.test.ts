import { Lists } from '@rich-collections/impl';
import { contractSuites } from '@rich-collections/testutils/contracts';

// With four entries to a node, even the short lists of the suites have branches and tails.
jest.mock('../../src/storage/vector/shape.js', () => ({ BITS: 2, CANONICAL_SIZE: 1 }));

const suites = contractSuites({ describe, it });
const subject = { form: 'immutable', samples: [7, undefined, 'oak', NaN, [1], null, 1.5] } as const;

suites.list({
  ...subject,
  name: 'An immutable list of tiny nodes, appended to',
  create: (elements) => elements.reduce((list, each) => list.newWith(each), Lists.immutable.empty()),
});
suites.list({
  ...subject,
  name: 'An immutable list of tiny nodes, cut from a longer one',
  create: (elements) => Lists.immutable.withAll([...'padding of nineteen', ...elements]).drop(19),
  quick: true,
});
suites.list({
  ...subject,
  name: 'An immutable list of tiny nodes, prepended to',
  create: (elements) => elements.reduceRight((list, each) => list.newWithFirst(each), Lists.immutable.empty()),
  quick: true,
});
