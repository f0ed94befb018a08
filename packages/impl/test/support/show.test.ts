import { runInNewContext } from 'node:vm';
import * as rich from '@rich-collections/impl';
import { show } from '../../src/support/show.js';

const { BiMaps, IllegalArgumentError, Lists, Maps, Records, SortedSets, deserialize, serialize } = rich;

const fail = () => {
  throw new Error('trap');
};
const revoked = Proxy.revocable(() => {}, {});
revoked.revoke();
const UNRULY = `line\nbreak\u001b[31m\u2028\u202e${'x'.repeat(1e6)}`;
const named = (target, value) => Object.defineProperty(target, 'name', { value });

it.each([
  ['a\nb\u001b[0m\ud800é😀', String.raw`'a\nb\u{1b}[0m\u{d800}é😀'`],
  [`${'x'.repeat(79)}😀😀`, `'${'x'.repeat(79)}…'`],
  [{ 'a\tb': 1 }, String.raw`{a\tb: 1}`],
  [[1, '1', 1n, null, [2, [3]], 6], "[1, '1', 1n, null, [2, …], …]"],
  [-(10n ** 100_000n), 'a bigint of over 80 digits'],
  [Object.defineProperty({}, 'a', { enumerable: true, get: fail }), '{a: [Getter]}'],
  [{ gone: revoked.proxy }, '{gone: <unreadable>}'],
  [{ constructor: 1 }, '{constructor: 1}'],
  [new (named(class {}, Symbol()))(), '<unreadable>'],
  [runInNewContext('new Date(0)'), 'Date(1970-01-01T00:00:00.000Z)'],
  [Lists.immutable.with(1), 'ImmutableList'],
])('describes value %#', (value, text) => {
  expect(show(value)).toBe(text);
});

function expectTidyError(call) {
  let message = '';
  expect(() => {
    try {
      call();
    } catch (error) {
      ({ message } = error);
      throw error;
    }
  }).toThrow(IllegalArgumentError);
  expect(message.length).toBeLessThan(1000);
  expect(message).toMatch(/^[ -~…]+$/);
}

it.each(
  [
    UNRULY,
    Symbol(UNRULY),
    { [UNRULY]: UNRULY },
    Array(9).fill(Array(9).fill(UNRULY)),
    new (named(class {}, UNRULY))(),
    named(() => {}, UNRULY),
    named(() => {}, Object.create(null)),
    Object.create(Date.prototype),
    Object.create({ constructor: null }),
    new Proxy({}, { get: fail, ownKeys: fail, getPrototypeOf: fail, has: fail }),
    revoked.proxy,
  ].map((value) => [() => value]),
)('gives a short error of one line about odd value %#', (valueOf) => {
  expectTidyError(() => Lists.mutable.with(1).take(valueOf()));
  expectTidyError(() => rich.IntLists.mutable.with(valueOf()));
});

const documentOf = (value) => JSON.stringify({ format: 'rich-collections', version: 1, value });

it.each([
  () => serialize({ [UNRULY]: { [UNRULY]: fail } }),
  () => serialize({ [Symbol(UNRULY)]: 1 }),
  () => deserialize(UNRULY),
  () => deserialize(`["${UNRULY}"]`),
  () => deserialize(documentOf({ $: UNRULY, items: [] })),
  () => deserialize(documentOf({ $: `mutable ${UNRULY} list`, items: [] })),
  () => deserialize(documentOf({ $: 'pair', items: [], [UNRULY]: 1 })),
  () => Records.of({ a: {} }).withIn(['a', UNRULY, 'b'], 1),
  () => Records.of({ a: {} }).withIn(Array(1e5).fill('a'), 1),
  () => BiMaps.mutable.with(1, UNRULY, 2, UNRULY),
  () => SortedSets.mutable.with(1, UNRULY),
  () => SortedSets.mutable.with('a').headSet(UNRULY).add('z'),
  () => Maps.mutable.with(Symbol(UNRULY), 1).toObject(),
])('gives a short error of one line: %s', (call) => {
  expectTidyError(call);
});
