// What the writer and the reader agree on. docs/serialisation.md describes the format.
import { parseCollectionType } from '../descriptor.js';
import { allKeys, alternateKeys, NO_KEYS, type KeyLayout } from '../keys.js';

export const FORMAT = 'rich-collections';
export const VERSION = 1;

/** The property that marks a JSON object as a tagged node rather than a user's plain object. */
export const TAG = '$';

/** How many containers, or rules, may stand one inside another. */
export const MAX_DEPTH = 1000;

export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

/** The library's own comparators and strategies that need no registration: those made without a user's function. */
export const BUILT_IN_RULES: ReadonlySet<string> = new Set([
  'Comparators.naturalOrder',
  'Comparators.reverseNaturalOrder',
  'Comparators.reverse',
  'Comparators.chain',
  'Comparators.safeNullsLow',
  'Comparators.safeNullsHigh',
  'Comparators.byFirstOfPair',
  'Comparators.bySecondOfPair',
  'HashingStrategies.defaultStrategy',
  'HashingStrategies.floatStrategy',
  'HashingStrategies.identityStrategy',
  'HashingStrategies.structural',
  'HashingStrategies.chain',
]);

/**
 * Where the keys are among the items of a node of `type`. Hashing or comparing a key reads all of it, so an Interval
 * within one is written out in full: otherwise a few characters could cost the reader unbounded time.
 */
export function keyLayoutOf(type: string): KeyLayout {
  if (type === 'native set') return allKeys('native');
  return type === 'native map' ? alternateKeys('native') : (parseCollectionType(type)?.family.keys ?? NO_KEYS);
}
