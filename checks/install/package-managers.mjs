// The README's install from tarballs, with package managers other than npm.
import { rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/packages.mjs';
import { checkout, newProject, NODE_24, tool } from './project.mjs';

const registry = checkout.run('npm', 'config', 'get', 'registry', '--no-workspaces').trim();

// Each manager takes the registry that npm is set up with. None reports usage or looks for updates of itself.
const PNPM = { npm_config_update_notifier: 'false', pnpm_config_update_notifier: 'false' };
const YARN_4 = [process.execPath, tool('@yarnpkg/cli-dist/bin/yarn.js')];

/** For each manager, its command and settings, and how it runs a program if that differs from `node`. */
export const MANAGERS = {
  'pnpm 10': { command: [process.execPath, tool('pnpm-10/bin/pnpm.cjs')], variables: PNPM },
  'pnpm 12': { command: [tool('pnpm/pnpm')], variables: PNPM, node: [NODE_24] },
  'Yarn 1': {
    command: [process.execPath, tool('yarn/bin/yarn.js')],
    variables: { YARN_REGISTRY: registry, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' },
  },
  'Yarn 4': {
    command: YARN_4,
    variables: {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_ENABLE_TELEMETRY: '0',
    },
    node: [...YARN_4, 'node'], // Plug'n'Play has no node_modules.
  },
};

/** The consumer's files without its dependencies. */
function bareProject(variables) {
  const project = newProject(variables);
  project.copyFrom('consumer');
  rmSync(join(project.folder, 'package-lock.json'));
  project.write('package.json', '{ "name": "consumer", "private": true, "type": "module" }');
  return project;
}

export function checkManager({ command, variables, node = [process.execPath] }) {
  const project = bareProject(variables);
  project.run(...command, 'add', ...project.copyTarballs());
  project.run(...node, 'node.test.mjs');
  project.run(...node, 'parallel.mjs');
}

/** From a registry, pnpm gives api to impl but not to the project. Removing the project's link to it leaves the same. */
export function checkDeclarationsWithImplAlone() {
  const { command, variables } = MANAGERS['pnpm 10'];
  const project = bareProject(variables);
  const [api, impl] = project.copyTarballs();
  project.run(...command, 'add', api, impl);
  unlinkSync(join(project.folder, 'node_modules', '@rich-collections', 'api'));
  project.write('package.json', '{ "dependencies": { "@rich-collections/impl": "*" } }');
  const options = '--strict --target es2022 --module nodenext --declaration --skipLibCheck --outDir out';
  project.node(join(root, 'node_modules', 'typescript', 'bin', 'tsc'), ...options.split(' '), 'impl-alone.mts');
  project.node('out/impl-alone.mjs');
}
