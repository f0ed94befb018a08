import { runContractsOverTries } from '../storage/trie/contracts.js';
import { checkRandomHistories } from '../storage/trie/histories.js';

// With two children to a branch and two entries to a chain, even a few keys make a deep trie.
jest.mock('../../src/storage/trie/shape.js', () => ({ BITS_PER_LEVEL: 1, MAX_CHAIN: 2, SORTED_DEPTH: 2 }));

describe('with tiny nodes', () => {
  runContractsOverTries(false);
  it('keeps every version of a random history', () => checkRandomHistories(30));
});
