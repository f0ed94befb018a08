import { createVitePlugin } from 'unplugin';
import type { Options } from './options.js';
import { pluginFor } from './plugin.js';

/** The plugin for Vite, which removes the library's methods that the program cannot call. */
export default function richCollections(options?: Options): { name: string } {
  return createVitePlugin<Options | undefined, false>(pluginFor)(options);
}
