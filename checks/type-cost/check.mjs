// What the built declarations cost a user's compiler. Counts are pinned, as they repeat exactly; time is only shown.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { pinsIn } from '../pins.mjs';

const checkPin = pinsIn(new URL('counts.json', import.meta.url), {
  slack: 0.1,
  updateCommand: 'npm run update:type-cost',
});

/** No update of the pins lifts this. */
const MOST_INSTANTIATIONS = 100_000;

test('a small program is cheap to type-check', (context) => {
  const start = performance.now();
  const program = ts.createProgram([fileURLToPath(new URL('program.ts', import.meta.url))], {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.NodeNext,
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  });
  const errors = ts.getPreEmitDiagnostics(program);
  const instantiations = program.getInstantiationCount();
  const types = program.getTypeCount();
  context.diagnostic(`${instantiations} instantiations, ${types} types, ${Math.round(performance.now() - start)} ms`);

  assert.equal(ts.formatDiagnostics(errors, ts.createCompilerHost({})), '');
  assert.ok(instantiations <= MOST_INSTANTIATIONS, `${instantiations} instantiations exceed ${MOST_INSTANTIATIONS}`);
  checkPin('instantiations', instantiations);
  checkPin('types', types);
});
