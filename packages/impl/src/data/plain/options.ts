import { illegal } from '../../support/checks.js';
import { isObject } from '../walk.js';

export function checkOptions<Options extends object>(options: Options): Options {
  if (!isObject(options) || Symbol.iterator in options) throw illegal('an object of options', options);
  return options;
}

/** The options in the arguments after a value. A callback's index, or its key and container, are none. */
export function optionsIn([options = {}, container]: readonly unknown[]): object {
  const isKey = typeof options === 'number' || (container !== undefined && !isObject(options));
  return isKey ? {} : checkOptions(options as object); // That checks it.
}
