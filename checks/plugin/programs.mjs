// Seeded programs, one or more for each public method and factory. Each is pruned by itself, and must give what it gives
// unpruned, errors included. A program has few words, so that as much as possible is removed from it.
import richCollections from '@rich-collections/unplugin/esbuild';
import * as esbuild from 'esbuild';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInThisContext } from 'node:vm';
import ts from 'typescript';
import { packageFolder } from '../../scripts/packages.mjs';
import { pinHashSeed, SEED } from '../../test-support/seed.cjs';
import { outcomeOf, sourceOf } from './calls.mjs';
import { Project } from './project.mjs';

pinHashSeed(SEED);
const { exploreFactories, exploreReceivers, shuffled } = await import('./exploration.mjs');

const RECEIVERS_FOR_EACH_METHOD = Number(process.env.RECEIVERS ?? 1);
/** Factories that differ only in a primitive type, or are the functions of one namespace, share programs. */
const ALIKE =
  /^(Boolean|Byte|Char|Short|Int|Long|Float|Double|Object)[A-Z]|^(Predicates|Functions|Comparators|Hashing)/;
const ALIKE_IN_A_PROGRAM = 12;

function factoryPrograms(groups) {
  const alike = shuffled(groups.filter(({ root }) => ALIKE.test(root)));
  const programs = groups.filter(({ root }) => !ALIKE.test(root));
  while (alike.length > 0) {
    const some = alike.splice(0, ALIKE_IN_A_PROGRAM);
    programs.push({ name: some.map(({ name }) => name).join(), cases: some.flatMap(({ cases }) => cases) });
  }
  return programs;
}

/** Programs on receivers that accept the call. If none does, the errors are still compared. */
function methodPrograms(name, receivers) {
  const programs = [];
  for (const receiver of shuffled(receivers)) {
    const { worked, failed } = receiver.thoroughCallsOf(`r.${name}`);
    const program = { name: `${name} from ${receiver.root}`, cases: [...worked, ...failed], works: worked.length > 0 };
    if (programs.push(program) > 8 || programs.filter(({ works }) => works).length === RECEIVERS_FOR_EACH_METHOD) break;
  }
  return programs.some(({ works }) => works) ? programs.filter(({ works }) => works) : programs.slice(0, 1);
}

function textOf(cases) {
  const roots = new Set(cases.map(({ root }) => root));
  return `import { ${[...roots]} } from '@rich-collections/impl';\nexport default [${cases.map(sourceOf).join(',\n')}];`;
}

/** Gives a function that bundles a text, and gives its size and its default export. */
async function bundler(context, plugins) {
  const project = new Project();
  const options = { ...project.esbuildOptions(plugins), format: 'iife', globalName: 'bundle', write: false };
  const builder = await esbuild.context(options);
  context.after(() => builder.dispose());
  return async (text) => {
    project.write({ 'main.mjs': text });
    const [{ text: code }] = (await builder.rebuild()).outputFiles;
    return {
      size: code.length,
      cases: runInThisContext(`(() => { 'use strict'; ${code}; return bundle.default; })()`),
    };
  };
}

/** The methods that api declares, less those of the interfaces that users implement or that only a pool gives. */
function declaredMethods() {
  const names = new Set();
  const src = join(packageFolder('api'), 'src');
  for (const path of readdirSync(src, { recursive: true }).filter((each) => each.endsWith('.ts'))) {
    const file = ts.createSourceFile(path, readFileSync(join(src, path), 'utf8'), ts.ScriptTarget.Latest);
    for (const { name, members } of file.statements.filter(ts.isInterfaceDeclaration)) {
      if (/^(Parallel|Comparable)|Executor$|Signal/.test(name.text)) continue;
      for (const member of members.filter(ts.isMethodSignature)) if (member.name.text) names.add(member.name.text);
    }
  }
  return [...names];
}

await test(`pruned programs give what unpruned ones do, with TEST_SEED=${SEED}`, async (context) => {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0; // Most tries throw.
  const groups = exploreFactories();
  const receivers = exploreReceivers(groups.flatMap(({ cases }) => cases));
  const forMethods = [...receivers].flatMap(([name, found]) => methodPrograms(name, found));
  Error.stackTraceLimit = stackTraceLimit;
  const programs = [...factoryPrograms(groups), ...forMethods];
  const allCases = programs.flatMap(({ cases }) => cases);
  context.diagnostic(`${programs.length} programs, ${allCases.length} calls, ${receivers.size} names of methods`);
  context.diagnostic(`Only errors: ${forMethods.filter(({ works }) => !works).map(({ name }) => name)}`);

  await context.test('every method that api declares has a program', () => {
    const missing = declaredMethods().filter((name) => !receivers.has(name));
    assert.deepEqual(missing, [], 'No factory or method gave an object with these. Add to ARGUMENTS in calls.mjs');
  });

  const whole = await (await bundler(context, []))(textOf(allCases));
  const unpruned = new Map(allCases.map((each, i) => [each, whole.cases[i]]));
  const differences = [];
  const sizes = [];
  const bundle = await bundler(context, [richCollections()]);
  for (const { cases } of programs) {
    const pruned = await bundle(textOf(cases));
    sizes.push(pruned.size);
    for (const [i, each] of cases.entries()) {
      const expected = JSON.stringify(await outcomeOf(unpruned.get(each), each.argumentIndexes));
      const actual = JSON.stringify(await outcomeOf(pruned.cases[i], each.argumentIndexes));
      if (actual !== expected) differences.push({ call: sourceOf(each), with: each.argumentIndexes, expected, actual });
    }
  }

  assert.equal(differences.length, 0, JSON.stringify(differences.slice(0, 10), null, 2));
  const median = sizes.sort((a, b) => a - b)[sizes.length >> 1];
  context.diagnostic(`The median bundle has ${median} characters`);
  assert.ok(median < 300_000, 'Little was removed, so the comparison shows little');
});
