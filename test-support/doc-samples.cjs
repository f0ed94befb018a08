// Each `ts` block of the manual is a program of its own, in which a statement followed by `// => text` must give that text.
const assert = require('node:assert/strict');

/** The `ts` blocks in the text of a page, each named by the page and its line. */
function samplesIn(page, text) {
  return [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map((match) => ({
    name: `${page}:${text.slice(0, match.index).split('\n').length}`,
    code: match[1],
  }));
}

function textOf(value) {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  return Array.isArray(value) && !('getOne' in value) ? `[${value.map(textOf).join(', ')}]` : String(value);
}

/** Turns each `expression; // => text` into a call of `__check`. */
function withChecks(code) {
  const ts = require('typescript'); // It is slow to load, and a sample that runs needs only `textOf`.
  const edits = [];
  const visit = (node) => {
    const [, expected] = /^ *\/\/ => (.*)/.exec(code.slice(node.end)) ?? [];
    if (expected === undefined || !ts.isExpressionStatement(node)) return ts.forEachChild(node, visit);
    edits.unshift([node.getStart(), node.end, `__check(${node.expression.getText()}, ${JSON.stringify(expected)});`]);
  };
  visit(ts.createSourceFile('sample.ts', code, ts.ScriptTarget.ES2022, true));
  assert.equal(edits.length, code.split('// => ').length - 1, 'Each `// =>` must follow an expression statement');
  return edits.reduce((text, [start, end, call]) => text.slice(0, start) + call + text.slice(end), code);
}

module.exports = { samplesIn, textOf, withChecks };
