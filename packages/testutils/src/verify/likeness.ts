/** Guesses which of several values a missing one was meant to be. Only messages depend on the guess. */
import { equals } from '@rich-collections/api';
import { anatomyOf, pairParts } from '../values/anatomy.js';
import { isObject, runsOf } from '../values/contents.js';
import { longStringsDifferAt } from './paths.js';

/** How many elements are searched to explain a failure. */
const MAX_SEARCHED = 200_000;

/** How many parts of each are looked at. */
const MAX_PARTS = 100;

export interface Candidate {
  readonly value: unknown;
  /** Its place in iteration order. */
  readonly index: number;
}

export function* candidatesIn(values: Iterable<unknown>): Generator<Candidate, void> {
  let [index, searched] = [0, 0];
  for (const [value, count] of runsOf(values)) {
    if (++searched > MAX_SEARCHED) return;
    yield { value, index };
    index += count;
  }
}

/** Counts the parts in which two values agree. Early parts weigh more, since a row tends to start with its key. */
function likeness(wanted: unknown, candidate: unknown): number {
  const pairs: [unknown, unknown][] = [[wanted, candidate]];
  let [score, leaves] = [0, 0];
  for (const [one, other] of pairs) {
    if (!isObject(one) || !isObject(other) || one === other) {
      const agreement = equals(one, other) ? 1 : 1 - 1 / (1 + (longStringsDifferAt(one, other) ?? 0));
      score += agreement * (1 + 2 / ++leaves);
      continue;
    }
    const [first, second] = [anatomyOf(one), anatomyOf(other)];
    if (first.state !== undefined && Object.is(first.state, second.state)) score++;
    for (const [, part, counterpart] of pairParts(first, second)) {
      if (pairs.length === MAX_PARTS) break;
      pairs.push([part, counterpart]);
    }
  }
  return score;
}

/** The element of `values` that is most like `wanted`: the only one, or else one that has something in common with it. */
export function closestTo(wanted: unknown, values: Iterable<unknown>): Candidate | undefined {
  let closest: Candidate | undefined;
  let [best, count] = [-1, 0];
  for (const candidate of candidatesIn(values)) {
    const score = likeness(wanted, candidate.value);
    if (score > best) [closest, best] = [candidate, score];
    count++;
  }
  return best > 0 || count === 1 ? closest : undefined;
}
