import { Leaderboard } from '../src/leaderboard.js';
import { OrderBook } from '../src/order-book.js';
import { frequentWords } from '../src/word-frequencies.js';

it('counts words', () => {
  const lines = ['The fig and the pear.', '', 'Pear, FIG, plum; a pear'];
  expect(`${frequentWords(lines, 2)}`).toBe('[pear:3, fig:2]');
});

it('ranks players', () => {
  const board = new Leaderboard();
  for (const [player, points] of [
    ['red', 5],
    ['blue', 7],
    ['green', 7],
    ['red', 3],
  ])
    board.score(player, points);
  expect([`${board.top(2)}`, board.rankOf('green'), board.rankOf('grey')]).toEqual(['[red 8, blue 7]', 3, undefined]);
});

it('matches orders', () => {
  const book = new OrderBook();
  for (const price of [102, 100, 105]) book.place('sell', price, 1e9);
  expect(`${book.place('buy', 103, 2.5e9)}`).toBe('[100:1000000000, 102:1000000000]');
  expect(`${book.place('sell', 90, 1)}`).toBe('[103:1]');
  expect([book.bids.toStringOfItemToCount(), book.asks.toStringOfItemToCount()]).toEqual([
    '{103=499999999}',
    '{105=1000000000}',
  ]);
});
