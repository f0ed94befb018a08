import { buildSync } from 'esbuild';

/** The code of a bundle that imports one name, and the primitive structures in it. */
function bundle(name: string) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${name} } from './index.ts';`, resolveDir: `${__dirname}/../../../src` },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const structures = Object.keys(inputs)
    .filter((path) => inputs[path].bytesInOutput > 0)
    .flatMap((path) => /(?:primitive|open-table)\/(list|set|bag|stack|map|open-table)\.ts$/.exec(path)?.[1] ?? []);
  return { code: outputFiles[0].text, structures: structures.sort() };
}

it.each([
  ['Lists', ['list']],
  ['IntLists', ['list']],
  ['IntArrayStack', ['list', 'stack']],
  ['IntSets', ['list', 'open-table', 'set']],
  ['IntIntMaps', ['list', 'map', 'open-table', 'set']],
])('a bundle of %s holds no primitive structure but %j', (name, structures) => {
  expect(bundle(name).structures).toEqual(structures);
});

it('a bundle of one type of map names no other', () => {
  expect(bundle('IntIntMaps').code.match(/(?<=var )(Byte|Char|Short|Int|Long|Float|Double|Object)\w+Maps?\b/g)).toEqual(
    ['IntIntMaps'],
  );
});

it('only a bundle of Strings has its functions', () => {
  expect(['Strings', 'Lists', 'CharLists'].filter((name) => bundle(name).code.includes('asCodePoints'))).toEqual([
    'Strings',
  ]);
});
