import { execFileSync } from 'node:child_process';
import { MEASURED_CHECKOUT } from '../harness/options.js';
import type { Row } from '../harness/row.js';

/** The milliseconds that a fresh process in `cwd` takes to run `statement`. */
function millisecondsOf(statement: string, inputType: string, cwd: string): number {
  const script = `const start = performance.now(); ${statement}; const end = performance.now(); console.log(end - start)`;
  return Number(execFileSync(process.execPath, ['--input-type', inputType, '-e', script], { cwd, encoding: 'utf8' }));
}

function loadingRow(name: string, inputType: string, load: string): Row {
  const ours = `(${load}('@rich-collections/impl')).Lists.immutable.with(1, 2).collect(String)`;
  const theirs = `(${load}('immutable')).List([1, 2]).map(String)`;
  return {
    name: `${name}, then one call, in a fresh process`,
    measure: 'figure',
    unit: 'ms',
    rounds: 21,
    prepare: () => ({
      size: 1,
      ours: () => millisecondsOf(ours, inputType, MEASURED_CHECKOUT),
      peers: { 'Immutable.js': () => millisecondsOf(theirs, inputType, process.cwd()) },
    }),
  };
}

export const rows: readonly Row[] = [
  loadingRow('import', 'module', 'await import'),
  loadingRow('require', 'commonjs', 'require'),
];
