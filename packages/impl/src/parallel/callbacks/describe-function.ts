import { IllegalArgumentError } from '@rich-collections/api';
import { show } from '../../support/show.js';
import type { Pieces } from '../encoding/format.js';
import { referenceOf } from './worker-function.js';

/** The globals whose functions can be callbacks, as `Math.sqrt` is. */
const OWNERS = ['globalThis', 'Math', 'Number', 'String', 'BigInt', 'Array', 'Object', 'JSON', 'Date', 'Reflect'];

/** A worker finds a built-in function as `globalThis[owner][name]`. */
function ownerOf(fn: object, name: string): string | undefined {
  return OWNERS.find((owner) => Object.getOwnPropertyDescriptor(Reflect.get(globalThis, owner), name)?.value === fn);
}

function travelling(way: 'export' | 'builtIn' | 'source', parts: readonly string[]): Pieces {
  return { shape: { type: 'code', name: way }, parts };
}

/** @throws IllegalArgumentError if `fn` is async: as in a serial chain, nothing would wait for its promise. */
export function checkSynchronous(fn: object): void {
  if (/^Async/.test(Reflect.get(fn, Symbol.toStringTag))) {
    throw new IllegalArgumentError(
      `A parallel callback must give its result at once, but ${show(fn)} is async: ` +
        'await what it needs beforehand, and pass that through a With form such as collectWith',
    );
  }
}

/** How a function that is no code block travels: by reference, by its global name, or as source. */
export function dismantleFunction(fn: object & { readonly name: string }): Pieces {
  const reference = referenceOf(fn);
  if (reference !== undefined) return travelling('export', reference);
  checkSynchronous(fn);
  const source = Function.prototype.toString.call(fn);
  const isNative = /\{\s*\[native code\]\s*\}$/.test(source);
  const isClass = /^class[\s{]/.test(source);
  if (!isNative && !isClass) return travelling('source', [source]);
  const owner = ownerOf(fn, fn.name);
  if (owner !== undefined) return travelling('builtIn', [owner, fn.name]);
  throw new IllegalArgumentError(
    isClass
      ? `Cannot send the class ${fn.name} to a worker, where instances have only their own fields: test a field instead`
      : `Cannot send ${show(fn)} to a worker, since a bound or native function has no source: ` +
          'write an arrow function, pass its values through a With form, or use workerFunction',
  );
}
