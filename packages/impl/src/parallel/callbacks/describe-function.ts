import { IllegalArgumentError } from '@rich-collections/api';
import { show } from '../../support/show.js';
import { referenceOf } from './worker-function.js';

/**
 * How a worker obtains a function. The `parts` are a module's URL and the name of an `export`; the names of a global
 * and of its `builtIn` method; the `source` text; or the name of a factory or class of the `library`.
 */
export interface FunctionDescriptor {
  readonly origin: 'export' | 'builtIn' | 'source' | 'library';
  readonly parts: readonly string[];
}

/** Ends the message about a callback that gives a promise. */
export const ASYNC_REMEDY =
  'await what it needs beforehand, and pass that as plain data through a With form such as collectWith; or use AsyncIterate';

/** The globals whose functions can be callbacks, as `Math.sqrt` is. */
const OWNERS = ['globalThis', 'Math', 'Number', 'String', 'BigInt', 'Array', 'Object', 'JSON', 'Date', 'Reflect'];

/** A worker finds a built-in function as `globalThis[owner][name]`. */
function ownerOf(fn: object, name: string): string | undefined {
  return OWNERS.find((owner) => Object.getOwnPropertyDescriptor(Reflect.get(globalThis, owner), name)?.value === fn);
}

/** @throws IllegalArgumentError if `fn` is async: as in a serial chain, nothing would wait for its promise. */
export function checkSynchronous(fn: object): void {
  if (/^Async/.test(Reflect.get(fn, Symbol.toStringTag))) {
    throw new IllegalArgumentError(
      `A parallel callback must give its result at once, but ${show(fn)} is async: ` + ASYNC_REMEDY,
    );
  }
}

/**
 * Describes a user's or a built-in function. The library's own code blocks are sent as their recipes instead.
 * @throws IllegalArgumentError if a worker could not obtain `fn`.
 */
export function describeFunction(fn: object & { readonly name: string }): FunctionDescriptor {
  const reference = referenceOf(fn);
  if (reference !== undefined) return { origin: 'export', parts: reference };
  checkSynchronous(fn);
  const source = Function.prototype.toString.call(fn);
  const isNative = /\{\s*\[native code\]\s*\}$/.test(source);
  const isClass = /^class[\s{]/.test(source);
  if (!isNative && !isClass) return { origin: 'source', parts: [source] };
  const owner = ownerOf(fn, fn.name);
  if (owner !== undefined) return { origin: 'builtIn', parts: [owner, fn.name] };
  throw new IllegalArgumentError(
    isClass
      ? `Cannot send the class ${show(fn).replace(/^function /, '')} to a worker, where instances have only their own fields: test a field instead`
      : `Cannot send ${show(fn)} to a worker, since a bound or native function has no source: ` +
          'write an arrow function, pass its values through a With form, or use workerFunction',
  );
}
