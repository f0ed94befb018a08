/** The checks on what a function throws. */
import { checkFunction, illegalArgument } from '../values/arguments.js';
import { hasMethod, isObject } from '../values/contents.js';
import { show } from '../values/show.js';
import type { Class } from './assertions.js';
import { report, type CheckResult } from './failure.js';
import { sameClassNameNote } from './value-checks.js';

/** What a call threw or returned. */
export interface Outcome {
  readonly threw: boolean;
  readonly value: unknown;
}

export function attempt(types: readonly Class<unknown>[], code: () => unknown): Outcome {
  for (const type of types) checkFunction(type, 'an error class');
  checkFunction(code, 'a function to call');
  let value: unknown;
  try {
    value = code();
  } catch (error) {
    return { threw: true, value: error };
  }
  if (!hasMethod(value, 'then')) return { threw: false, value };
  // Only the error below should be reported, so a rejection of the promise must not appear as unhandled.
  Promise.resolve(value).catch(() => undefined);
  throw illegalArgument("a function that throws at once (for a promise, use your runner's rejects)", code);
}

export function threw(type: Class<unknown>, { threw, value }: Outcome): CheckResult {
  if (threw && value instanceof type) return undefined;
  const headline = `Expected the function to throw ${type.name}, but it ${threw ? 'threw' : 'returned'} ${show(value)}`;
  const lines = report(headline, sameClassNameNote(type, value));
  return { lines, expected: type.name, actual: value, cause: threw ? value : undefined };
}

export function hasCause(type: Class<unknown>, error: unknown): CheckResult {
  const cause = isObject(error) && 'cause' in error ? error.cause : undefined;
  if (cause instanceof type) return undefined;
  const found = cause === undefined ? 'it has none' : `found ${show(cause)}`;
  const lines = report(
    `Expected ${type.name} as the cause of ${show(error)}, but ${found}`,
    sameClassNameNote(type, cause),
  );
  return { lines, expected: type.name, actual: cause, cause: error };
}
