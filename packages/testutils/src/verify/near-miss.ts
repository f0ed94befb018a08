/** Explains why values were not found, by the element that comes closest to one of them. */
import { factsOf, isObject } from '../values/contents.js';
import type { Equality } from '../values/equality.js';
import { MAX_SHOWN, MAX_STRING_LENGTH } from '../values/show.js';
import { report, type Explanation } from './failure.js';
import { firstDifference } from './first-difference.js';
import { candidatesIn, closestTo, type Candidate } from './likeness.js';
import { identityNote, lookAlikeNote } from './look-alikes.js';
import { behind, howItDiffers, longStringsDifferAt, memberStep } from './paths.js';

/** Whether its description may be the same as that of an unequal value. */
function canMislead(value: unknown): boolean {
  if (typeof value === 'string') return value.length > MAX_STRING_LENGTH;
  return isObject(value) || typeof value === 'function' || typeof value === 'symbol';
}

function twinOf(wanted: unknown, values: Iterable<unknown>, byContents: Equality): Candidate | undefined {
  const code = byContents.hash(wanted);
  for (const each of candidatesIn(values)) {
    if (byContents.hash(each.value) === code && byContents.equals(wanted, each.value)) return each;
  }
  return undefined;
}

/**
 * Explains the first of `missing` whose contents no element of `values` has. If each has such a twin, only identity is
 * at fault. With `byIndex`, the path starts with the index of the closest element.
 */
export function nearMiss(
  missing: readonly unknown[],
  values: Iterable<unknown>,
  equality: Equality,
  byIndex: boolean = factsOf(values)?.orderCounts ?? true,
): Explanation {
  let note: readonly string[] = [];
  for (const wanted of typeof values === 'string' ? [] : missing.slice(0, MAX_SHOWN).filter(canMislead)) {
    const twin = equality.byContents && twinOf(wanted, values, equality.byContents);
    if (twin && note.length === 0) note = identityNote(wanted, twin.value, equality);
    const closest = twin ? undefined : closestTo(wanted, values);
    if (!closest) continue;
    const whole = { path: '', expected: wanted, actual: closest.value };
    const difference = firstDifference(wanted, closest.value, equality) ?? whole;
    const { path, expected, actual } = difference;
    const isInString = longStringsDifferAt(expected, actual) !== undefined;
    const lookAlike = isInString ? [] : lookAlikeNote(expected, actual);
    if (path === '' && !isInString) {
      if (note.length === 0) note = lookAlike;
      continue;
    }
    const step = byIndex ? `[${closest.index}]` : isObject(wanted) ? memberStep(closest.value) : '';
    return { difference: behind(step, difference), note: lookAlike };
  }
  return { note };
}

/** The lines of a failure to find something, led by how the closest element differs if that is known. */
export function missReport({ difference, note }: Explanation, headline: string, actual: string): string[] {
  const details = [`actual: ${actual}`, ...note];
  return difference
    ? report(`Not found; the closest differs${howItDiffers(difference)}`, headline, details)
    : report(headline, details);
}
