import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { MEASURED_CHECKOUT } from '../harness/options.js';
import type { Row } from '../harness/row.js';

/** The kilobytes, minified and gzipped, that importing one name adds to a browser's bundle. */
function bundledKilobytes(name: string, from: string, resolveDir: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from '${from}';`, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // Without the paths of the tsconfig, the import finds the built package.
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

export const rows: readonly Row[] = [
  {
    name: 'bundle of import { Lists }, gzipped',
    measure: 'figure',
    unit: 'kB',
    prepare: () => ({
      size: 1,
      ours: () => bundledKilobytes('Lists', '@rich-collections/impl', MEASURED_CHECKOUT),
      peers: { 'Immutable.js List': () => bundledKilobytes('List', 'immutable', process.cwd()) },
    }),
  },
];
