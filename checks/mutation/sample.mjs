import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';

const sample = process.env.SAMPLE ?? '1/1';
const [part, parts] = sample.split('/').map(Number);
if (!/^\d+\/\d+$/.test(sample) || part < 1 || part > parts) {
  throw new RangeError(`SAMPLE must name one of some equal parts, such as 1/4, but was ${sample}`);
}

const functionsSeen = new WeakMap();

/** Deals each file's functions and methods into `parts` hands, in order, and keeps one hand. */
function shouldIgnore(path) {
  // Stryker fails on a member whose name is in quotes.
  if (path.isStringLiteral() && path.key === 'key') return 'A name';
  if (path.getFunctionParent() !== null) return undefined;
  // These are evaluated as a module loads, before any mutant is switched on.
  if (
    path.isVariableDeclaration() ||
    path.isClassProperty({ static: true }) ||
    path.isClassPrivateProperty({ static: true })
  )
    return 'A constant';
  const isMethod = path.isClassMethod() || path.isClassPrivateMethod();
  if (!isMethod && !path.isFunctionDeclaration()) return undefined;
  const file = path.scope.getProgramParent().block;
  const position = functionsSeen.get(file) ?? 0;
  functionsSeen.set(file, position + 1);
  return position % parts === part - 1 ? undefined : 'Outside the sample';
}

export const strykerPlugins = [declareValuePlugin(PluginKind.Ignore, 'sample', { shouldIgnore })];
