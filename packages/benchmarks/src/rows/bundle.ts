import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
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

/** What `names` add to an application that the plugin has pruned. `program` is the one in checks/bundle that uses them. */
function additionRow(names: string, program: string): Row {
  return {
    name: `what ${names} to a pruned bundle`,
    measure: 'figure',
    unit: 'kB',
    async prepare() {
      const { bytesAddedBy } = await import(pathToFileURL(resolve('../../checks/bundle/bundling.mjs')).href);
      const bytes: number = await bytesAddedBy(program);
      return { size: 1, ours: () => bytes / 1000, peers: {} };
    },
  };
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
  additionRow('Incremental adds', 'selectors'),
  additionRow('reconcile and patches add', 'state-changes'),
];
