import { createEsbuildPlugin } from 'unplugin';
import type { Options } from './options.js';
import { pluginFor } from './plugin.js';

/** The plugin for esbuild, which removes the library's methods that the program cannot call. */
export default function richCollections(options?: Options): {
  name: string;
  setup(build: object): void | Promise<void>;
} {
  return createEsbuildPlugin<Options | undefined, false>(pluginFor)(options);
}
