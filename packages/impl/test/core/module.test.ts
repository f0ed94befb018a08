// The build under Jest's module system.
import { spawnSync } from 'node:child_process';

it('an automatic mock has every export', () => {
  const actual = jest.requireActual('@rich-collections/impl');
  const mocked = jest.createMockFromModule('@rich-collections/impl');
  expect(Object.keys(actual).filter((name) => mocked[name] === undefined)).toEqual([]);
  expect(jest.isMockFunction(mocked.SortedSets.mutable.with)).toBe(true);
  expect(jest.isMockFunction(mocked.serialize)).toBe(true);
});

// Jest refuses a `require` once it has torn a test file's environment down.
it('nothing is loaded at a first use', () => {
  const program = `const rich = require('@rich-collections/impl');
    require('node:module').prototype.require = (name) => { throw new Error('A late require of ' + name); };
    const list = rich.Lists.mutable.with(2, 1);
    console.log(String([list.toSortedSet(), list.collectInt(Number), list.toBiMap(String, String)]));
    rich.deserialize(rich.serialize(Object.values(rich).length));`;
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', program], { encoding: 'utf8' });
  expect([stdout.trim(), stderr]).toEqual(['[1, 2],[2, 1],{2=2, 1=1}', '']);
});
