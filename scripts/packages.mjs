import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The top folder of the repository. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** The packages that a program imports, each after those it depends on. */
export const libraryNames = ['api', 'impl', 'testutils'];
/** The published packages. */
export const packageNames = [...libraryNames, 'unplugin'];
/** The entry points of the bundler plugin. */
export const bundlerNames = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild'];

export function packageFolder(name) {
  return join(root, 'packages', name);
}

function entry(packageName, subpath, nameInRoot, folder = subpath) {
  const module = folder === undefined ? 'index' : `${folder}/index`;
  const id = subpath === undefined ? packageName : `${packageName}/${subpath}`;
  return {
    id,
    packageName,
    /** The entry's path under `src`, `dist/esm` and `dist/types`, without an extension. */
    module,
    /** Its file name under `dist/cjs`, without an extension. */
    fileName: subpath ?? 'index',
    specifier: `@rich-collections/${id}`,
    specifierInRoot: nameInRoot,
    nodeOnly: subpath === 'parallel',
  };
}

/** Every entry point of the library. The `exports` of the package.json files name the same ones. */
export const entries = [
  entry('api', undefined, 'rich-collections/api'),
  entry('impl', undefined, 'rich-collections'),
  entry('impl', 'parallel', 'rich-collections/parallel', 'parallel/node'),
  entry('impl', 'executor', 'rich-collections/executor', 'parallel/executor'),
  entry('impl', 'web', 'rich-collections/web', 'parallel/web'),
  entry('impl', 'web-worker', 'rich-collections/web-worker', 'parallel/web-worker'),
  entry('impl', 'devtools', 'rich-collections/devtools'),
  entry('testutils', undefined, 'rich-collections/testutils'),
  entry('testutils', 'jest', 'rich-collections/testutils/jest'),
  entry('testutils', 'contracts', 'rich-collections/testutils/contracts'),
];

/** Turns each quoted `@rich-collections/…` specifier in `code` into that of the root package. */
export function withRootSpecifiers(code) {
  const inRoot = (text) =>
    entries.find(({ specifier }) => specifier === text)?.specifierInRoot ??
    text.replace('@rich-collections/unplugin/', 'rich-collections/unplugin/');
  return code.replace(/(?<=['"])@rich-collections\/[\w/-]+(?=['"])/g, inRoot);
}
