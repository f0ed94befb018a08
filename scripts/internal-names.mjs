// Finds the members that are internal to impl, and gives each the short name that it has in the build.
//
// A user's subclass shares one namespace with the protected and private members of its bases. So the build renames them
// all, to names that nobody would write, and leaves them out of the declarations. The members of storage are renamed
// too, since that makes a bundle smaller. A name is renamed wherever it occurs as a property, so it must not also be
// one that the outside world knows.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { packageFolder } from './packages.mjs';

/** Users can extend the classes in these folders. */
const COLLECTIONS = /^(core|collections)\//;
/** No member that is declared in these is public, or belongs to an object from outside. */
const MECHANISMS =
  /^(ordering|arithmetic|traversal|storage|text\/text-builder|data\/(diff|plain|patch|reconcile)|incremental)\b/;

function parse(path) {
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
}

function sourcesOf(packageName) {
  const src = join(packageFolder(packageName), 'src');
  const paths = readdirSync(src, { recursive: true }).filter((path) => path.endsWith('.ts'));
  return paths.sort().map((path) => ({ path: path.replaceAll(sep, '/'), file: parse(join(src, path)) }));
}

function builtInDeclarations() {
  const folder = dirname(ts.getDefaultLibFilePath({}));
  return readdirSync(folder)
    .filter((name) => /^lib\.es\d+\.(?!intl|sharedmemory)/.test(name))
    .map((name) => parse(join(folder, name)));
}

function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** The name of a member of a class or a type. */
function memberName(node) {
  const isMember =
    ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
  return isMember && node.name !== undefined && ts.isIdentifier(node.name) ? node.name.text : undefined;
}

/** The name of a property that `node` declares, reads or writes. */
function propertyName(node) {
  if (ts.isBindingElement(node)) return (node.propertyName ?? node.name).text;
  return ts.isPropertyAccessExpression(node) || ts.isObjectLiteralElement(node) ? node.name?.text : memberName(node);
}

/** The names that `import * as` or `export * as` turns into properties. */
function exportsOfNamespace(node) {
  const declaration = ts.findAncestor(node, (each) => each.moduleSpecifier !== undefined);
  const { text } = declaration.moduleSpecifier;
  if (!text.startsWith('.')) return [];
  const { statements } = parse(join(dirname(node.getSourceFile().fileName), text.replace(/\.js$/, '.ts')));
  return statements.flatMap(
    ({ name, exportClause }) => name?.text ?? exportClause?.elements?.map(({ name }) => name.text) ?? [],
  );
}

/** A protected member that the manual names has the tag `@public`. */
function isHidden(member) {
  const tags = ts.getJSDocTags(member).map(({ tagName }) => tagName.text);
  const isRestricted = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return tags.includes('internal') || (isRestricted !== 0 && !tags.includes('public'));
}

/** The names a to Z, then aa to ZZ, and so on. */
function shortName(index) {
  const letters = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const last = letters[index % letters.length];
  return index < letters.length ? last : shortName(Math.floor(index / letters.length) - 1) + last;
}

/** A Map from each internal name to its short one. The commonest get the shortest. */
export function internalNames() {
  /** Names that the language or the public interfaces have, or that the code spells out in a string. */
  const known = new Set();
  for (const file of [...builtInDeclarations(), ...sourcesOf('api').map(({ file }) => file)]) {
    walk(file, (node) => known.add(memberName(node)));
  }
  const [hidden, mechanical, usedOutside] = [new Set(), new Set(), new Set()];
  const uses = new Map();
  for (const { path, file } of sourcesOf('impl')) {
    walk(file, (node) => {
      // A member that is declared as `['name']` is not renamed, so a public one can share the name of a hook.
      if (ts.isStringLiteral(node) && !ts.isComputedPropertyName(node.parent)) known.add(node.text);
      if (ts.isNamespaceImport(node) || ts.isNamespaceExport(node))
        exportsOfNamespace(node).forEach((name) => known.add(name));
      const name = propertyName(node);
      if (name === undefined) return;
      uses.set(name, (uses.get(name) ?? 0) + 1);
      if (COLLECTIONS.test(path)) {
        if (memberName(node) === undefined) return;
        if (isHidden(node)) hidden.add(name);
        else if (!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Override)) usedOutside.add(name);
      } else if (!MECHANISMS.test(path)) usedOutside.add(name);
      else if (memberName(node) !== undefined) mechanical.add(name);
    });
  }
  const clashes = [...hidden].filter((name) => known.has(name));
  if (clashes.length > 0) {
    throw new Error(`These internal members cannot be renamed, as their names have other uses: ${clashes.join(', ')}`);
  }
  // The other folders talk to Node.js, to workers and to stored text, so a name that they use might be a real one.
  const optional = [...mechanical].filter((name) => !known.has(name) && !usedOutside.has(name) && !hidden.has(name));
  const commonestFirst = (names) => [...names].sort((a, b) => uses.get(b) - uses.get(a));
  const shortNames = new Map(commonestFirst(hidden).map((name, index) => [name, `_$${shortName(index)}`]));
  // No user extends a mechanism, so its members need no prefix: any name that the library does not use will do.
  let index = 0;
  for (const name of commonestFirst(optional)) {
    while (uses.has(shortName(index)) || known.has(shortName(index))) index++;
    shortNames.set(name, shortName(index++));
  }
  return shortNames;
}

/** A transformer of declarations, which leaves out the members that have one of `names`. */
export function withoutMembers(names) {
  return (context) => {
    const visit = (node) =>
      (ts.isClassElement(node) || ts.isTypeElement(node)) && names.has(node.name?.escapedText)
        ? undefined
        : ts.visitEachChild(node, visit, context);
    return visit;
  };
}
