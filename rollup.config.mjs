// Builds each package into dist/esm, dist/cjs and dist/types. docs/development.md explains the layout.
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { compileSources, writeDeclarations } from './scripts/compile.mjs';
import { internalNames } from './scripts/internal-names.mjs';
import { bundlerNames, entries, libraryNames, packageFolder } from './scripts/packages.mjs';
import { wireOnUse } from './scripts/wire-on-use.mjs';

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

/**
 * The sources say IMPORT_META_URL, because Jest cannot parse `import.meta`. CommonJS has no such URL. The replacements
 * are as long as the name, so the source maps stay right.
 */
const importMetaUrl = {
  name: 'import-meta-url',
  renderChunk: (code, _chunk, { format }) => ({
    code: code.replaceAll('IMPORT_META_URL', format === 'es' ? 'import.meta.url' : 'undefined      '),
    map: null,
  }),
};

/**
 * WebWorkerPool names its worker by the entry's specifier, because the dev server of Vite 7 and earlier moves the pool's
 * file, which breaks a relative URL. That of Vite 8 reads the specifier as a relative path, so a file must be there too.
 */
const webWorkerAliases = {
  name: 'web-worker-aliases',
  generateBundle(_options, bundle) {
    const { module, specifier, specifierInRoot } = entries.find(({ id }) => id === 'impl/web-worker');
    const target = `esm/${module}.mjs`;
    if (!(target in bundle)) return;
    for (const name of [specifier, specifierInRoot]) {
      const fileName = `esm/parallel/web/${name}.mjs`;
      const source = `import '${posix.relative(posix.dirname(fileName), target)}';\n`;
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
};

const external = (id) => !id.startsWith('.') && !isAbsolute(id);

/** The short name of each of impl's internal members. */
export const shortNames = internalNames();

function configOf(name) {
  const src = join(packageFolder(name), 'src');
  const dist = join(packageFolder(name), 'dist');
  const ownEntries = entries.filter((entry) => entry.packageName === name);
  const input = Object.fromEntries(ownEntries.map(({ fileName, module }) => [fileName, join(src, `${module}.ts`)]));
  if ('parallel' in input) input['parallel-worker'] = join(src, 'parallel', 'node', 'worker.ts');

  const names = name === 'impl' ? shortNames : new Map();
  const output = { dir: dist, generatedCode: 'es2015', sourcemap: true, sourcemapExcludeSources: true };
  const isIn = (folder, id) => id.startsWith(join(src, folder) + sep);
  const chunkOf = (id) => {
    const ownChunks = ['devtools', 'parallel/node', 'parallel/web', 'parallel/web-worker'];
    if (ownChunks.some((folder) => isIn(folder, id))) return undefined;
    if (id === input.index) return undefined;
    return isIn('parallel', id) ? 'executor' : 'core';
  };
  return {
    input,
    external,
    // Unused code is for the user's bundler to drop. What is published does exactly what was tested.
    treeshake: false,
    plugins: [
      compileSources(names),
      { name: 'declarations', buildEnd: () => writeDeclarations(name, Object.values(input), names) },
    ],
    output: [
      {
        ...output,
        format: 'es',
        preserveModules: true,
        preserveModulesRoot: src,
        entryFileNames: ({ facadeModuleId }) =>
          `esm/${relative(src, facadeModuleId).replace(/\.ts$/, '.mjs').replaceAll(sep, '/')}`,
        plugins: [importMetaUrl, webWorkerAliases, wireOnUse],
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
        plugins: [importMetaUrl, importWrappers(ownEntries)],
      },
    ],
  };
}

/** Each entry of the bundler plugin is one function, which `require` and a default import both give. */
function pluginConfig() {
  const folder = packageFolder('unplugin');
  const input = Object.fromEntries(bundlerNames.map((name) => [name, join(folder, 'src', `${name}.ts`)]));
  const declarations = {
    name: 'declarations',
    generateBundle() {
      writeDeclarations('unplugin', Object.values(input), new Map());
      for (const name of bundlerNames) {
        const source = `import richCollections from '../types/${name}.js';\nexport = richCollections;\n`;
        this.emitFile({ type: 'asset', fileName: `cjs/${name}.d.cts`, source });
      }
    },
  };
  const fileNames = { entryFileNames: 'cjs/[name].cjs', chunkFileNames: 'cjs/shared-[name].cjs' };
  return {
    input,
    external,
    plugins: [compileSources(new Map()), declarations],
    output: [{ dir: join(folder, 'dist'), format: 'cjs', generatedCode: 'es2015', ...fileNames }],
  };
}

export default [...libraryNames.map(configOf), pluginConfig()];
