// The production build of the example board, in Chromium: what it shows, and which rows React renders to show it.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/packages.mjs';
import { launchChromium } from '../chromium.mjs';

const board = join(root, 'packages', 'board');
const { build, preview } = await import(pathToFileURL(createRequire(join(board, 'package.json')).resolve('vite')).href);
const config = { root: board, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } };

const data = readFileSync(join(root, 'node_modules/vega-datasets/data/flights-20k.json'), 'utf8');
const FLIGHTS = JSON.parse(data).map((flight, id) => ({ ...flight, id }));

/** What the page must show, worked out with arrays. */
function expectedView(flights, { minutes = 15, airport } = {}) {
  const delayed = flights.filter(({ delay }) => delay >= minutes);
  const counts = {};
  for (const { origin } of delayed) counts[origin] = (counts[origin] ?? 0) + 1;
  const rows = delayed
    .filter(({ origin }) => airport === undefined || origin === airport)
    .sort((a, b) => b.delay - a.delay || a.date.localeCompare(b.date))
    .slice(0, 50);
  return { rows: rows.map(({ id, delay }) => [id, delay]), counts };
}

/** These three run in the page. */
function currentView() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  return {
    rows: all('[data-flight]').map((row) => [
      Number(row.dataset.flight),
      parseInt(row.querySelector('.delay').textContent),
    ]),
    counts: Object.fromEntries(
      all('[data-airport]').map((item) => [item.dataset.airport, Number(item.lastChild.textContent)]),
    ),
  };
}

function watchRenders() {
  const note = ({ target: { dataset } }) => globalThis.rendered.push(dataset.airport ?? Number(dataset.flight));
  new MutationObserver((records) => records.forEach(note)).observe(document.body, {
    subtree: true,
    attributeFilter: ['data-renders'],
  });
}

function nextFrame() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

const delayed = (flights, ids, minutes) =>
  flights.map((flight) => (ids.includes(flight.id) ? { ...flight, delay: flight.delay + minutes } : flight));

await test('the board', { timeout: 300_000 }, async (context) => {
  await build(config);
  const server = await preview(config);
  context.after(() => server.close());
  const page = await (await launchChromium(context)).newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`http://127.0.0.1:${server.httpServer.address().port}/`);
  await page.waitForSelector('[data-flight][data-renders]');
  await page.evaluate(watchRenders);

  /** Acts, and checks the view. Gives the flights and airports that were rendered, new ones included. */
  async function rendersOf(action, flights, filter) {
    await page.evaluate(() => (globalThis.rendered = []));
    await action();
    await page.waitForFunction(() => globalThis.rendered.length > 0);
    await page.evaluate(nextFrame);
    assert.deepEqual(await page.evaluate(currentView), expectedView(flights, filter));
    return (await page.evaluate(() => globalThis.rendered)).sort();
  }
  const press =
    (name, scope = 'header') =>
    () =>
      page.locator(scope).getByRole('button', { name }).click();
  const edit = (id, name) => press(name, `[data-flight="${id}"]`);
  const ids = expectedView(FLIGHTS).rows.map(([id]) => id);

  await context.test('is pruned by the plugin', () => {
    const assets = join(board, 'dist', 'assets');
    const code = readFileSync(
      join(
        assets,
        readdirSync(assets).find((file) => file.endsWith('.js')),
      ),
      'utf8',
    );
    assert.ok(code.includes('countBy(') && !code.includes('binarySearch('));
  });

  await context.test('shows the longest delays and the count of each airport', async () => {
    assert.deepEqual(await page.evaluate(currentView), expectedView(FLIGHTS));
  });

  await context.test('renders one row for an edit that moves it, and one for its undo', async () => {
    const edited = delayed(FLIGHTS, [ids[30]], 15);
    assert.notEqual(expectedView(edited).rows[30][0], ids[30]);
    assert.deepEqual(await rendersOf(edit(ids[30], '+15'), edited), [ids[30]]);
    assert.deepEqual(await rendersOf(press('Undo'), FLIGHTS), [ids[30]]);
  });

  await context.test('renders the airport of a cancelled flight, and the row that steps in', async () => {
    const { id, origin } = FLIGHTS[ids[5]];
    const rest = FLIGHTS.filter((flight) => flight.id !== id);
    assert.deepEqual(await rendersOf(edit(id, 'Cancel'), rest), [expectedView(rest).rows.at(-1)[0], origin]);
    assert.deepEqual(await rendersOf(press('Undo'), FLIGHTS), [id, origin]);
  });

  await context.test('renders only what a refetch has changed, and can undo it', async () => {
    const waiting = FLIGHTS.filter(({ delay }) => delay >= 500).map(({ id }) => id);
    const edited = delayed(FLIGHTS, [ids[20]], -15);
    const changed = [...waiting, ids[20]].sort();
    assert.equal(changed.length, 4);
    await rendersOf(edit(ids[20], '−15'), edited);
    assert.deepEqual(await rendersOf(press('Refetch'), delayed(FLIGHTS, waiting, 1)), changed);
    assert.deepEqual(await rendersOf(press('Undo'), edited), changed);
    await rendersOf(press('Undo'), FLIGHTS);
  });

  await context.test('filters by airport and by delay', async () => {
    await rendersOf(press('SFO', 'nav'), FLIGHTS, { airport: 'SFO' });
    await rendersOf(() => page.getByLabel('Late by').selectOption('120'), FLIGHTS, { airport: 'SFO', minutes: 120 });
  });

  await context.test('keeps its flights when a refetch fails', async () => {
    const view = await page.evaluate(currentView);
    await page.route('**/*.json', (route) => route.fulfill({ status: 503 }));
    await press('Refetch')();
    assert.match(await page.getByRole('alert').textContent(), /503/);
    assert.deepEqual(await page.evaluate(currentView), view);
  });

  assert.deepEqual(errors, []);
});
