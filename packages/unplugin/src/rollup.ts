import { createRollupPlugin } from 'unplugin';
import type { Options } from './options.js';
import { pluginFor } from './plugin.js';

/** The plugin for Rollup, which removes the library's methods that the program cannot call. */
export default function richCollections(options?: Options): { name: string } {
  return createRollupPlugin<Options | undefined, false>(pluginFor)(options);
}
