/** Explains failures in which two values print alike, which would otherwise read as nonsense. */
import { equals, hasValueEquality } from '@rich-collections/api';
import { firstOf, hasMethod, isLazy, isObject, isRich, isStored, runsOf } from '../values/contents.js';
import { MAX_SHOWN, show } from '../values/show.js';

/** How many elements are searched for one that prints like a missing value. */
const MAX_SEARCHED = 10_000;
const MAX_DEPTH = 8;

/** Two look-alike parts, at the same place in `one` and `other`, that are not equal. */
function unequalParts(one: object, other: object): [unknown, unknown] | undefined {
  const partsOf = (value: object): unknown[] =>
    isRich(value) ? firstOf(runsOf(value), MAX_SHOWN).map(([each]) => each) : Object.values(value);
  const [parts, others] = [partsOf(one), partsOf(other)];
  const index = parts.findIndex((each, i) => !equals(each, others[i]) && show(each) === show(others[i]));
  return index < 0 ? undefined : [parts[index], others[index]];
}

function reasonFor(one: unknown, other: unknown, depth: number): string[] {
  if (typeof one === 'function' || typeof one === 'symbol') return [`A ${typeof one} equals only itself.`];
  if (!isObject(one) || !isObject(other)) return ['They differ past what is shown.'];
  if (equals(one, other)) return ['Their equals() agrees but their hashCode() does not: make the two consistent.'];
  if (isLazy(one)) return ['Lazy iterables compare by identity: use assertIterablesEqual, or toList().'];
  if (hasValueEquality(one)) {
    const parts = depth < MAX_DEPTH ? unequalParts(one, other) : undefined;
    return parts ? reasonFor(parts[0], parts[1], depth + 1) : ['Their equals() tells them apart by what is not shown.'];
  }
  if (isStored(one)) {
    return [
      'Native arrays, Sets and Maps compare by identity.',
      'Use assertListsEqual, assertSetsEqual or assertMapsEqual on them; as elements, use collections or Tuples.pair.',
    ];
  }
  if (hasMethod(one, 'equals')) return ['An object with equals() but no hashCode() compares by identity: add one.'];
  return [
    'Plain objects compare by identity.',
    "Make them with Records.of, give them equals() and hashCode(), or use your runner's deep equality.",
  ];
}

/** If one of `candidates` prints like `wanted`, the lines that explain why the two are not equal. */
export function lookAlikeNote(wanted: unknown, candidates: Iterable<unknown>): string[] {
  if (!isObject(wanted) && typeof wanted !== 'function' && typeof wanted !== 'symbol') return [];
  const text = show(wanted);
  const lookAlike = firstOf(runsOf(candidates), MAX_SEARCHED).find(([each]) => each !== wanted && show(each) === text);
  if (lookAlike === undefined) return [];
  const [reason, ...remedy] = reasonFor(wanted, lookAlike[0], 0);
  return [`Two values print alike, as ${text}, but are not equal. ${reason}`, ...remedy];
}

/** The first `lookAlikeNote` for the few of `wanted` that a message shows. */
export function firstLookAlikeNote(wanted: readonly unknown[], candidates: Iterable<unknown>): string[] {
  for (const each of wanted.slice(0, MAX_SHOWN)) {
    const note = lookAlikeNote(each, candidates);
    if (note.length > 0) return note;
  }
  return [];
}
