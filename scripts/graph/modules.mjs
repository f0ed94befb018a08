// Reads impl's built ES modules, and follows their imports and exports to the declarations behind them.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { parseAst } from 'rollup/parseAst';

/** The names that a top-level statement declares. */
export function declaredNames(node) {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return [node.id.name];
  if (node.type !== 'VariableDeclaration') return [];
  return node.declarations.flatMap(({ id }) => patternNames(id));
}

function patternNames(node) {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'ObjectPattern') return node.properties.flatMap(({ value }) => patternNames(value));
  throw new Error(`The graph cannot follow a top-level ${node.type}`);
}

function readModule(folder, path) {
  const code = readFileSync(join(folder, path), 'utf8');
  const module = { path, code, statements: [], bareImports: [], bindings: new Map(), exports: new Map() };
  for (const node of parseAst(code).body) {
    const isExternal = node.source?.value.startsWith('.') === false;
    const from = node.source && posix.join(posix.dirname(path), node.source.value);
    if (node.type === 'ImportDeclaration') {
      if (isExternal) continue;
      if (node.specifiers.length === 0) module.bareImports.push(from);
      for (const { local, imported } of node.specifiers)
        module.bindings.set(local.name, { from, name: imported?.name });
    } else if (node.type === 'ExportNamedDeclaration' && !node.declaration) {
      for (const { local, exported } of node.specifiers) {
        module.exports.set(exported.name, isExternal ? undefined : { from, name: local.name });
      }
    } else if (node.type === 'ExportAllDeclaration' || node.type === 'ExportDefaultDeclaration') {
      throw new Error(`The graph cannot follow the ${node.type} in ${path}`);
    } else {
      const statement = node.declaration ?? node;
      module.statements.push(statement);
      for (const name of declaredNames(statement)) {
        module.bindings.set(name, { name });
        if (node.declaration) module.exports.set(name, { name });
      }
    }
  }
  return module;
}

export class Modules {
  constructor(folder) {
    const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.mjs'));
    const portable = paths.map((path) => path.replaceAll(sep, '/')).sort();
    this.byPath = new Map(portable.map((path) => [path, readModule(folder, path)]));
  }

  /**
   * What the top-level `name` of a module stands for: `{ path, name }` for a declaration, `{ path }` for the namespace
   * of a module, and undefined for anything from outside impl.
   */
  binding(path, name) {
    const binding = this.byPath.get(path).bindings.get(name);
    if (binding === undefined) return undefined;
    if (!binding.from) return { path, name };
    return binding.name === undefined ? { path: binding.from } : this.exported(binding.from, binding.name);
  }

  /** What a module exports as `name`, in the form that `binding` gives. */
  exported(path, name) {
    const target = this.byPath.get(path).exports.get(name);
    if (target === undefined) return undefined;
    return target.from ? this.exported(target.from, target.name) : this.binding(path, target.name);
  }

  exportNames(path) {
    return [...this.byPath.get(path).exports.keys()];
  }
}
