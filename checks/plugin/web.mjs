// A pruned Vite application with a pool of Web Workers, in Chromium.
import richCollections from '@rich-collections/unplugin/vite';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as olderVite from 'older-vite';
import { build, preview } from 'vite';
import { launchChromium } from '../chromium.mjs';
import { Project } from './project.mjs';

const APPLICATION = {
  'index.html': '<!doctype html><link rel="icon" href="data:," /><script type="module" src="./main.mjs"></script>',
  'main.mjs': `
    import { Interval, Lists } from '@rich-collections/impl';
    import { WebWorkerPool } from '@rich-collections/impl/web';

    const numbers = Interval.oneTo(6).asParallel(new WebWorkerPool({ threads: 2 }), 2);
    const own = new Worker(new URL('./own.mjs', import.meta.url), { type: 'module' });
    globalThis.results = Promise.all([
      numbers.select((n) => n % 3 === 0).collectWith((n, { Lists }) => Lists.mutable.with(n, 1, n).toSortedSet().makeString('-'), { Lists }).toList(),
      numbers.countBy((n) => n % 2),
      numbers.collectWith((n, { Lists }) => Lists.mutable.empty().get(n), { Lists }).toList().catch((error) => error.name),
      new Promise((resolve) => (own.onmessage = own.onerror = (event) => resolve(event.data ?? event.message))),
    ]).then((results) => results.map(String));`,
  'own.mjs': `
    import { Lists } from '@rich-collections/impl';
    postMessage(Lists.mutable.with(1, 2, 3).zipWithIndex().makeString());`,
};

const LOCAL = { host: '127.0.0.1', port: 0 };
const configOf = ({ folder }) => ({ root: folder, configFile: false, logLevel: 'error', preview: LOCAL });

function checkPruned(project) {
  const scripts = readdirSync(project.path('dist/assets'));
  assert.equal(scripts.length, 3, 'The page and two workers');
  for (const file of scripts)
    assert.ok(!readFileSync(project.path('dist/assets', file)).includes('binarySearch('), file);
}

await test('Vite 6, with the plugin also listed for workers, and a CommonJS module that requires the library', async () => {
  const project = new Project({
    ...APPLICATION,
    'package.json': { dependencies: { old: '*' } },
    'index.html': `${APPLICATION['index.html']}<script type="module">import 'old';</script>`,
    'node_modules/old/package.json': { name: 'old', dependencies: { '@rich-collections/impl': '*' } },
    'node_modules/old/index.js': "console.log(require('@rich-collections/impl').Lists.mutable.empty().toStack());",
  });
  const worker = { plugins: () => [richCollections()] };
  await olderVite.build({ ...configOf(project), plugins: [richCollections()], worker });
  checkPruned(project);
});

await test('a Vite application with Web Workers', { timeout: 120_000 }, async (context) => {
  const project = new Project(APPLICATION);
  await build({ ...configOf(project), plugins: [richCollections()] });
  checkPruned(project);

  const server = await preview(configOf(project));
  context.after(() => server.close());
  const page = await (await launchChromium(context)).newPage();
  await page.goto(`http://127.0.0.1:${server.httpServer.address().port}/`);
  assert.deepEqual(await page.evaluate(() => globalThis.results), [
    '[1-3, 1-6]',
    '[1, 1, 1, 0, 0, 0]',
    'IndexOutOfBoundsError',
    '1:0, 2:1, 3:2',
  ]);
});
