import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

function findChromium() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  return process.env.CHROMIUM ?? onPath ?? assert.fail('Install Chromium, or set CHROMIUM to the path of its program');
}

/** Starts a headless Chromium, which is closed when the test of `context` ends. */
export async function launchChromium(context) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
  context.after(() => browser.close());
  context.diagnostic(`Chromium ${browser.version()}`);
  return browser;
}
