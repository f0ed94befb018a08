import assert from 'node:assert/strict';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { packageFolder, root, withRootSpecifiers } from '../../scripts/packages.mjs';

/** The two ways to have the library: the built folder of each package by its name, and how imports are spelt. */
export const INSTALLS = {
  packages: {
    folders: { '@rich-collections/api': packageFolder('api'), '@rich-collections/impl': packageFolder('impl') },
    respell: (code) => code,
  },
  root: { folders: { 'rich-collections': root }, respell: withRootSpecifiers },
};

/**
 * Copies the files of `source`, a folder beside this file, to a project that lasts as long as the test of `context`.
 * The library is copied into its node_modules, since bundlers treat linked packages differently. As under pnpm,
 * piscina can be found from the library but not from the project.
 */
export function makeProject(context, source, { folders, respell }) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'rich-collections-')));
  context.after(() => rmSync(project, { recursive: true, force: true }));
  const sources = join(root, 'checks', 'bundlers', source);
  for (const file of readdirSync(sources)) {
    writeFileSync(join(project, file), respell(readFileSync(join(sources, file), 'utf8')));
  }
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  for (const [name, folder] of Object.entries(folders)) {
    const installed = join(project, 'node_modules', name);
    for (const part of ['package.json', 'dist']) cpSync(join(folder, part), join(installed, part), { recursive: true });
    mkdirSync(join(installed, 'node_modules'));
    symlinkSync(join(root, 'node_modules', 'piscina'), join(installed, 'node_modules', 'piscina'), 'junction');
  }
  return project;
}

/** Makes a production build, which must have no errors or warnings. Gives the paths of the modules in it. */
export async function runWebpack(config) {
  const stats = await promisify(webpack)({ mode: 'production', performance: false, ...config });
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  assert.deepEqual(
    [...errors, ...warnings].map(({ message }) => message),
    [],
  );
  // Concatenated modules are listed within the module that they were merged into.
  return [...stats.compilation.modules]
    .flatMap((module) => module.modules ?? module)
    .flatMap((module) => module.resource ?? []);
}
