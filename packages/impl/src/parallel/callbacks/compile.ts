// Turns a callback's source text back into a function. This is the library's only evaluation of code, and only a
// worker reaches it.
import { IllegalArgumentError } from '@rich-collections/api';
import { show, showText } from '../../support/show.js';
import { textOf } from '../../text/join.js';
import { libraryExport, type Library } from './library.js';
import { refuse } from './refusals.js';

const IDENTIFIERS = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
/** What TypeScript, esbuild, Babel, Vite and webpack call an imported module. */
const MODULE_ALIAS = /^\w+_\d+$|^import_\w+$|^_[a-z]\w*$|^__vi\w*_import_\d+__$|__WEBPACK_IMPORTED_MODULE_\d+__$/;
/** The module aliases that may mean this library. Vite's aliases are only numbers, so any of those may. */
const LIBRARY_ALIAS =
  /^(impl|rich_collections)_\d+$|^(import)?_(impl|rich_?collections)\d*$|^__vi\w*_import_\d+__$|^_?rich_collections(_impl)?__WEBPACK_IMPORTED_MODULE_\d+__$/i;
/** Globals of a Web Worker that a callback is far more likely to mean as its own outer variables. */
const HIDDEN_GLOBALS = ['name', 'origin', 'location'];
const BY_REFERENCE = 'export the callback from a module and pass workerFunction(moduleUrl, exportName)';

function refuseVariable(name: string, note: string = ''): never {
  return refuse(
    `A parallel callback uses the outer variable ${show(name)}${showText(note, 200)}, which does not exist in a worker: ` +
      `pass its value through a With form such as selectWith or collectWith, or ${BY_REFERENCE}. ` +
      "If a bundler has renamed one of the library's exports, pass that too: collectWith((n, { Tuples }) => …, { Tuples })",
  );
}

/** Names the variable as the user wrote it, where a compiler has made `module_1.name` of it. */
function refuseOuter(name: string, source: string): never {
  const member = MODULE_ALIAS.test(name) && new RegExp(`\\b${name}\\.([\\w$]+)`).exec(source)?.[1];
  if (member) refuseVariable(member, ` (compiled to ${name}.${member})`);
  if (!name.startsWith('__')) refuseVariable(name);
  return refuse(
    `A parallel callback uses '${name}', which looks like a compiler's helper and does not exist in a worker: ` +
      `compile for ES2022 or later, or ${BY_REFERENCE}`,
  );
}

/** Replaces the counters that code instrumented by Istanbul increments. The counts are dropped. */
function coverageSink(): () => object {
  const branch: number[] = [];
  const counters = { f: [], s: [], b: new Proxy({}, { get: () => branch }) };
  return () => counters;
}

/** A Web Worker inherits most of its globals from the prototypes of its global object. */
function isGlobal(name: string): boolean {
  return name in globalThis && !(name in Object.prototype) && !HIDDEN_GLOBALS.includes(name);
}

/** Gives the value that a worker can supply for the outer variable `name`, if there is one. */
function supplierOf(name: string, library: Library): (() => unknown) | undefined {
  if (isGlobal(name)) return () => Reflect.get(globalThis, name);
  if (libraryExport(name, library) !== undefined) return () => libraryExport(name, library);
  if (/^cov_\w+$/.test(name)) return coverageSink;
  // esbuild's keepNames, which tsx turns on, wraps each inner function in this.
  if (name === '__name') return () => (fn: object, value: string) => Object.defineProperty(fn, 'name', { value });
  if (!LIBRARY_ALIAS.test(name)) return undefined;
  return () => new Proxy({}, { get: (_, key) => libraryExport(String(key), library) ?? refuseVariable(String(key)) });
}

/**
 * Evaluates `expression` inside a `with` that traps every outer variable, even under `typeof`. The variables that a
 * worker can supply are parameters of a function within the `with`, so reading them is as fast as in any closure.
 */
function evaluate(expression: string, library: Library): object {
  const supplied = new Map<string, unknown>();
  for (const name of new Set(expression.match(IDENTIFIERS))) {
    const supplier = supplierOf(name, library);
    if (supplier !== undefined) supplied.set(name, supplier());
  }
  const outer = (_: object, key: string | symbol): undefined =>
    typeof key === 'string' ? refuseOuter(key, expression) : undefined;
  const scope = new Proxy({}, { has: () => true, get: outer, set: (target, key) => outer(target, key) ?? false });
  const self = new Proxy({}, { get: (_, key) => refuseVariable(`this.${String(key)}`) });
  const inner = `function () { 'use strict'; return ${expression}; }`;
  const body = `with (this) return (${[...supplied.keys()].join()}) => ${inner}\n//# sourceURL=parallel-callback`;
  // eslint-disable-next-line no-new-func -- Callbacks are sent as source text.
  const bind = new Function(body).call(scope);
  return bind(...supplied.values()).call(self);
}

/** @throws IllegalArgumentError if `source` does not compile outside the class or module that it was written in. */
export function compile(source: string, library: Library): object {
  try {
    return evaluate(`(${source}\n)`, library);
  } catch (cause) {
    try {
      // A method's source is not an expression, but it is valid inside an object literal.
      return Object.values(evaluate(`({ ${source}\n})`, library))[0];
    } catch {
      throw new IllegalArgumentError(
        `The parallel callback ${show(source)} cannot stand alone in a worker (${showText(textOf(cause), 400)}): ` +
          `do without private names, super and import.meta, or ${BY_REFERENCE}`,
      );
    }
  }
}
