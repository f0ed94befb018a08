// Which files count, and what is kept or refused, in projects of various shapes.
import * as unpruned from '@rich-collections/impl';
import richCollections from '@rich-collections/unplugin/esbuild';
import vue from '@vitejs/plugin-vue';
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { appendFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { BUNDLERS } from './drivers.mjs';
import { install, Project } from './project.mjs';

const importing = (names) => `import { ${names} } from '@rich-collections/impl';\n`;
const LIST = `${importing('Lists')}const list = Lists.mutable.with(3, 1, 3);\n`;
/** Prints whether the list has `toBag`, without that word. */
const PROBE = `${LIST}console.log(typeof list['to' + 'Bag']);`;
const USING_HELPER = `${LIST}import { helper } from 'helper';\nconsole.log(helper(list));`;
const HELPER = 'export const helper = (list) => list.toBag().occurrencesOf(3);';
const manifest = (name, more) => ({ name, main: 'dist/index.mjs', ...more });
const DEPENDENT = { peerDependencies: { '@rich-collections/impl': '*' } };

await test('a package that depends on the library, through another or not', async () => {
  const project = new Project({
    'package.json': { devDependencies: { helper: '*' } },
    'main.mjs': USING_HELPER,
    'node_modules/helper/package.json': manifest('helper', { dependencies: { inner: '*' } }),
    'node_modules/helper/dist/index.mjs':
      "import { bag } from 'inner'; export const helper = (list) => bag(list).occurrencesOf(3);",
    'node_modules/helper/node_modules/inner/package.json': manifest('inner', DEPENDENT),
    'node_modules/helper/node_modules/inner/dist/index.mjs': 'export const bag = (list) => list.toBag();',
  });
  assert.equal(await project.runPruned(), '2');
});

await test('a package that imports the library without depending on it', async () => {
  const project = new Project({
    'package.json': { dependencies: { helper: '*' } },
    'main.mjs': USING_HELPER,
    'node_modules/helper/package.json': manifest('helper'),
    'node_modules/helper/dist/index.mjs': `import '@rich-collections/impl';\n${HELPER}`,
  });
  await assert.rejects(project.runPruned(), /node_modules\/helper\/dist\/index\.mjs .*'toBag'.*`include`/);
  assert.equal(await project.runPruned({ include: 'node_modules/helper/**' }), '2');
  assert.equal(await project.runPruned({ keep: ['toBag', 'occurrencesOf'] }), '2');
});

await test('a linked workspace package', async () => {
  const workspace = new Project({ 'package.json': manifest('helper'), 'dist/index.mjs': HELPER });
  const project = new Project({
    'package.json': { dependencies: { helper: 'workspace:*' } },
    'main.mjs': USING_HELPER,
  });
  mkdirSync(project.path('node_modules'));
  symlinkSync(workspace.folder, project.path('node_modules', 'helper'), 'junction');
  assert.equal(await project.runPruned(), '2');

  project.write({ 'package.json': {} });
  await assert.rejects(project.runPruned(), /dist\/index\.mjs is in the bundle but was not scanned/);
});

await test('tests, build output and unrelated packages do not count', async () => {
  const ignored = ['a.test.js', 'test/a.js', 'src/__tests__/a.js', 'build/a.js', 'a.d.ts', 'node_modules/other/a.js'];
  const project = new Project({
    'package.json': { dependencies: { other: '*', '@rich-collections/testutils': '*' } },
    'main.mjs': PROBE,
    ...Object.fromEntries(ignored.map((path) => [path, 'list.toBag()'])),
  });
  assert.equal(await project.runPruned(), 'undefined');
  assert.equal(await project.runPruned({ include: 'test/**' }), 'function');
  assert.equal(await project.runPruned({ include: '**/*.js', exclude: '**/*.js' }), 'undefined');
});

await test('a word counts in a string and in each kind of template', async () => {
  const files = {
    'a.ts': "'x\\ntoBag'",
    'a.svelte': '{list.toBag()}',
    'a.astro': '{list.toBag()}',
    'a.mdx': '{list.toBag()}',
    'a.html': '<p onclick="list.toBag()">',
  };
  for (const [path, text] of Object.entries(files)) {
    assert.equal(await new Project({ 'main.mjs': PROBE, [`src/${path}`]: text }).runPruned(), 'function', path);
  }
});

await test('a .vue template', async () => {
  const project = new Project({
    'main.mjs': `import { createSSRApp } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      import App from './App.vue';
      renderToString(createSSRApp(App)).then(console.log);`,
    'App.vue': `<script setup>${LIST}</script><template><p v-for="n in list.toSortedSet()">{{ n }}</p></template>`,
  });
  await BUNDLERS.Vite.build(project, [vue(), BUNDLERS.Vite.plugin()]);
  assert.match(await project.run(), /<p>1<\/p><p>3<\/p>/);
});

await test('subclasses of a base class and of a collection', async () => {
  const project = new Project({
    'main.mjs': `${importing('AbstractListIterable, FastList')}
      class Squares extends AbstractListIterable {
        size() { return 4; }
        elementAt(index) { return index * index; }
      }
      class Loud extends FastList {
        add(element) { return super.add(element.toUpperCase()); }
      }
      const loud = new Loud();
      loud.add('a');
      console.log(String(new Squares().reject((n) => n === 4).toImmutable()), new Squares().sumOf((n) => n), String(loud));`,
  });
  assert.equal(await project.runPruned(), '[0, 1, 9] 14 [A]');
});

await test("a set and a map of one's own", async () => {
  const project = new Project({
    'main.mjs': `${importing('AbstractMapIterable, AbstractSetIterable')}
      class Bits extends AbstractSetIterable {
        size() { return 2; }
        contains(n) { return n === 0 || n === 1; }
        *[Symbol.iterator]() { yield* [0, 1]; }
      }
      class Names extends AbstractMapIterable {
        size() { return 1; }
        containsKey(n) { return n === 1; }
        get(n) { return n === 1 ? 'one' : undefined; }
        *entries() { yield [1, 'one']; }
      }
      const names = new Names();
      console.log(String(new Bits().intersect(names.keySet())), names.getOrThrow(1), String(names.toImmutable()), new Bits());`,
  });
  assert.match(await project.runPruned(), /^\[1\] one \{1=one\} Bits\(2\)/);
});

await test('deserialize gives families that the program never names', async () => {
  const { serialize, BiMaps, Comparators, Deques, IntIntMaps, Lists, Multimaps, Records, SortedBags } = unpruned;
  const values = [
    BiMaps.immutable.with(1, 2),
    Deques.mutable.with(1),
    IntIntMaps.immutable.with(1, 2),
    Lists.fixedSize.with(Records.of({ a: 1 })),
    Multimaps.immutable.set.with(1, 2),
    SortedBags.mutable.withAll([1, 2, 2], Comparators.reverseNaturalOrder()),
  ];
  const project = new Project({
    'main.mjs': `${importing('deserialize')}console.log(deserialize(process.argv[2]).join(' '));`,
  });
  await build(project.esbuildOptions([richCollections()]));
  assert.equal(await project.run(['dist/main.mjs', serialize(values)]), values.join(' '));
});

await test('a computed name throws unless it is kept, also where the library only tests for it', async () => {
  const attempts = `${importing('Lists, Sets')}const list = Lists.immutable.of(3);
    for (const attempt of [() => list['to' + 'Bag'](), () => Sets['fixed' + 'Size'].empty(), () => list['new' + 'WithAtIndex']?.(0, 2)]) {
      try { console.log(String(attempt())); } catch (error) { console.log(error.name); }
    }`;
  const project = new Project({ 'main.mjs': attempts });
  assert.equal(await project.runPruned(), 'TypeError\nTypeError\nTypeError');
  assert.equal(await project.runPruned({ keep: ['toBag', 'fixedSize', 'newWithAtIndex'] }), '[3]\n[]\n[2]');
});

await test('another loaded copy, which is not pruned, understands pruned collections', async () => {
  const project = new Project({
    'main.mjs': `${importing('Bags, Lists, Maps, Sets')}
      export default [Lists.immutable.of(1), Sets.mutable.of(1), Bags.mutable.of(1), Maps.immutable.of(0, 1)];`,
  });
  await build(project.esbuildOptions([richCollections()]));
  const { default: pruned } = await import(pathToFileURL(project.path('dist/main.mjs')));
  const { Bags, Lists, Maps, Records, Sets, equals, hash, isCollection } = unpruned;
  const ours = [Lists.immutable.of(1), Sets.mutable.of(1), Bags.mutable.of(1), Maps.immutable.of(0, 1)];
  for (const [i, own] of ours.entries()) {
    assert.ok(equals(own, pruned[i]) && equals(pruned[i], own) && hash(own) === hash(pruned[i]), String(own));
    assert.ok(isCollection(pruned[i]));
  }
  // This copy tests for `newWithKeyValue`. Were that missing, it would take the map for something else.
  assert.throws(
    () => Records.of({ map: pruned[3] }).withIn(['map', 0], 2),
    /Removed by the rich-collections plugin|getIfAbsentValue is not a function/,
  );
});

await test('the native views keep all that they offer', async () => {
  const project = new Project({
    'main.mjs': `${importing('Sets')}const view = Sets.mutable.of(1).asReadonlySet();
      console.log(view['isSub' + 'setOf'](new Set([1, 2])), [...view['uni' + 'on'](new Set([2]))].join());`,
  });
  assert.equal(await project.runPruned(), 'true 1,2');
});

await test('a version of impl that the plugin was not made for', async () => {
  const project = new Project({ 'main.mjs': PROBE });
  const impl = project.path('node_modules/@rich-collections/impl');
  install('impl', impl);
  assert.equal(await project.runPruned(), 'undefined');
  appendFileSync(`${impl}/dist/esm/wired/collections/list/lists.mjs`, 'export const more = 1;');
  await assert.rejects(project.runPruned(), /not made for this version.*lists\.mjs of @rich-collections\/impl \d/);
});

await test('the CommonJS build is left whole, with a warning', async () => {
  const project = new Project({ 'main.mjs': PROBE });
  const { warnings } = await build({ ...project.esbuildOptions([richCollections()]), conditions: [] });
  assert.match(warnings.map(({ text }) => text).join(), /CommonJS build/);
  assert.equal(await project.run(), 'function');
});

await test('the report says why each part is kept', async () => {
  const project = new Project({ 'main.mjs': LIST, 'src/tags.ts': 'list.toSortedSet();' });
  await project.runPruned({ report: 'reports/kept.txt', keep: ['toBag'] });
  const report = readFileSync(project.path('reports/kept.txt'), 'utf8');
  assert.match(report, /^ {2}TreeSortedSet < .*toSortedSet < 'toSortedSet' \(src\/tags\.ts\)$/m);
  assert.match(report, /^ {2}HashBag < .*'toBag' \(keep\)$/m);
  assert.doesNotMatch(report, /PersistentStack/);
});
