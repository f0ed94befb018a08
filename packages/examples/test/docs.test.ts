// Compiles and runs every `ts` block of the README and the docs. Each is a program of its own, in which a statement
// followed by `// => text` must give that text.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { samplesIn, textOf, withChecks } from '../../../test-support/doc-samples.cjs';

const root = resolve(__dirname, '../../..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (page) => readFileSync(join(root, page), 'utf8');

// The recipes need other libraries, so `npm run check:recipes` runs them.
const samples = pages.filter((page) => page !== 'docs/recipes.md').flatMap((page) => samplesIn(page, read(page)));

it.each(samples)(
  'runs $name',
  async ({ code }) => {
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
    const { outputText } = ts.transpileModule(withChecks(code), { compilerOptions });
    const tests = [];
    const addTest = (_, body) => tests.push(body);
    const scope = {
      require: (name) => (name === 'node:test' ? { test: addTest } : jest.requireActual(name)),
      exports: {},
      console: { log: () => {} },
      describe: (_, body) => body(),
      it: addTest,
      test: addTest,
      __check: (value, expected) => expect(textOf(value)).toBe(expected),
    };
    await new Function(...Object.keys(scope), `return (async () => {${outputText}\n})()`)(...Object.values(scope));
    for (const body of tests) await body();
  },
  30_000,
);

it('compiles every sample strictly', () => {
  const cache = join(root, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'samples-'));
  try {
    for (const { name, code } of samples) writeFileSync(join(folder, `${name.replace(/\W/g, '-')}.mts`), code);
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'nodenext',
      target: 'es2022',
      types: ['node', 'jest'],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.mts'] }));
    const { stdout, status } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', folder], {
      encoding: 'utf8',
    });
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}, 120_000);

it.each(pages)('%s links only to files that exist', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(join(root, page, '..', target)))).toEqual([]);
});
