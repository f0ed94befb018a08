import richCollections from '@rich-collections/unplugin/esbuild';
import { build } from 'esbuild';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { libraryNames, packageFolder, root } from '../../scripts/packages.mjs';

/** The folder above all projects. The library is copied into it, since bundlers treat linked packages differently. */
const shared = realpathSync(mkdtempSync(join(tmpdir(), 'rich-collections-plugin-')));
process.on('exit', () => rmSync(shared, { recursive: true, force: true }));

/** Copies the built package `name` to `folder`. */
export function install(name, folder) {
  const filter = (path) => !path.endsWith(join('dist', 'types'));
  for (const part of ['package.json', 'dist']) {
    cpSync(join(packageFolder(name), part), join(folder, part), { recursive: true, filter });
  }
}

for (const name of libraryNames) install(name, join(shared, 'node_modules', '@rich-collections', name));
for (const name of ['piscina', 'vue', 'csv-parse', 'sql.js', 'vega-datasets']) {
  symlinkSync(join(root, 'node_modules', name), join(shared, 'node_modules', name), 'junction');
}

export class Project {
  /** `files` has the text of each file by its path. An object stands for its JSON. */
  constructor(files = {}) {
    this.folder = mkdtempSync(join(shared, 'project-'));
    this.write({ 'package.json': { private: true }, ...files });
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      writeFileSync(this.path(path), typeof text === 'string' ? text : JSON.stringify(text));
    }
  }

  /** What Node.js prints for these arguments. */
  async run(args = ['dist/main.mjs']) {
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1', FORCE_COLOR: undefined };
    return (await promisify(execFile)(process.execPath, args, { cwd: this.folder, env })).stdout.trim();
  }

  /** The options with which esbuild bundles main.mjs, as dist/main.mjs. */
  esbuildOptions(plugins) {
    return {
      absWorkingDir: this.folder,
      entryPoints: ['main.mjs'],
      outdir: 'dist',
      outExtension: { '.js': '.mjs' },
      bundle: true,
      format: 'esm',
      platform: 'node',
      logLevel: 'silent',
      plugins,
    };
  }

  /** What main.mjs prints, once esbuild has bundled it with the plugin. */
  async runPruned(options) {
    await build(this.esbuildOptions([richCollections(options)]));
    return this.run();
  }
}
