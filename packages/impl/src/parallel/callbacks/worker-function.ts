import { IllegalStateError } from '@rich-collections/api';
import { illegal } from '../../support/checks.js';
import { show, showText } from '../../support/show.js';
import { recipeOf } from '../../values/recipe.js';

/** A module's URL and the name of one of its exports. */
type Reference = readonly [url: string, exportName: string];

const REFERENCE: unique symbol = Symbol.for('rich-collections.worker-function');

function urlOf(module: string | { readonly href: string }): string {
  const location = typeof module === 'string' ? module : module?.href;
  if (typeof location === 'string') {
    const drive = /^[a-z]:(?=[\\/])/i.exec(location)?.[0];
    const encoded = (path: string): string => encodeURI(path).replace(/[#?]/g, encodeURIComponent);
    if (drive !== undefined) return `file:///${encoded(location.replaceAll('\\', '/'))}`;
    if (location.startsWith('/')) return `file://${encoded(location)}`;
    if (/^[a-z][a-z\d+.-]+:/i.test(location)) return location;
  }
  throw illegal("a URL or an absolute path, as from new URL('./f.js', import.meta.url) or require.resolve", module);
}

/**
 * A parallel callback that each worker imports from a module, so that it can use that module's imports and variables,
 * and no compiler or coverage tool can get in its way. `F` is its type. It cannot be called on the calling thread.
 *
 * @throws IllegalArgumentError if `moduleUrl` is relative. A missing module or export rejects the job that uses it.
 * @example
 * const isPrime = workerFunction<Predicate<number>>(new URL('./primes.js', import.meta.url), 'isPrime');
 * await Interval.oneTo(1_000_000).asParallel(pool).count(isPrime);
 */
export function workerFunction<F extends (...args: never) => unknown = <R>(...args: unknown[]) => R>(
  moduleUrl: string | { readonly href: string },
  exportName: string = 'default',
): F {
  const reference: Reference = [urlOf(moduleUrl), exportName];
  if (typeof exportName !== 'string') throw illegal('the name of an export', exportName);
  const placeholder: (...args: never) => unknown = () => {
    throw new IllegalStateError(
      `The workerFunction ${show(exportName)} was called outside a worker: import it from ${showText(reference[0], 400)} to call it here`,
    );
  };
  // Only the module knows the function's type, so the caller vouches for it.
  return Object.defineProperty(placeholder, REFERENCE, { value: reference }) as F;
}

/** The module and export that a result of `workerFunction` refers to; undefined for any other function. */
export function referenceOf(fn: object): Reference | undefined {
  return Reflect.get(fn, REFERENCE);
}

/** Whether `callback` is a `workerFunction`, or a code block that has one within it. */
export function needsWorker(callback: unknown): boolean {
  if (typeof callback !== 'function') return false;
  return referenceOf(callback) !== undefined || (recipeOf(callback)?.args.some(needsWorker) ?? false);
}
