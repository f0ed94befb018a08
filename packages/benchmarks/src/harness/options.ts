import { resolve } from 'node:path';

/** The options that `bench`, `programs` and `sweep` share. launch.mjs acts on `library`. */
export const COMMON_OPTIONS = {
  publish: { type: 'boolean' },
  library: { type: 'string' },
  node: { type: 'string', multiple: true },
  help: { type: 'boolean' },
} as const;

export const COMMON_USAGE = `  --library DIR   measure another checkout, which is already built
  --node=FLAG     give each measuring process a flag, such as --node=--cpu-prof`;

/** The root of the checkout whose library is measured, as launch.mjs found it. */
export const MEASURED_CHECKOUT = process.env.MEASURED_CHECKOUT ?? '../..';

export function positiveInteger(option: string, text: string): number {
  const value = Number(text);
  if (!Number.isInteger(value) || value < 1) throw new Error(`--${option} takes a positive integer, not '${text}'`);
  return value;
}

export function checkPublishable(options: { library?: string }): void {
  if (options.library !== undefined) {
    throw new Error("--publish measures this checkout's built packages, so it takes no --library");
  }
}

/** Handles a failed import. An earlier release, measured with `--library`, lacks the names that came after it. */
export function ifNameIsMissing<R>(fallback: R): (error: unknown) => R {
  return (error) => {
    if (!(error instanceof SyntaxError) || resolve(MEASURED_CHECKOUT) === resolve('../..')) throw error;
    return fallback;
  };
}
