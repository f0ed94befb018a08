import { Lists } from '@rich-collections/impl';
import { Ranking } from '../../src/core/ranking.js';
import { callsOf } from '../costs/counting.js';
import { range } from '../storage/vector/trees.js';

const same = (each) => each;
const callsBy = (name: string, elements: unknown[], count: number) =>
  callsOf(Ranking.prototype, name, () => Lists.adapt(elements).topBy(count, same));

describe('topBy', () => {
  it('sorts once for each time that it has gathered as many again as it keeps', () => {
    expect(callsBy('keepBest', range(1000), 50)).toBe(17);
  });

  it('rules out a number that is no better than the worst it keeps, without a call', () => {
    expect(callsBy('offer', range(1000).reverse(), 5)).toBe(18);
  });

  it('gathers no other key that only ties with the worst it keeps', () => {
    expect(callsBy('keepBest', Array(1000).fill('a'), 5)).toBe(2);
  });
});
