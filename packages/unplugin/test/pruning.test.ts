// The plugin's pure parts. `npm run check:plugin` runs it in bundlers.
import { withCuts } from '../src/cutting.js';
import { factsFrom } from '../src/graph.js';
import { settingsFrom } from '../src/options.js';
import { wordsIn } from '../src/scanning.js';

describe('factsFrom', () => {
  const part = (id, when, mentions = []) => ({ id, when, mentions });
  const graph = {
    parts: [
      part('List', ["'List'"]),
      part('.toBag', ["'toBag'"]),
      part('.size', []),
      part('List.toBag', ['List', '.toBag'], ['Bag']),
      part('Bag.size', ['Bag', '.size'], ['List']),
    ],
  };
  const factsOf = (...words) => factsFrom(graph, new Map(words.map((word) => [word, 'main.js'])));

  it('keeps a method only if both its class and its name are in use', () => {
    expect([...factsOf('toBag').keys()].sort()).toEqual(["'toBag'", '.size', '.toBag']);
    expect([...factsOf('List').keys()].sort()).toEqual(["'List'", '.size', 'List']);
  });

  it('follows mentions round a cycle, and remembers the first reason', () => {
    const facts = factsOf('toBag', 'List');
    expect(['Bag.size', 'List', "'List'"].map((fact) => facts.get(fact))).toEqual([
      ['Bag', '.size'],
      ["'List'"],
      'main.js',
    ]);
  });
});

describe('withCuts', () => {
  const code = 'a(); {\n  b();\n} c();\nd();';

  it('leaves what remains in its line and column', () => {
    expect(
      withCuts(code, [
        ['m', 5, 15, 'var b;'],
        ['m', 0, 4, ';'],
      ]),
    ).toBe(';    var b;\n\n  c();\nd();');
  });

  it('passes over a cut within another', () => {
    expect(
      withCuts(code, [
        ['m', 9, 13, 'inner'],
        ['m', 5, 15, ''],
      ]),
    ).toBe('a(); \n\n  c();\nd();');
  });
});

it('finds words in code, strings and templates', () => {
  expect([...wordsIn('a?.b$(`${c}\\nd`) <p :e="f_1">')]).toEqual(['a', 'b$', '$', 'c', 'nd', 'p', 'e', 'f_1', 'd']);
});

describe('settingsFrom', () => {
  it('takes a glob alone', () => {
    expect(settingsFrom({ include: 'a/**' })).toEqual({ include: ['a/**'], exclude: [], keep: [], report: undefined });
  });

  it.each([
    [null, 'an object of options'],
    [['toBag'], 'an object of options'],
    [{ kep: [] }, 'no option `kep`'],
    [{ keep: 'toBag' }, 'an array of names as the option `keep`'],
    [{ include: /src/ }, 'globs as the option `include`'],
    [{ exclude: [''] }, 'globs as the option `exclude`'],
    [{ report: true }, 'a file as the option `report`'],
  ])('refuses %j', (options, message) => {
    expect(() => settingsFrom(options)).toThrow(message);
  });
});
