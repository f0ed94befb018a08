// Builds each package into dist/esm, dist/cjs and dist/types. docs/development.md explains the layout.
import typescript from '@rollup/plugin-typescript';
import { isAbsolute, join, relative, sep } from 'node:path';
import { entries, packageFolder, packageNames, root } from './scripts/packages.mjs';

/** Node's `import` gets these wrappers, so that it shares each class and its declaration with `require`. */
function importWrappers(ownEntries) {
  return {
    name: 'import-wrappers',
    generateBundle(_options, bundle) {
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      for (const { fileName, module } of ownEntries) {
        const names = bundle[`cjs/${fileName}.cjs`].exports.map((name) => `  ${name},\n`).join('');
        emit(`cjs/${fileName}.mjs`, `export {\n${names}} from './${fileName}.cjs';\n`);
        emit(`cjs/${fileName}.d.mts`, `export * from '../types/${module}.js';\n`);
      }
    },
  };
}

/** The worker pool finds its worker beside itself, so it exists as CommonJS only. */
const withoutParallel = {
  name: 'without-parallel',
  generateBundle(_options, bundle) {
    for (const fileName of Object.keys(bundle)) {
      if (fileName.startsWith('esm/parallel/node/')) delete bundle[fileName];
    }
  },
};

function configOf(name) {
  const src = join(packageFolder(name), 'src');
  const dist = join(packageFolder(name), 'dist');
  const ownEntries = entries.filter((entry) => entry.packageName === name);
  const input = Object.fromEntries(ownEntries.map(({ fileName, module }) => [fileName, join(src, `${module}.ts`)]));
  if ('parallel' in input) input['parallel-worker'] = join(src, 'parallel', 'node', 'worker.ts');

  const output = { dir: dist, generatedCode: 'es2015', sourcemap: true, sourcemapExcludeSources: true };
  const isIn = (folder, id) => id.startsWith(join(src, folder) + sep);
  const chunkOf = (id) => {
    if (id === input.index || id === input.executor || isIn('parallel/node', id)) return undefined;
    return isIn('parallel', id) ? 'executor' : 'core';
  };
  return {
    input,
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    // Unused code is for the user's bundler to drop. What is published does exactly what was tested.
    treeshake: false,
    plugins: [
      typescript({
        tsconfig: join(root, 'tsconfig.json'),
        compilerOptions: {
          rootDir: src,
          paths: {},
          types: [],
          noCheck: true, // `npm run typecheck` does that, and every install would wait for it.
          declaration: true,
          declarationMap: true,
          declarationDir: join(dist, 'types'),
        },
      }),
    ],
    output: [
      {
        ...output,
        format: 'es',
        preserveModules: true,
        preserveModulesRoot: src,
        entryFileNames: ({ facadeModuleId }) =>
          `esm/${relative(src, facadeModuleId).replace(/\.ts$/, '.mjs').replaceAll(sep, '/')}`,
        plugins: [withoutParallel],
      },
      {
        ...output,
        format: 'cjs',
        entryFileNames: 'cjs/[name].cjs',
        chunkFileNames: 'cjs/shared-[name].cjs',
        // In one file, the collections load quickly and call each other directly.
        manualChunks: name === 'impl' ? chunkOf : undefined,
        externalLiveBindings: false,
        hoistTransitiveImports: false,
        plugins: [importWrappers(ownEntries)],
      },
    ],
  };
}

export default packageNames.map(configOf);
