import { AsyncIterate, Lists, Maps, Records, Sets } from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';
import { failureOf } from '../support/failures.js';
import { cityDiffers, userOf, users } from '../support/users.js';

const headlineOf = (assertion: () => void) => failureOf(assertion).message.split('\n')[0];
const byTeam = (moved?: number) => users(moved).groupBy((user) => user.team);
const byId = (moved?: number) => users(moved).groupByUniqueKey((user) => user.id);

describe.each([
  ['Verify', Verify],
  ['Verify.deep', Verify.deep],
])('%s leads with the first real difference', (_, verify) => {
  test.each<[string, () => void]>([
    ['Lists differ at [3]', () => verify.assertListsEqual(users(), users(3))],
    ['Iterables differ at [3]', () => verify.assertIterablesEqual(users(), users(3).toArray().values())],
    ['The end of the list differs at [3]', () => verify.assertEndsWith(users(3), ...users().drop(2))],
    ['The list differs at [3]', () => verify.assertItemAtIndex(userOf(3), 3, users(3))],
    ['Sets differ at [{id: 3, … 23 more}]', () => verify.assertSetsEqual(users().asReversed(), users(3).toSet())],
    ['Maps differ at [3]', () => verify.assertMapsEqual(byId(), byId(3))],
    ["Multimaps differ at ['odd'][1]", () => verify.assertMultimapsEqual(byTeam(), byTeam(3))],
    ['The map differs at [3]', () => verify.assertContainsKeyValue(3, userOf(3), byId(3))],
    ["The multimap differs at ['odd'][1]", () => verify.assertContainsEntry('odd', userOf(3), byTeam(3))],
    ['Not found; the closest differs at [3]', () => verify.assertContainsAll(users(3), userOf(1), userOf(3))],
    ["Values differ at .teams['odd'][1]", () => verify.assertEquals({ teams: byTeam() }, { teams: byTeam(3) })],
    [
      'Maps differ at .keys[{id: 3, … 23 more}]',
      () => verify.assertMapsEqual(byId().flipUniqueValues(), byId(3).flipUniqueValues()),
    ],
  ])('%s', (start, assertion) => {
    const error = failureOf(assertion);
    expect(error.message.split('\n')[0]).toBe(start + cityDiffers);
    expect(error.message).not.toContain('Verify.deep');
    expect(error.operator).toBe('fail');
  });

  const long = 'x'.repeat(500);
  const around = (end: string) => `'…${'x'.repeat(20)}${end}'`;
  const ends = `expected ${around('a')}, but found ${around('b')}`;

  test.each<[string, unknown, unknown]>([
    ['.a: expected undefined, but found nothing', { a: undefined }, {}],
    ['[1]: expected nothing, but found 2', [1], [1, 2]],
    ["['first name']: expected 1, but found 2", { 'first name': 1 }, { 'first name': 2 }],
    ['[Symbol(s)]: expected 1, but found 2', { [Symbol.for('s')]: 1 }, { [Symbol.for('s')]: 2 }],
    ['.zero: expected 0, but found -0', { zero: 0 }, { zero: -0 }],
    ["[0]['b']: expected 2, but found nothing", [Maps.mutable.with('b', 2)], [Maps.mutable.empty()]],
    ['.tags[0]: expected 1, but found 2', Records.of({ tags: [1] }), Records.of({ tags: [2] })],
    ['.rows: expected [1], but found list [1]', { rows: [1] }, { rows: Lists.mutable.with(1) }],
    ['.cause: expected 1, but found 2', new Error('x', { cause: 1 }), new Error('x', { cause: 2 })],
    [`.text: ${ends}`, { text: `${long}a` }, { text: `${long}b` }],
    [`.url: ${ends}`, { url: new URL(`https://a.test/${long}a`) }, { url: new URL(`https://a.test/${long}b`) }],
  ])('%s', (place, expected, actual) => {
    expect(headlineOf(() => verify.assertEquals(expected, actual))).toBe(`Values differ at ${place}`);
  });

  test('in long strings, wherever they are', () => {
    expect(headlineOf(() => verify.assertListsEqual([`${long}a`], [`${long}b`]))).toContain(ends);
    expect(headlineOf(() => verify.assertSetsEqual([`${long}a`], ['y', `${long}b`]))).toContain(ends);
    expect(headlineOf(() => verify.assertContainsKey(`${long}a`, new Map([[`${long}b`, 1]])))).toContain(ends);
  });

  test('when a row is missing at the end', () => {
    expect(headlineOf(() => verify.assertListsEqual(users(), users().take(5)))).toMatch(/index 5: .* found the end$/);
  });
});

test.each<[string, unknown, unknown]>([
  ['only one has a prototype', {}, Object.create(null)],
  ['whose state is private', new WeakSet(), new WeakSet()],
  ['missing: 12\n', Sets.mutable.with(12, 1), Sets.mutable.with(13, 1)],
])('a note says what the path cannot: %s', (text, expected, actual) => {
  expect(failureOf(() => Verify.deep.assertEquals([expected], [actual])).message).toContain(text);
});

test('an asynchronous chain does not show its fields', () => {
  const { message, actual } = failureOf(() => Verify.assertEquals(0, AsyncIterate.adapt([1])));
  expect([message, actual]).toEqual(['Expected 0, but found async iterable […]', 'async iterable […]']);
});
