// Turns a package's TypeScript into JavaScript, with esbuild, and into declarations. Neither checks types, since every
// install from git would wait for that.
import { transform } from 'esbuild';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { withoutMembers } from './internal-names.mjs';
import { packageFolder, root } from './packages.mjs';

const tsconfig = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));

/** A Rollup plugin that compiles the sources, and renames each property that is a key of the Map `names`. */
export function compileSources(names) {
  const renaming = {
    mangleProps: new RegExp(`^(${[...names.keys()].join('|')})$`),
    mangleCache: Object.fromEntries(names),
  };
  return {
    name: 'compile-sources',
    resolveId(specifier, importer) {
      const source = importer && resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
      return source && existsSync(source) ? source : null;
    },
    transform: (code, id) =>
      transform(code, {
        loader: 'ts',
        sourcefile: id,
        sourcemap: true,
        target: 'es2022',
        // React Native's Babel preset refuses these.
        supported: { 'class-static-blocks': false },
        tsconfigRaw: { compilerOptions: { ...tsconfig.compilerOptions, alwaysStrict: false } },
        ...(names.size > 0 && renaming),
      }),
  };
}

/** Writes the declarations of all that the files in `entries` import, without the members that `names` has. */
export function writeDeclarations(packageName, entries, names) {
  const program = ts.createProgram(entries, {
    ...ts.convertCompilerOptionsFromJson(tsconfig.compilerOptions, root).options,
    rootDir: join(packageFolder(packageName), 'src'),
    declarationDir: join(packageFolder(packageName), 'dist', 'types'),
    paths: {},
    types: [],
    noCheck: true,
    noEmit: false,
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: true,
  });
  const { diagnostics } = program.emit(undefined, undefined, undefined, true, {
    afterDeclarations: [withoutMembers(names)],
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}
