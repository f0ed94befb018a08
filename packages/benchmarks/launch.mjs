// `node launch.mjs bench|programs|sweep [options]` installs the peers, builds the library and the benchmarks, and runs
// the file of that name in src. `--help` lists the options.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));
const [program, ...args] = process.argv.slice(2);
const { values: options } = parseArgs({ args, strict: false, options: { library: { type: 'string' } } });
const callerDirectory = process.env.INIT_CWD ?? process.cwd();
const checkout = options.library ? resolve(callerDirectory, `${options.library}`) : resolve(here, '../..');
const builtLibrary = `${checkout}/packages/impl/dist/cjs`;

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (options.library && !existsSync(builtLibrary)) fail(`--library takes a built checkout: there is no ${builtLibrary}`);

const peers = Object.keys(JSON.parse(readFileSync(`${here}package.json`, 'utf8')).dependencies);
if (!peers.every((peer) => existsSync(`${here}node_modules/${peer}`))) {
  execSync('npm ci --no-audit --no-fund', { cwd: here, stdio: 'inherit' });
}

rmSync(`${here}build`, { recursive: true, force: true });
if (!options.library && !options.help) {
  execSync('npm run build', { cwd: checkout, stdio: 'inherit' });
}

/** Leaves the library out of every bundle, so that a process has one copy of it however many tables it loads. */
const linkLibrary = {
  name: 'link-library',
  setup(bundler) {
    bundler.onResolve({ filter: /^@rich-collections\/impl/ }, ({ path }) => ({
      path: pathToFileURL(`${builtLibrary}/${path.split('/')[2] ?? 'index'}.mjs`).href,
      external: true,
    }));
  },
};

const filesIn = (folder) => readdirSync(here + folder).map((file) => `${folder}/${file}`);
await build({
  absWorkingDir: here,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  entryPoints: ['src', 'src/rows', 'src/programs', 'src/sweep/families']
    .flatMap(filesIn)
    .filter((file) => file.endsWith('.ts')),
  outdir: 'build',
  plugins: [linkLibrary],
});

// Immer and Mutative leave out their development checks in production.
const env = { ...process.env, NODE_ENV: 'production', INIT_CWD: callerDirectory, MEASURED_CHECKOUT: checkout };
const { status } = spawnSync(process.execPath, [`build/${program}.js`, ...args], { cwd: here, env, stdio: 'inherit' });
process.exitCode = status ?? 1;
