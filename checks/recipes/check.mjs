// Compiles and runs each `ts` block of docs/recipes.md, against the built packages and the libraries installed here.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { root } from '../../scripts/packages.mjs';
import { samplesIn, textOf, withChecks } from '../../test-support/doc-samples.cjs';
import '../../test-support/preload.cjs';

const PAGE = 'docs/recipes.md';
const samples = samplesIn(PAGE, readFileSync(join(root, PAGE), 'utf8'));

// From this folder, imports find the libraries here and the packages in the root.
const folder = join(root, 'checks', 'recipes', '.build');
const fileOf = (name, extension) => join(folder, `${name.replace(/\W/g, '-')}.${extension}`);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

for (const { name, code } of samples) {
  test(`${name} runs, and no library warns`, async (context) => {
    const warnings = ['warn', 'error'].map((method) => context.mock.method(console, method).mock);
    const check = context.mock.fn((value, expected) => assert.equal(textOf(value), expected));
    globalThis.__check = check;
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
    writeFileSync(fileOf(name, 'mjs'), ts.transpileModule(withChecks(code), { compilerOptions }).outputText);
    await import(pathToFileURL(fileOf(name, 'mjs')));
    assert.notEqual(check.mock.callCount(), 0);
    assert.deepEqual(
      warnings.flatMap(({ calls }) => calls.map((call) => call.arguments)),
      [],
    );
  });
}

test('every recipe compiles strictly', () => {
  for (const { name, code } of samples) writeFileSync(fileOf(name, 'mts'), code);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: ['node'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.mts'] }));
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  assert.equal(status, 0, stdout);
});
