// How the built CommonJS files load. scripts/load-on-use.mjs explains why.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const INDEX = join(__dirname, '../dist/cjs/index.cjs');

/** What `script` gives in a fresh process, where `impl` has been required. */
function resultOf(script: string) {
  const program = `const impl = require(${JSON.stringify(INDEX)}); JSON.stringify((() => { ${script} })())`;
  return JSON.parse(execFileSync(process.execPath, ['--print', program], { encoding: 'utf8' }));
}

it('reads the extras only when one of them is used', () => {
  const isRead = resultOf(`
    const isRead = () => Object.keys(require.cache).some((file) => file.includes('extras'));
    impl.Lists.mutable.with(2, 1).toSortedSet().groupBy(String).toImmutable();
    const before = isRead();
    impl.serialize(1);
    return [before, isRead()];`);
  expect(isRead).toEqual([false, true]);
});

it('keeps to one copy of the library though the cache of modules is cleared meanwhile', () => {
  const checks = resultOf(`
    for (const file of Object.keys(require.cache)) delete require.cache[file];
    const list = impl.deserialize(impl.serialize(impl.Lists.mutable.with(1)));
    return [list instanceof impl.FastList, impl.IntLists.mutable.with(1).toList() instanceof impl.FastList];`);
  expect(checks).toEqual([true, true]);
});
