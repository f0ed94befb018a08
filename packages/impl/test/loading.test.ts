// How the built CommonJS files load. scripts/load-on-use.mjs explains why.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const INDEX = join(__dirname, '../dist/cjs/index.cjs');

/** What `script` gives in a fresh process, where `impl` has been required. */
function resultOf(script: string) {
  const program = `const impl = require(${JSON.stringify(INDEX)}); JSON.stringify((() => { ${script} })())`;
  return JSON.parse(execFileSync(process.execPath, ['--print', program], { encoding: 'utf8' }));
}

it('reads the sorted collections and the extras only when one of them is used', () => {
  const filesRead = resultOf(`
    const filesRead = () => Object.keys(require.cache).flatMap((file) => file.match(/shared-(\\w+)/)?.[1] ?? []);
    const list = impl.Lists.mutable.with(2, 1);
    const uses = [() => list.toSet().groupBy(String).toImmutable(), () => list.toSortedSet(), () => list.collectInt(Number)];
    return uses.map((use) => use() && filesRead());`);
  expect(filesRead).toEqual([['core'], ['core', 'sorted'], ['core', 'sorted', 'extras']]);
});

it.each([
  ['SortedMaps.mutable.with(2, 0, 1, 0)', '{1=0, 2=0}'],
  ['Multimaps.mutable.sortedSet.with(0, 2, 0, 1)', '{0=[1, 2]}'],
  ['Interval.oneTo(2).dotProduct(impl.Interval.oneTo(2))', '5'],
  ['IntLists.mutable.with(2, 1).toSortedSet()', '[1, 2]'],
  ['Deques.mutable.with(1)', '[1]'],
])('works out %s as the first thing that a program does', (expression, text) => {
  expect(resultOf(`return String(impl.${expression});`)).toBe(text);
});

it('keeps to one copy of the library though the cache of modules is cleared meanwhile', () => {
  const checks = resultOf(`
    for (const file of Object.keys(require.cache)) delete require.cache[file];
    const list = impl.deserialize(impl.serialize(impl.Lists.mutable.with(1)));
    return [list instanceof impl.FastList, impl.IntLists.mutable.with(1).toList() instanceof impl.FastList];`);
  expect(checks).toEqual([true, true]);
});
