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

/** The compiler adds this error for each parameter of a callback that it has refused. */
const IMPLICIT_ANY_PARAMETER = 7006;

function programOf(file, options = {}) {
  return ts.createProgram([fileURLToPath(new URL(file, import.meta.url))], {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.NodeNext,
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    ...options,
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

/** Each call in `file` must get one short error, which has the text that `hintFor` gives for the method's name. */
function checkHints(file, hintFor) {
  const program = programOf(file);
  const calls = program.getSourceFile(program.getRootFileNames()[0]).statements.filter(ts.isExpressionStatement);
  const messages = ts
    .getPreEmitDiagnostics(program)
    .filter(({ code }) => code !== IMPLICIT_ANY_PARAMETER)
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, ' '));

  assert.equal(messages.length, calls.length);
  messages.forEach((message, index) => {
    assert.ok(message.includes(hintFor(calls[index].expression.expression.name.text)), message);
    assert.ok(message.length < 400, message);
  });
}

test('a lone object for a keyed factory gets a short error that leads to fromObject', () =>
  checkHints('lone-objects.ts', () => 'fromObject'));

test('a callback that takes an index gets a short error that leads to the …WithIndex method', () =>
  checkHints('indexes.ts', (method) => `use ${method}WithIndex`));

test('the declarations of generic helpers are short, and keep the types', () => {
  const program = programOf('helpers.ts', { noEmit: false, declaration: true, emitDeclarationOnly: true });
  let text;
  const { diagnostics } = program.emit(undefined, (_, written) => (text = written));

  assert.deepEqual([...ts.getPreEmitDiagnostics(program), ...diagnostics], []);
  assert.match(text, /\): \S*SameOf<C, /);
  assert.match(text, /\): \S*GroupedOf<\S*SameOf<C, /);
  assert.ok(text.length < 1000, text);
});
