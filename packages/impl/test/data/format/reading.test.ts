import { deserialize, IllegalArgumentError, registerClass, serialize } from '@rich-collections/impl';
import { checkProperty } from '@rich-collections/test-support';
import fc from 'fast-check';
import { additions } from './specimens-2.js';
import { collections, values } from './specimens.js';

const wrapped = (value, version = 1) => JSON.stringify({ format: 'rich-collections', version, value });
const sample = serialize([collections.nested, collections.sortedBag, values]);

it('ignores a byte-order mark, line endings, indentation and the order of fields', () => {
  for (const text of [sample, serialize(additions)]) {
    const indented = `\uFEFF${JSON.stringify(JSON.parse(text), null, '\t').replaceAll('\n', '\r\n')}\r\n`;
    expect(serialize(deserialize(indented))).toBe(text);
  }
  const { shared, value, ...envelope } = JSON.parse(serialize(additions));
  expect(serialize(deserialize(JSON.stringify({ value, shared, ...envelope })))).toBe(serialize(additions));
  expect(`${deserialize('{"value":{"items":[1],"$":"mutable list"},"version":1,"format":"rich-collections"}')}`).toBe(
    '[1]',
  );
});

it('refuses every truncation', () => {
  for (let end = 0; end < sample.length; end += 7)
    expect(() => deserialize(sample.slice(0, end))).toThrow('It is cut short, or is not JSON');
});

it.each([
  [undefined, 'a string, but got undefined'],
  [Buffer.from(sample, 'utf16le').toString('utf8'), 'It looks like UTF-16'],
  ['[1, 2]', 'serialize did not write it'],
  ['null', 'serialize did not write it'],
  [wrapped(1, 3), 'It is of version 3, and this release reads up to 2'],
  [wrapped(1, '1'), "version 1, but got '1'"],
  [wrapped(undefined), 'exactly the fields format, version, value'],
  [wrapped(0).replace(':0', ':1e999'), 'a finite number'],
  [wrapped(0).replace(':0', `:${'['.repeat(100_000)}${']'.repeat(100_000)}`), 'It nests deeper than 1000 levels'],
  ...[
    [{ $: 5 }, 'the name of a type'],
    [{ $: 'mutable queue', items: [] }, "a known type, but got 'mutable queue'"],
    [{ $: 'DATE', value: null }, "a known type, or one with items, but got {$: 'DATE'"],
    [{ $: 'constructor', items: [] }, 'a known type'],
    [{ $: 'fixedSize bag', items: [] }, 'a known type'],
    [{ $: 'mutable boolean int map', items: [] }, "but got 'boolean'"],
    [{ $: 'mutable list', items: [], extra: 1 }, 'exactly the fields $, items'],
    [{ $: 'mutable list', items: { length: 1e9 } }, 'an array of items'],
    [{ $: 'mutable list', rule: 'byLength', items: [] }, 'that suits a list'],
    [{ $: 'mutable set', rule: 'byLength', items: [] }, 'a hashing strategy'],
    [{ $: 'mutable sorted set', rule: 'unheard of', items: [] }, "Nothing is registered as 'unheard of'"],
    [{ $: 'mutable sorted set', rule: ['Functions.constant'], items: [] }, 'a rule'],
    [{ $: 'mutable sorted set', items: [1, 'a'] }, 'Cannot compare'],
    [{ $: 'mutable set', items: [1, 1] }, 'without duplicates'],
    [{ $: 'mutable map', items: [1, 2, 1, 3] }, 'without duplicates'],
    [{ $: 'mutable map', items: [1] }, 'a value after each key'],
    [{ $: 'mutable bag', items: [1, 0] }, 'without duplicates or empty entries'],
    [{ $: 'mutable bag', items: [1, -1] }, 'a number of occurrences'],
    [{ $: 'mutable list multimap', items: [1, 'abc'] }, "an array of a key's values"],
    [{ $: 'mutable set multimap', items: [1, [2, 2]] }, 'without duplicates'],
    [{ $: 'mutable byte list', items: [300] }, '300'],
    [{ $: 'mutable set', items: [[{ $: 'interval', items: [1, 1e15, 1] }]] }, 'An interval cannot stand within a key'],
    [{ $: 'native set', items: [1, 1] }, 'the same key twice'],
    [{ $: 'native map', items: [1, 1, 1, 2] }, 'the same key twice'],
    [{ $: 'pair', items: [1] }, '2 items'],
    [{ $: 'object', items: [1, 2] }, 'distinct names'],
    [{ $: 'record', items: ['with', 1] }, "'with'"],
    [{ $: 'class', name: 'Function', data: 'return 1' }, "No class is registered as 'Function'"],
    [{ $: 'date', value: '1/2/2020' }, 'a date such as'],
    [{ $: 'bigint', value: '0x1' }, 'the text of a bigint'],
    [{ $: 'number', value: '1' }, 'the text of a number'],
  ].map(([node, message]) => [wrapped(node), message]),
])('refuses damaged text %#', (text, message) => {
  expect(() => deserialize(text)).toThrow(IllegalArgumentError);
  expect(() => deserialize(text)).toThrow(message);
});

it("gives the error of a class's codec as the cause", () => {
  const cause = new RangeError('negative');
  registerClass('Strict', class {}, {
    toData: () => 0,
    fromData: () => {
      throw cause;
    },
  });
  expect(() => deserialize(wrapped({ $: 'class', name: 'Strict', data: -1 }))).toThrow(
    expect.objectContaining({ cause }),
  );
});

it.each([
  [1, [...Object.values(collections), ...Object.values(values)]],
  [2, Object.values(additions)],
])(
  'either refuses a mutated text of version %i for a stated reason, or reads a value that it can write again',
  (_, specimens) => {
    const texts = specimens.map((each) => serialize(each));
    const tokensOf = (text) => text.match(/"(?:\\.|[^"\\])*"|[-\w.+]+|./g);
    const replacements = [
      ...new Set(texts.flatMap(tokensOf)),
      '',
      '[]',
      '{}',
      '1e308',
      '"__proto__"',
      '{"$":"undefined"}',
      '[[],[]]',
      '{"$":"ref","id":0}',
      '{"$":"ref","id":1}',
    ];
    const prototypeNames = Object.getOwnPropertyNames(Object.prototype);
    const outcomes = { read: 0, refused: 0 };
    const mutation = fc.tuple(fc.nat(), fc.constantFrom(...replacements));
    checkProperty(
      fc.property(fc.constantFrom(...texts), fc.array(mutation, { minLength: 1, maxLength: 2 }), (text, mutations) => {
        const tokens = tokensOf(text);
        // Mostly spare the envelope and the punctuation, so that the mutation gets past the JSON parser.
        const spots = tokens.flatMap((token, at) => (at > 10 && (/\w/.test(token) || at % 9 === 0) ? [at] : []));
        for (const [spot, replacement] of mutations) tokens[spots[spot % spots.length]] = replacement;
        let value;
        try {
          value = deserialize(tokens.join(''));
        } catch (error) {
          expect([error.name, error.cause.name]).toEqual(['IllegalArgumentError', 'IllegalArgumentError']);
          outcomes.refused++;
          return;
        }
        expect(serialize(deserialize(serialize(value))).length).toBe(serialize(value).length);
        outcomes.read++;
      }),
      4000,
    );
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
    expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(prototypeNames);
  },
);
