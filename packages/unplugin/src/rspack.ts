import { createRspackPlugin } from 'unplugin';
import type { Options } from './options.js';
import { pluginFor } from './plugin.js';

/** The plugin for Rspack, which removes the library's methods that the program cannot call. */
export default function richCollections(options?: Options): { apply(compiler: object): void } {
  return createRspackPlugin<Options | undefined, false>(pluginFor)(options);
}
