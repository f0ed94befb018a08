import { createRollupPlugin } from 'unplugin';
import type { Options } from './options.js';
import { pluginFor } from './plugin.js';

/** The plugin for Rollup, which removes the library's methods that the program cannot call. */
export default function richCollections(options?: Options): { name: string } {
  // It gives an array only for a factory that does, but its type does not follow the second type argument.
  return createRollupPlugin<Options | undefined, false>(pluginFor)(options) as { name: string };
}
