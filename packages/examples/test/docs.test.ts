// Compiles and runs every `ts` block of the README and the docs. Each is a program of its own, in which a statement
// followed by `// => text` must give that text.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';

const root = resolve(__dirname, '../../..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (page) => readFileSync(join(root, page), 'utf8');

const samples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map((match) => ({
    name: `${page}:${match.input.slice(0, match.index).split('\n').length}`,
    code: match[1],
  })),
);

function textOf(value) {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  return Array.isArray(value) && !('getOne' in value) ? `[${value.map(textOf).join(', ')}]` : String(value);
}

/** Turns each `expression; // => text` into a call of `__check`. */
function withChecks(code) {
  const edits = [];
  const visit = (node) => {
    const [, expected] = /^ *\/\/ => (.*)/.exec(code.slice(node.end)) ?? [];
    if (expected === undefined || !ts.isExpressionStatement(node)) return ts.forEachChild(node, visit);
    edits.unshift([node.getStart(), node.end, `__check(${node.expression.getText()}, ${JSON.stringify(expected)});`]);
  };
  visit(ts.createSourceFile('sample.ts', code, ts.ScriptTarget.ES2022, true));
  expect(edits).toHaveLength(code.split('// => ').length - 1);
  return edits.reduce((text, [start, end, call]) => text.slice(0, start) + call + text.slice(end), code);
}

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
