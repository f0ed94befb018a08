// What must hold under each bundler.
import assert from 'node:assert/strict';
import { EventEmitter, on } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { BUNDLERS } from './drivers.mjs';
import { Project } from './project.mjs';

const IMPORT = "import { Lists } from '@rich-collections/impl';\n";
const printing = (call) => `${IMPORT}console.log(String(Lists.mutable.with(3, 1, 3).${call}));`;

const APPLICATION = {
  'main.mjs': `${IMPORT}
    const list = Lists.mutable.with(3, 1, 3);
    console.log(list.select((n) => n > 1).makeString(), typeof list['toSorted' + 'Set']);
    import('./later.mjs').then(({ later }) => console.log(later(list)));
    try {
      list.get(7);
    } catch (error) {
      console.log(error.stack);
    }`,
  'later.mjs': 'export const later = (list) => list.toBag().occurrencesOf(3);',
};

function bundledText(project) {
  const files = readdirSync(project.path('dist')).filter((file) => file.endsWith('.mjs'));
  return files.map((file) => readFileSync(project.path('dist', file), 'utf8')).join('');
}

/** The line of the library's source that a stack names as the place of its error. */
function sourceLineIn(stack, project) {
  const [, path, extension, line] =
    /dist\/esm\/(support\/checks)\.(mjs):(\d+)/.exec(stack) ?? /\/(support\/checks)\.(ts):(\d+)/.exec(stack);
  const file =
    extension === 'ts'
      ? new URL(`../../packages/impl/src/${path}.ts`, import.meta.url)
      : project.path('../node_modules/@rich-collections/impl/dist/esm', `${path}.mjs`);
  return readFileSync(file, 'utf8').split('\n')[line - 1];
}

for (const [name, { plugin, build, watch }] of Object.entries(BUNDLERS)) {
  await test(name, async (context) => {
    await context.test('prunes, serves a lazy chunk, and keeps source maps right', async () => {
      const project = new Project(APPLICATION);
      await build(project, [plugin()]);
      const output = await project.run(['--enable-source-maps', 'dist/main.mjs']);
      assert.match(output, /^3, 3 undefined\n[^]*\n2$/);
      assert.match(sourceLineIn(output, project), /new IndexOutOfBoundsError/);
      assert.doesNotMatch(bundledText(project), /class TreeSortedSet|TreeSortedSet = class|"TreeSortedSet"/);
    });

    await context.test('fails for an unscanned module that uses a removed name', async () => {
      const project = new Project({ 'main.mjs': "import './extra.mjs';", 'extra.mjs': printing('toBag()') });
      await assert.rejects(build(project, [plugin({ exclude: 'extra.mjs' })]), /extra\.mjs .*'toBag'.*`exclude`/);
    });

    await context.test('fails for a misspelt name in keep', async () => {
      const project = new Project({ 'main.mjs': printing('size()') });
      await assert.rejects(build(project, [plugin({ keep: ['toBagg'] })]), /`keep` lists 'toBagg'/);
    });

    await context.test('follows an edit in watch mode', { timeout: 120_000 }, async (context) => {
      const project = new Project({ 'main.mjs': printing('size()') });
      const builds = new EventEmitter();
      const results = on(builds, 'built', { signal: context.signal });
      context.after(await watch(project, [plugin()], (error) => builds.emit('built', error)));
      // A watcher may build again for a file that was written just before it started.
      const builtWith = async (text) => {
        do assert.ifError((await results.next()).value[0]);
        while (!bundledText(project).includes(text));
        return project.run();
      };
      assert.equal(await builtWith('3).size()'), '3');
      await setTimeout(300); // A watcher starts to watch after its build has ended.
      project.write({ 'main.mjs': printing('toSortedSet()') });
      assert.equal(await builtWith('3).toSortedSet()'), '[1, 3]');
    });
  });
}

await test('a development build is left whole', async () => {
  for (const { plugin, build } of [BUNDLERS.Vite, BUNDLERS.webpack]) {
    const project = new Project({ 'main.mjs': printing("select(Boolean)['toSorted' + 'Set']()") });
    await build(project, [plugin()], { mode: 'development' });
    assert.equal(await project.run(), '[1, 3]');
  }
});

await test('a cache on disk does not keep what an earlier build removed', async () => {
  for (const [{ plugin, build }, type] of [
    [BUNDLERS.webpack, 'filesystem'],
    [BUNDLERS.Rspack, 'persistent'],
  ]) {
    const project = new Project({ 'main.mjs': printing('size()') });
    const directory = project.path('.cache');
    const cache =
      type === 'filesystem'
        ? { type, cacheDirectory: directory }
        : { type, storage: { type: 'filesystem', directory } };
    await build(project, [plugin()], { cache });
    assert.notDeepEqual(readdirSync(directory), []);
    project.write({ 'main.mjs': printing('toSortedSet()') });
    await build(project, [plugin()], { cache });
    assert.equal(await project.run(), '[1, 3]');
  }
});

await test('a bundler that drops nothing still gets a working program', async () => {
  const { plugin, build } = BUNDLERS.webpack;
  const project = new Project({ 'main.mjs': printing('toBag()') });
  await build(project, [plugin()], { optimization: { minimize: false, sideEffects: false, usedExports: false } });
  assert.equal(await project.run(), '[3, 3, 1]');
});
