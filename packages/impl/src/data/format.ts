// What the writer and the reader agree on. docs/serialisation.md describes the format.

export const FORMAT = 'rich-collections';
export const VERSION = 1;

/** The property that marks a JSON object as a tagged node rather than a user's plain object. */
export const TAG = '$';

/** How many containers may stand one inside another. */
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
  'HashingStrategies.defaultStrategy',
  'HashingStrategies.floatStrategy',
  'HashingStrategies.identityStrategy',
  'HashingStrategies.structural',
  'HashingStrategies.chain',
]);

/**
 * Whether building a node of `type` may hash or compare its item at `index`, which reads all of that item. An Interval
 * within such an item is written out in full, so that a few characters cannot cost the reader unbounded time.
 */
export function isKeyItem(type: string, index: number): boolean {
  if (/(bi map|set|bag|set multimap|bag multimap)$/.test(type)) return true;
  return type.endsWith('map') && index % 2 === 0;
}
