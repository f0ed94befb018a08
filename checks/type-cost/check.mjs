// What the built declarations cost a user's compiler, and the reader of its errors. Counts are pinned, as they repeat
// exactly; time is only shown.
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

function programOf(file) {
  return ts.createProgram([fileURLToPath(new URL(file, import.meta.url))], {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.NodeNext,
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  });
}

function checkCost(context, file, pinPrefix) {
  const start = performance.now();
  const program = programOf(file);
  const errors = ts.getPreEmitDiagnostics(program);
  const instantiations = program.getInstantiationCount();
  const types = program.getTypeCount();
  context.diagnostic(`${instantiations} instantiations, ${types} types, ${Math.round(performance.now() - start)} ms`);

  assert.equal(ts.formatDiagnostics(errors, ts.createCompilerHost({})), '');
  assert.ok(instantiations <= MOST_INSTANTIATIONS, `${instantiations} instantiations exceed ${MOST_INSTANTIATIONS}`);
  checkPin(`${pinPrefix}instantiations`, instantiations);
  checkPin(`${pinPrefix}types`, types);
}

test('a small program is cheap to type-check', (context) => checkCost(context, 'program.ts', ''));

test('so is one that converts, edits and compares state', (context) => checkCost(context, 'state.ts', 'state, '));

test('a lone object for a keyed factory gets a short error that leads to fromObject', () => {
  const program = programOf('lone-objects.ts');
  const calls = program.getSourceFile(program.getRootFileNames()[0]).statements.filter(ts.isExpressionStatement);
  const messages = ts
    .getPreEmitDiagnostics(program)
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, ' '));

  assert.equal(messages.length, calls.length);
  for (const message of messages) {
    assert.match(message, /fromObject/);
    assert.ok(message.length < 400, message);
  }
});
