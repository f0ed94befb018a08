import { IllegalArgumentError } from '@rich-collections/api';
import { show, showText } from '../../support/show.js';
import { textOf } from '../../text/join.js';
import { compile } from './compile.js';
import { checkSynchronous } from './describe-function.js';
import { libraryExport, type Library } from './library.js';

type Exports = Readonly<Record<string, unknown>> & { readonly default?: Readonly<Record<string, unknown>> };

/** Compiled callbacks are kept from job to job, so that the engine need not optimise them again. */
const MOST_COMPILED = 256;

const compiled = new Map<string, object>();
const modules = new Map<string, Exports>();

/** Imports the modules that `workerFunction` callbacks come from, so that `loadFunction` can be synchronous. */
export async function loadModules(urls: readonly string[] = []): Promise<void> {
  for (const url of urls) {
    if (modules.has(url)) continue;
    try {
      modules.set(url, await import(/* webpackIgnore: true */ /* @vite-ignore */ url));
    } catch (cause) {
      throw new IllegalArgumentError(
        `A worker could not import ${showText(url, 400)} (${showText(textOf(cause), 400)}): ` +
          'give workerFunction a JavaScript module that loads without a compiler',
        { cause },
      );
    }
  }
}

function exported(url: string, name: string): object {
  const module = modules.get(url)!;
  // A CommonJS module's `exports` object is its default export. Node cannot always offer its fields as named exports.
  const { default: commonExports } = module;
  const inherits = typeof commonExports !== 'object' || commonExports === null || !Object.hasOwn(commonExports, name);
  const fn = [module[name], inherits ? undefined : commonExports[name]].find((each) => typeof each === 'function');
  if (fn === undefined) {
    throw new IllegalArgumentError(
      `Expected ${showText(url, 400)} to export a function named ${show(name)} for workerFunction, but it exports ` +
        (showText(Object.keys(module).join(', '), 400) || 'nothing'),
    );
  }
  checkSynchronous(fn);
  return fn;
}

function fromSource(source: string, library: Library): object {
  let fn = compiled.get(source);
  if (fn === undefined) {
    if (compiled.size >= MOST_COMPILED) compiled.clear();
    compiled.set(source, (fn = compile(source, library)));
  }
  return fn;
}

/** The function of a `FunctionDescriptor`. Its module, if it has one, must have been loaded by `loadModules`. */
export function loadFunction(origin: string, parts: readonly unknown[], library: Library): object {
  const [first, second] = parts.map(String);
  if (origin === 'export') return exported(first, second);
  if (origin === 'library') return Object(libraryExport(first, library));
  return origin === 'builtIn' ? Reflect.get(globalThis, first)[second] : fromSource(first, library);
}
