import { stripVTControlCharacters } from 'node:util';
import { Lists, Sets } from '@rich-collections/impl';
import '@rich-collections/testutils/jest';
import { specimens } from '../support/specimens.js';
import { cityDiffers, userOf, users } from '../support/users.js';

function messageOf(assertion: () => void) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
  throw new Error('The assertion passed');
}

const byTeam = (moved?: number) => users(moved).groupBy((user) => user.team);
const byId = (moved?: number) => users(moved).groupByUniqueKey((user) => user.id);
const anyTime = (user: object) => ({ ...user, joined: expect.any(Date), absent: undefined });

test.each<[string, () => void]>([
  ["['odd'][1]", () => expect(byTeam(3)).toEqual(byTeam())],
  ['.users[3]', () => expect({ users: byId(3) }).toStrictEqual({ users: byId() })],
  ['[3]', () => expect(users(3)).toEqual(users().collect(anyTime))],
  ['[{id: 3, … 24 more}]', () => expect(users(3).toSet()).toEqual(users().asReversed().collect(anyTime).toSet())],
  ['.all[3]', () => expect({ all: users(3) }).toMatchObject({ all: users().collect(({ address }) => ({ address })) })],
])('the equality matchers lead with the path %s', (path, assertion) => {
  expect(messageOf(assertion).split('\n')[2]).toBe(`Values differ at ${path}${cityDiffers}`);
});

test.each<[string, () => void]>([
  ['[3]', () => expect(users(3)).toHaveElement(anyTime(userOf(3)))],
  ['[3]', () => expect(users(3)).toHaveOccurrences(userOf(3), 1)],
  ['[3]', () => expect(byId(3)).toHaveKeyValue(3, userOf(3))],
  ["['odd'][1]", () => expect(byTeam(3)).toHaveKeyValue('odd', userOf(3))],
  ['[{id: 3, … 23 more}]', () => expect(byId(3).flipUniqueValues()).toHaveKey(userOf(3))],
])('a search leads with the path %s', (path, assertion) => {
  expect(messageOf(assertion).split('\n')[0]).toBe(`Not found; the closest differs at ${path}${cityDiffers}`);
});

test('a diff follows, in which the order of a set is no difference', () => {
  const message = messageOf(() => expect([users(3).toSet()]).toEqual([users().toReversed().toSet()]));
  expect(message.match(/^[-+] {2,}.*/gm)?.map((line) => line.replace(/ +/, ' '))).toEqual([
    '- "city": "Paris",',
    '+ "city": "Rome",',
  ]);
});

test.each<[string, unknown, unknown]>([
  ['Expected [1], but found list [1]', Lists.mutable.with(1), [1]],
  ['Expected set {1}, but found list [1]', Lists.mutable.with(1), Sets.mutable.with(1)],
  ['at [0]: expected nothing, but found undefined', Lists.mutable.with(undefined), Lists.mutable.empty()],
  ['A function equals only itself', Lists.mutable.with(() => 1), Lists.mutable.with(() => 1)],
  ['Lazy iterables compare by identity', Lists.mutable.with(1).asLazy(), Lists.mutable.with(1).asLazy()],
])('values that serialize alike are told apart: %s', (text, actual, expected) => {
  expect(messageOf(() => expect(actual).toEqual(expected))).toContain(text);
});

test.each(specimens)('$name shows no storage', ({ differing }) => {
  const [[one, other]] = differing();
  expect(messageOf(() => expect({ held: one }).toEqual({ held: other }))).not.toMatch(/_\$|Group|Store|Table/);
});

test('other failures are left to the runner', () => {
  expect(messageOf(() => expect({ a: 1 }).toEqual({ a: 2 }))).toMatch(/^.*deep equality\n\n- Expected/);
  expect(messageOf(() => expect(users()).not.toEqual(users()))).toContain('Expected: not ');
});
