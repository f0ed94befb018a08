/** Explains why two values are unequal. */
import { isRich, isStored, kindOf } from '../values/contents.js';
import type { Equality } from '../values/equality.js';
import { isKeyedKind, KINDS } from '../values/kinds.js';
import { countDifference } from './count-difference.js';
import { report, type Explanation } from './failure.js';
import { firstDifference } from './first-difference.js';
import { identityNote, lookAlikeNote } from './look-alikes.js';
import { longStringsDifferAt, showBoth, type Difference } from './paths.js';

function noteOn({ expected, actual }: Difference, equality: Equality): readonly string[] {
  const index = longStringsDifferAt(expected, actual);
  if (index !== undefined) {
    const [wanted, found] = showBoth(expected, actual);
    return report(`The strings differ at index ${index}`, `expected: ${wanted}`, `actual:   ${found}`);
  }
  const kind = kindOf(expected);
  const areAlike =
    isStored(expected) && isStored(actual) && kind === kindOf(actual) && isRich(expected) === isRich(actual);
  const areCounted = areAlike && kind !== undefined && !KINDS[kind].orderCounts && !isKeyedKind(kind);
  const counts = areCounted ? countDifference(kind, { expected, actual }, equality) : undefined;
  return counts?.lines ?? lookAlikeNote(expected, actual);
}

/** It has a `difference` if that lies inside the two. The caller must know that `equality` tells the two apart. */
export function explain(expected: unknown, actual: unknown, equality: Equality): Explanation {
  const difference = firstDifference(expected, actual, equality);
  if (difference === undefined) return { note: identityNote(expected, actual, equality) };
  const note = noteOn(difference, equality.byContents ?? equality);
  return { difference: difference.path === '' ? undefined : difference, note };
}
