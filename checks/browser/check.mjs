// Loads the built ES modules, unbundled, in headless Chromium, under a policy that forbids eval.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/packages.mjs';
import { pinHashSeed, SEED } from '../../test-support/seed.cjs';
import { launchChromium } from '../chromium.mjs';
import { checkFormatter } from './devtools.mjs';

const CONTENT_TYPES = { '.html': 'text/html', '.mjs': 'text/javascript' };

async function serveFile(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost');
  const type = CONTENT_TYPES[extname(pathname)];
  const body = type && (await readFile(join(root, pathname)).catch(() => undefined));
  if (body) response.writeHead(200, { 'content-type': type }).end(body);
  else response.writeHead(404).end();
}

test('the built modules in Chromium', async (context) => {
  const server = createServer(serveFile).listen(0, '127.0.0.1');
  context.after(() => server.close());
  await once(server, 'listening');

  const browser = await launchChromium(context);
  const page = await browser.newPage();
  await page.addInitScript(pinHashSeed, SEED);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
  );
  await page.goto(`http://127.0.0.1:${server.address().port}/checks/browser/page.html`);
  assert.deepEqual(errors, []);

  for (const { name, actual, expected, failure } of await page.evaluate(() => globalThis.outcomes)) {
    await context.test(name, () => {
      if (failure !== undefined) assert.fail(failure);
      assert.deepEqual(actual, expected);
    });
  }

  await context.test('the DevTools formatter', (inner) => checkFormatter(inner, page));
  assert.deepEqual(errors, []);
});
