// A Rollup plugin for impl's ES modules, by which an import costs only what it uses.
//
// Every collection needs `wiring` to have run, and `wiring` names every family. In the sources the index imports it,
// which would put all the collections in a bundle that uses only `Predicates`. So this moves that import from the index
// into a small module for each export that needs it, and a bundler drops those that are unused. They declare their
// exports anew, because a bundler skips a module that only re-exports, and its imports with it.
import { posix } from 'node:path';

const INDEX = 'esm/index.mjs';
const WIRING = 'esm/collections/wiring.mjs';
const MAKERS = 'esm/core/makers.mjs';

function specifier(from, to) {
  const path = posix.relative(posix.dirname(from), to);
  return path.startsWith('.') ? path : `./${path}`;
}

function importsMakers(bundle, fileName) {
  const reached = new Set([fileName]);
  for (const each of reached) bundle[each]?.imports.forEach((imported) => reached.add(imported));
  return reached.has(MAKERS);
}

function wiredModule(fileName, original, names) {
  const aliases = names.map((name) => `  ${name} as ${name}$,\n`).join('');
  return [
    `import '${specifier(fileName, WIRING)}';\n`,
    `import {\n${aliases}} from '${specifier(fileName, original)}';\n`,
    ...names.map((name) => `export const ${name} = ${name}$;\n`),
  ].join('');
}

export const wireOnUse = {
  name: 'wire-on-use',
  generateBundle(_options, bundle) {
    if (!(WIRING in bundle)) return;
    const index = bundle[INDEX];
    const wiringImport = `import '${specifier(INDEX, WIRING)}';`;
    if (!index.code.includes(wiringImport)) this.error(`Expected ${INDEX} to have ${wiringImport}`);
    index.code = index.code.replace(wiringImport, '');
    // A module that imported the index only for that effect now imports the wiring itself.
    for (const chunk of Object.values(bundle).filter(({ imports }) => imports?.includes(INDEX))) {
      const bareImport = (target) => `import '${specifier(chunk.fileName, target)}';`;
      chunk.code = chunk.code.replace(bareImport(INDEX), bareImport(WIRING));
    }

    for (const original of index.imports.filter((each) => each !== WIRING && importsMakers(bundle, each))) {
      const reexport = ` from '${specifier(INDEX, original)}';`;
      const line = index.code.split('\n').find((each) => each.startsWith('export {') && each.endsWith(reexport));
      if (line === undefined) this.error(`Expected ${INDEX} to re-export ${original} by name, since it needs wiring`);
      const fileName = posix.join('esm/wired', posix.relative('esm', original));
      const names = new Set(line.match(/(?<=[{,] )\w+/g));
      this.emitFile({ type: 'asset', fileName, source: wiredModule(fileName, original, [...names]) });
      index.code = index.code.replace(reexport, ` from '${specifier(INDEX, fileName)}';`);
    }
  },
};
