// What the writer and the reader agree on. docs/serialisation.md describes the format.
import { parseCollectionType } from '../descriptor.js';
import { allKeys, alternateKeys, NO_KEYS, type KeyLayout } from '../keys.js';

export const FORMAT = 'rich-collections';

/** A text states the lowest version that can express its value, so that earlier releases read all that they can. */
export type Version = 1 | 2;
export const LATEST_VERSION: Version = 2;

/** The property that marks a JSON object as a tagged node rather than a user's plain object. */
export const TAG = '$';

/** How many containers, or rules, may stand one inside another. */
export const MAX_DEPTH = 1000;

export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

const TYPES_OF_VERSION_2 = /^(ref|regexp|url|array buffer|view|error|partition|\w+ (deque|priority queue))$/;

/** The first version that has nodes of `type`. */
export function versionOfType(type: string): Version {
  return TYPES_OF_VERSION_2.test(type) ? 2 : 1;
}

/**
 * Where the keys are among the items of a node of `type`. Hashing or comparing a key reads all of it, so an Interval
 * within one is written out in full: otherwise a few characters could cost the reader unbounded time.
 */
export function keyLayoutOf(type: string): KeyLayout {
  if (type === 'native set') return allKeys('native');
  return type === 'native map' ? alternateKeys('native') : (parseCollectionType(type)?.family.keys ?? NO_KEYS);
}
