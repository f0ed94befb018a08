import { execFileSync } from 'node:child_process';
import { MEASURED_CHECKOUT } from '../harness/options.js';
import type { Row } from '../harness/row.js';

/** The milliseconds that a fresh process in `cwd` takes to require a package. */
function requireMs(name: string, cwd: string): number {
  const script = `const start = performance.now(); require('${name}'); performance.now() - start`;
  return Number(execFileSync(process.execPath, ['--print', script], { cwd, encoding: 'utf8' }));
}

export const rows: readonly Row[] = [
  {
    name: 'require, in a fresh process',
    measure: 'figure',
    unit: 'ms',
    rounds: 15,
    prepare: () => ({
      size: 1,
      ours: () => requireMs('@rich-collections/impl', MEASURED_CHECKOUT),
      peers: { 'Immutable.js': () => requireMs('immutable', process.cwd()) },
    }),
  },
];
