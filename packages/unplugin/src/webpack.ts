import { createWebpackPlugin } from 'unplugin';
import type { Options } from './options.js';
import { pluginFor } from './plugin.js';

/** The plugin for webpack, which removes the library's methods that the program cannot call. */
export default function richCollections(options?: Options): { apply(compiler: object): void } {
  return createWebpackPlugin<Options | undefined, false>(pluginFor)(options);
}
