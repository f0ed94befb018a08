// Installs the peers, builds the library and the rows, and runs src/main.ts. `--help` lists the options.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));
const args = process.argv.slice(2);
const fromSource = args.includes('--from-source');

if (!existsSync(`${here}node_modules`)) execSync('npm ci', { cwd: here, stdio: 'inherit' });
if (!fromSource && !args.includes('--help')) execSync('npm run build', { cwd: `${here}../..`, stdio: 'inherit' });

rmSync(`${here}build`, { recursive: true, force: true });
buildSync({
  absWorkingDir: here,
  entryPoints: ['src/main.ts', 'src/run-row.ts', ...readdirSync(`${here}src/rows`).map((file) => `src/rows/${file}`)],
  outdir: 'build',
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  // The tsconfig's paths lead to the library's sources; without them, the built packages are measured.
  ...(fromSource ? { tsconfig: 'tsconfig.json' } : { tsconfigRaw: {} }),
});

try {
  execFileSync(process.execPath, ['build/main.js', ...args], { cwd: here, stdio: 'inherit' });
} catch {
  process.exitCode = 1;
}
