/** Explains failures in which two values print alike, which would otherwise read as nonsense. */
import { equals, hasValueEquality } from '@rich-collections/api';
import { anatomyOf } from '../values/anatomy.js';
import { hasMethod, isLazy, isObject, isRich, isStored } from '../values/contents.js';
import type { Equality } from '../values/equality.js';
import { show } from '../values/show.js';
import { unequalParts } from './first-difference.js';

const MAX_DEPTH = 8;

const INCONSISTENT = 'Their equals() agrees but their hashCode() does not: make the two consistent.';

const USE_DEEP = 'Verify.deep has the same assertions, and compares by contents.';

/** Why the library's `equals` tells apart two objects that have the same contents. */
function identityReason(one: unknown, other: unknown, equality: Equality, depth: number): string[] {
  if (equals(one, other)) return [INCONSISTENT];
  if (hasValueEquality(one)) {
    const [parts] = depth < MAX_DEPTH ? unequalParts(one, other, equality) : [];
    return parts
      ? identityReason(parts[1], parts[2], equality, depth + 1)
      : ['They hold objects that compare by identity.', USE_DEEP];
  }
  if (isStored(one)) {
    return [
      'Native arrays, Sets and Maps compare by identity.',
      'Use assertListsEqual, assertSetsEqual or assertMapsEqual on them; as elements, use collections or Tuples.pair.',
      USE_DEEP,
    ];
  }
  if (hasMethod(one, 'equals')) return ['An object with equals() but no hashCode() compares by identity.', USE_DEEP];
  return [
    'Plain objects compare by identity.',
    "Make them with Records.of, give them equals() and hashCode(), or use your runner's deep equality.",
    USE_DEEP,
  ];
}

/** Why two values differ even by contents, although no part of them does. */
function hiddenReason(one: unknown, other: unknown): string {
  if (typeof one === 'function' || typeof one === 'symbol') return `A ${typeof one} equals only itself.`;
  if (!isObject(one) || !isObject(other)) return 'They differ past what is shown.';
  if (equals(one, other)) return INCONSISTENT;
  if (isLazy(one)) return 'Lazy iterables compare by identity: use assertIterablesEqual, or toList().';
  const [first, second] = [anatomyOf(one), anatomyOf(other)];
  if (first.type !== second.type) return 'They are of different classes, or only one has a prototype.';
  if (first.usesEquals === undefined || isRich(one)) return 'They differ past what is shown.';
  if (hasValueEquality(one)) return 'Their equals() tells them apart by what is not shown.';
  return hasMethod(one, 'equals')
    ? 'An object with equals() but no hashCode() compares by identity, and their equals() tells them apart too.'
    : 'An object whose state is private equals only itself, unless its class has equals().';
}

/** The lines for two values that `equality` tells apart, although their contents are the same. */
export function identityNote(one: unknown, other: unknown, equality: Equality): string[] {
  const [reason, ...remedies] = identityReason(one, other, equality, 0);
  const likeness = show(one) === show(other) ? 'print alike, as' : 'have the same contents,';
  return [`Two values ${likeness} ${show(one)}, but are not equal. ${reason}`, ...remedies];
}

/** The line for two values that differ as wholes, if they print alike. */
export function lookAlikeNote(one: unknown, other: unknown): string[] {
  const text = show(one);
  if (text !== show(other)) return [];
  return [`Two values print alike, as ${text}, but are not equal. ${hiddenReason(one, other)}`];
}
