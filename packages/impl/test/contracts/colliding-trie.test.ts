import { runContractsOverTries } from '../storage/trie/contracts.js';
import { checkRandomHistories } from '../storage/trie/histories.js';

// Every key collides, and three are enough to reach the level where the hash bits are spent.
jest.mock('../../src/storage/trie/shape.js', () => ({
  ...jest.requireActual('../../src/storage/trie/shape.js'),
  MAX_CHAIN: 2,
}));
jest.mock('../../src/support/hashing.js', () => ({
  ...jest.requireActual('../../src/support/hashing.js'),
  hashBy: () => -1,
}));

describe('with a constant hash', () => {
  runContractsOverTries(true);
  it('keeps every version of a random history', () => checkRandomHistories(20));
});
