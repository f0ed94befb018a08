/** Finds where inside two unequal values they first differ. It serves any rule of equality, a test runner's included. */
import { ABSENT, anatomyOf, differInSign, pairParts, type Anatomy } from '../values/anatomy.js';
import { classFactsOf } from '../values/classes.js';
import { entriesOf, isAsymmetricMatcher, isObject, isStored } from '../values/contents.js';
import type { Equality } from '../values/equality.js';
import { PairMap, resultOf, type Call } from '../values/recursion.js';
import { alignCounts, alignValues, keysOf, type BufferedSides, type KeyRow, type Side } from './alignment.js';
import { closestTo } from './likeness.js';
import { keyStep, memberStep, pathOf, propertyStep, type Difference } from './paths.js';

/** Two unequal parts, and the step that leads to them from their owners. */
type UnequalParts = readonly [step: string, expected: unknown, actual: unknown];

/** The first of `values` that equals none of `others`. A runner's pattern may equal one that has another hash code. */
function firstUnmatched<T>(values: T[], others: T[], matches: (value: T, other: T) => boolean): T | undefined {
  return values.find((each) => !others.some((other) => matches(each, other)));
}

/** An object that `actual` lacks, and the one most like it that `expected` lacks. */
function* unequalMembers(sides: BufferedSides, prefix: string, equality: Equality): Generator<UnequalParts, void> {
  const rows = alignCounts(sides, equality);
  const missing = keysOf(rows.filter((row) => row.expected > row.actual)).filter(isObject);
  const unexpected = keysOf(rows.filter((row) => row.expected < row.actual));
  const wanted = firstUnmatched(missing, unexpected, (one, other) => equality.equals(one, other));
  const closest = wanted === undefined ? undefined : closestTo(wanted, unexpected);
  if (closest) yield [prefix + memberStep(wanted), wanted, closest.value];
}

function* unequalEntries(sides: BufferedSides, equality: Equality): Generator<UnequalParts, void> {
  const heldBy = (row: KeyRow, side: Side): unknown[] => row.groups?.[side] ?? [...(row[side] ?? [])];
  const rows = alignValues(sides, equality);
  for (const row of rows.filter((each) => each.expected && each.actual)) {
    const [expected, actual] = [heldBy(row, 'expected'), heldBy(row, 'actual')];
    if (expected.length + actual.length > 2) yield* unequalMembers({ expected, actual }, keyStep(row.key), equality);
    else if (!equality.equals(expected[0], actual[0])) yield [keyStep(row.key), expected[0], actual[0]];
  }
  const [missing, unexpected] = [rows.filter((row) => !row.actual), rows.filter((row) => !row.expected)];
  yield* unequalMembers({ expected: keysOf(missing), actual: keysOf(unexpected) }, '.keys', equality);
  const wanted = firstUnmatched(missing, unexpected, (one, other) => equality.equals(one.key, other.key));
  if (wanted) yield [keyStep(wanted.key), heldBy(wanted, 'expected')[0], ABSENT];
  const found = firstUnmatched(unexpected, missing, (one, other) => equality.equals(other.key, one.key));
  if (found) yield [keyStep(found.key), ABSENT, heldBy(found, 'actual')[0]];
}

function haveLikeParts(one: Anatomy, other: Anatomy, equality: Equality): boolean {
  if (one.usesEquals !== other.usesEquals) return false;
  if (one.type === other.type) return true;
  const hasOnlyFields = ({ source }: Anatomy): boolean =>
    !isStored(source) && classFactsOf(source).builtIn === 'Object';
  return equality.mayIgnoreClass === true && hasOnlyFields(one) && hasOnlyFields(other);
}

/** The parts in which two values differ, one level down. There are none if the values differ as wholes. */
export function* unequalParts(expected: unknown, actual: unknown, equality: Equality): Generator<UnequalParts, void> {
  if (!isObject(expected) || !isObject(actual) || isAsymmetricMatcher(expected)) return;
  const [one, other] = [anatomyOf(expected), anatomyOf(actual)];
  if (!haveLikeParts(one, other, equality)) return;
  if (typeof one.state === 'string' && one.state !== other.state) yield ['', one.state, other.state];
  for (const [key, part, counterpart] of pairParts(one, other)) {
    // A runner may take a missing field for `undefined`, but never a missing element.
    const lacksElement = (part === ABSENT || counterpart === ABSENT) && isStored(expected);
    if (lacksElement || differInSign(one, part, counterpart) || !equality.equals(part, counterpart)) {
      yield [propertyStep(key), part, counterpart];
    }
  }
  if (!one.members || !isStored(expected) || !isStored(actual)) return;
  const sides = { expected, actual };
  yield* entriesOf(expected) ? unequalEntries(sides, equality) : unequalMembers(sides, '', equality);
}

/** The first difference between two values, other than one of identity, or `undefined` if they have none. */
export function firstDifference(expected: unknown, actual: unknown, rule: Equality): Difference | undefined {
  const equality = rule.byContents ?? rule;
  if (equality.equals(expected, actual)) return undefined;
  const entered = new PairMap<true>();
  const steps: string[] = [];

  /** Gives `undefined` if each unequal part leads back to a pair that has been entered, so the cause lies elsewhere. */
  function* search(one: unknown, other: unknown): Call<Difference | undefined> {
    entered.set(one, other, true);
    let differsAsWhole = true;
    for (const [step, part, counterpart] of unequalParts(one, other, equality)) {
      differsAsWhole = false;
      if (entered.get(part, counterpart)) continue;
      steps.push(step);
      const found = yield search(part, counterpart);
      if (found) return found;
      steps.pop();
    }
    return differsAsWhole ? { path: pathOf(steps), expected: one, actual: other } : undefined;
  }

  return resultOf(search(expected, actual)) ?? { path: '', expected, actual };
}
