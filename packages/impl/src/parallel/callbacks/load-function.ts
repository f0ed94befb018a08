import { IllegalArgumentError } from '@rich-collections/api';
import type { Parcel } from '../encoding/format.js';
import { compile } from './compile.js';
import { checkSynchronous } from './describe-function.js';

type Exports = Readonly<Record<string, unknown>> & { readonly default?: Readonly<Record<string, unknown>> };

/** Compiled callbacks are kept from job to job, so that the engine need not optimise them again. */
const MOST_COMPILED = 256;

const compiled = new Map<string, object>();
const modules = new Map<string, Exports>();

/** Imports the modules that `parcel` refers to. */
export async function loadModules({ graph }: Parcel): Promise<void> {
  for (const url of graph?.modules ?? []) {
    if (modules.has(url)) continue;
    try {
      modules.set(url, await import(/* webpackIgnore: true */ /* @vite-ignore */ url));
    } catch (cause) {
      throw new IllegalArgumentError(
        `A worker could not import ${url} (${String(cause)}): ` +
          'give workerFunction a JavaScript module that loads without a compiler',
        { cause },
      );
    }
  }
}

function exported(url: string, name: string): object {
  const module = modules.get(url)!;
  // What a CommonJS module exports is its default export, and Node cannot always see the names in that.
  const { default: commonExports } = module;
  const inherits = typeof commonExports !== 'object' || commonExports === null || !Object.hasOwn(commonExports, name);
  const fn = [module[name], inherits ? undefined : commonExports[name]].find((each) => typeof each === 'function');
  if (fn === undefined) {
    throw new IllegalArgumentError(
      `Expected ${url} to export a function named '${name}' for workerFunction, but it exports ` +
        (Object.keys(module).join(', ') || 'nothing'),
    );
  }
  checkSynchronous(fn);
  return fn;
}

function fromSource(source: string): object {
  let fn = compiled.get(source);
  if (fn === undefined) {
    if (compiled.size >= MOST_COMPILED) compiled.clear();
    compiled.set(source, (fn = compile(source)));
  }
  return fn;
}

/** The function that `dismantleFunction` took apart. Its module, if it has one, has been loaded. */
export function revive(way: string, parts: readonly unknown[]): object {
  const [first, second] = parts.map(String);
  if (way === 'export') return exported(first, second);
  return way === 'builtIn' ? Reflect.get(globalThis, first)[second] : fromSource(first);
}
