/**
 * Shows the contents of collections, tuples and records in Chromium's DevTools.
 *
 * @module
 */
import { formatter } from './formatter.js';

/**
 * Adds the library's formatter to `globalThis.devtoolsFormatters`, after any others. DevTools uses it once "Custom
 * formatters" is turned on in its settings. A second call does nothing, and it is harmless where there are no DevTools.
 *
 * @example
 * if (import.meta.env.DEV) (await import('@rich-collections/impl/devtools')).installDevToolsFormatter();
 */
export function installDevToolsFormatter(): void {
  const formatters: unknown[] = Reflect.get(globalThis, 'devtoolsFormatters') ?? [];
  if (!formatters.includes(formatter)) formatters.push(formatter);
  Reflect.set(globalThis, 'devtoolsFormatters', formatters);
}
