// Runs the scenarios of ./page in Chromium, as each bundler serves them without any configuration for the pool.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as olderVite from 'older-vite';
import * as vite from 'vite';
import { launchChromium } from '../chromium.mjs';
import { INSTALLS, makeProject, runWebpack } from './project.mjs';

/** What each scenario gives. A 6 at the end is the result of the pool's next job. */
const EXPECTED = {
  chain: /^\[3:3, 6:6\]$/,
  identity: /^true$/,
  globals: /^123456$/,
  hiddenGlobal: /outer variable 'name'/,
  workerFunction: /^42$/,
  throws: /^true \| 6$/,
  closes: /^IllegalStateError: A worker thread died.*called close\(\).* \| 6$/,
  closesWhenIdle: /^1 \| 6$/,
  failsWhenIdle: /^1 \| 6$/,
  terminated: /^IllegalStateError: A worker thread died.*terminated.* \| 6$/,
  aborted: /^TimeoutError.* \| 6$/,
  shutDown: /^(IllegalStateError: This WebWorkerPool has been shut down[^|]*\|? ?){2}$/,
  throwsAtStart: /^IllegalStateError: .*could not start.*broken.* \| 6$/,
  missingScript: /^IllegalStateError: .*could not be loaded.*createWorker.* \| 6$/,
  notAWorker: /^IllegalStateError: .*a new Worker from each call of createWorker.* \| 6$/,
  startedEarlier: /^\[1\] \| 6$/,
  badOption: /^IllegalArgumentError: Expected a function as createWorker/,
};

const LOCAL = { host: '127.0.0.1', port: 0 };
const configFor = (project) => ({ root: project, configFile: false, logLevel: 'error', server: LOCAL, preview: LOCAL });

/** Each of these gives a server that is listening. */
const serveDist = (project) => vite.preview(configFor(project));
const viteDev =
  ({ createServer }) =>
  async (project) =>
    (await createServer(configFor(project))).listen();
const viteBuild =
  ({ build }) =>
  (project) =>
    build(configFor(project)).then(() => serveDist(project));

async function webpackBuild(project) {
  await runWebpack({ context: project, entry: './main.mjs', output: { path: join(project, 'dist'), publicPath: '/' } });
  writeFileSync(join(project, 'dist', 'index.html'), '<script src="main.js"></script>');
  return serveDist(project);
}

const ALL = Object.keys(EXPECTED);
/** Enough to show that the worker is found and runs. */
const BASIC = ['chain', 'throws'];

const SET_UPS = [
  ['a Vite build', viteBuild(vite), INSTALLS.packages, ALL],
  ['a webpack build', webpackBuild, INSTALLS.packages, ALL],
  ["Vite's dev server", viteDev(vite), INSTALLS.packages, BASIC],
  ["an older Vite's dev server", viteDev(olderVite), INSTALLS.packages, BASIC],
  ["an older Vite's build of the root package", viteBuild(olderVite), INSTALLS.root, BASIC],
  ["Vite's dev server with the root package", viteDev(vite), INSTALLS.root, BASIC],
  ['a webpack build of the root package', webpackBuild, INSTALLS.root, BASIC],
];

test('WebWorkerPool in Chromium', async (context) => {
  const browser = await launchChromium(context);
  for (const [title, serve, install, scenarios] of SET_UPS) {
    await context.test(title, async (context) => {
      const server = await serve(makeProject(context, 'page', install));
      const page = await browser.newPage();
      try {
        await page.goto(`http://${LOCAL.host}:${server.httpServer.address().port}/`);
        for (const name of scenarios) {
          await context.test(name, { timeout: 40_000 }, async () => {
            const text = await page.evaluate((name) => globalThis.scenarios[name]().then(String, String), name);
            assert.match(text, EXPECTED[name]);
          });
        }
      } finally {
        await page.close();
        await server.close();
      }
    });
  }
});
