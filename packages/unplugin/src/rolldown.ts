import { createRolldownPlugin } from 'unplugin';
import type { Options } from './options.js';
import { pluginFor } from './plugin.js';

/** The plugin for Rolldown, which removes the library's methods that the program cannot call. */
export default function richCollections(options?: Options): { name: string } {
  return createRolldownPlugin<Options | undefined, false>(pluginFor)(options);
}
