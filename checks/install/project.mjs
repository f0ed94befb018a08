import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageNames, root } from '../../scripts/packages.mjs';

export const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline'];

const HERE = join(root, 'checks', 'install');

/** A folder outside the checkout, and the means to run commands in it. */
export class Project {
  constructor(folder, variables = {}) {
    this.folder = folder;
    this.variables = variables;
  }

  /** The exit status of a command, and all that it printed. */
  attempt(command, ...args) {
    // With NODE_TEST_CONTEXT, a nested `node --test` would skip its files and succeed.
    const env = {
      ...process.env,
      NODE_TEST_CONTEXT: undefined,
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
      ...this.variables,
    };
    const options = { cwd: this.folder, env, encoding: 'utf8', timeout: 600_000, maxBuffer: 2 ** 26 };
    const { status, stdout, stderr, error } = spawnSync(command, args, options);
    return { status, stdout, output: `${error ?? ''}\n${stdout}${stderr}` };
  }

  /** The standard output of a command, which must succeed. */
  run(command, ...args) {
    const { status, stdout, output } = this.attempt(command, ...args);
    if (status !== 0) assert.fail(`${command} ${args.join(' ')} failed: ${output}`);
    return stdout;
  }

  node(...args) {
    return this.run(process.execPath, ...args);
  }

  write(file, text) {
    writeFileSync(join(this.folder, file), text);
  }

  /** Copies in the files of a folder of this check, passing the text of each through `respell`. */
  copyFrom(source, respell = (code) => code) {
    for (const { name } of readdirSync(join(HERE, source), { withFileTypes: true }).filter((item) => item.isFile())) {
      this.write(name, respell(readFileSync(join(HERE, source, name), 'utf8')));
    }
  }

  /** Copies in the packed working tree, and gives the paths of the tarballs of api, impl, testutils and unplugin. */
  copyTarballs() {
    cpSync(packedFolder(), this.folder, { recursive: true });
    return readdirSync(packedFolder())
      .sort()
      .map((file) => `./${file}`);
  }
}

export const checkout = new Project(root);

/** An empty project, which is removed when the process ends. */
export function newProject(variables) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rich-collections-consumer-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return new Project(folder, variables);
}

let packed;

function packedFolder() {
  if (packed === undefined) {
    packed = newProject().folder;
    const workspaces = packageNames.map((name) => `--workspace=packages/${name}`);
    checkout.run('npm', 'pack', '--pack-destination', packed, ...workspaces);
  }
  return packed;
}

/** The path of a file in one of the packages that ./tools installs. */
export function tool(path) {
  return join(HERE, 'tools', 'node_modules', path);
}

export const NODE_24 = tool('node/bin/node');
