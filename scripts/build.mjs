// Builds the packages and the root package, unless the last build had the same inputs. `--force` builds regardless.
// `--strict` fails if Rollup warned in that build, as it does of an import cycle.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { packageFolder, packageNames, root, withRootSpecifiers } from './packages.mjs';

const STAMP = join(root, '.build', 'fingerprint');
const WARNINGS = join(root, '.build', 'warnings.txt');
const BUILD_FILES = [
  'LICENSE',
  'package-lock.json',
  'rollup.config.mjs',
  'scripts/build.mjs',
  'scripts/compile.mjs',
  'scripts/graph/index.mjs',
  'scripts/graph/modules.mjs',
  'scripts/graph/syntax.mjs',
  'scripts/internal-names.mjs',
  'scripts/packages.mjs',
  'scripts/wire-on-use.mjs',
  'tsconfig.json',
];

function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((item) =>
    item.isDirectory() ? filesUnder(join(folder, item.name)) : [join(folder, item.name)],
  );
}

const outputFolders = [root, ...packageNames.map(packageFolder)].map((folder) => join(folder, 'dist'));

/** Covers the outputs too, so that a build with a file missing or edited counts as stale. */
function fingerprint(inputs) {
  return digestOf(outputFolders.flatMap(filesUnder)) + inputs;
}

function digestOf(files) {
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(`${relative(root, file)}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** Gives Rollup's warnings, a line each. */
async function buildPackages() {
  let warnings = '';
  const { rollup } = await import('rollup');
  const { default: configs } = await import('../rollup.config.mjs');
  for (const config of configs) {
    const onwarn = (warning) => (warnings += `${warning.message}\n`);
    const bundle = await rollup({ ...config, onwarn });
    for (const output of config.output) await bundle.write(output);
    await bundle.close();
  }
  for (const name of packageNames) copyFileSync(join(root, 'LICENSE'), join(packageFolder(name), 'LICENSE'));
  return warnings;
}

function movedSourceMap(text, from, to) {
  const map = JSON.parse(text);
  const moved = (source) => relative(dirname(to), resolve(dirname(from), source)).replaceAll(sep, '/');
  return JSON.stringify({ ...map, sources: map.sources.map(moved) });
}

/** A git install takes only the root package, so that holds a copy of the others that imports from itself. */
function assembleRootPackage() {
  for (const name of packageNames) {
    const dist = join(packageFolder(name), 'dist');
    for (const from of filesUnder(dist)) {
      const to = join(root, 'dist', name, relative(dist, from));
      const text = readFileSync(from, 'utf8');
      mkdirSync(dirname(to), { recursive: true });
      // The plugin imports nothing of the library, and must recognise it under either name.
      const respelt = name === 'unplugin' ? text : withRootSpecifiers(text);
      writeFileSync(to, from.endsWith('.map') ? movedSourceMap(text, from, to) : respelt);
    }
  }
}

/** Each copy of the plugin gets the graph of the impl beside it. The copies of impl differ in their specifiers. */
async function writeGraphs() {
  const { shortNames } = await import('../rollup.config.mjs');
  const { graphOf } = await import('./graph/index.mjs');
  for (const distOf of [(name) => join(packageFolder(name), 'dist'), (name) => join(root, 'dist', name)]) {
    const graph = graphOf(join(distOf('impl'), 'esm'), shortNames);
    writeFileSync(join(distOf('unplugin'), 'cjs', 'graph.json'), JSON.stringify(graph));
  }
}

const inputs = digestOf([
  ...BUILD_FILES.map((file) => join(root, file)).filter(existsSync),
  ...packageNames.flatMap((name) => filesUnder(join(packageFolder(name), 'src'))),
]);
const isCurrent = [STAMP, WARNINGS].every(existsSync) && readFileSync(STAMP, 'utf8') === fingerprint(inputs);

if (!isCurrent || process.argv.includes('--force')) {
  for (const folder of outputFolders) rmSync(folder, { recursive: true, force: true });
  const warnings = await buildPackages();
  assembleRootPackage();
  await writeGraphs();
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(WARNINGS, warnings);
  writeFileSync(STAMP, fingerprint(inputs));
  // On stderr, which leaves the output of `npm pack --json` readable.
  console.error(`Built the packages in ${process.uptime().toFixed(1)} s`);
}

const warnings = readFileSync(WARNINGS, 'utf8');
process.stderr.write(warnings);
if (warnings !== '' && process.argv.includes('--strict')) process.exitCode = 1;
