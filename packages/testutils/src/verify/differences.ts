/** Finds and describes the difference between two collections of a kind. That of multimaps includes those of their values. */
import { firstOf, isLazy, isRich, kindOf } from '../values/contents.js';
import type { Equality } from '../values/equality.js';
import { isKeyedKind, KINDS, type StoredKind } from '../values/kinds.js';
import { countWithNoun, show } from '../values/show.js';
import { alignValues, bufferSides, keysOf, type BufferedSides, type KeyRow, type Side } from './alignment.js';
import { countDifference, labelled, pluralOf, rowsToDiff, unorderedReport } from './count-difference.js';
import { explain } from './explanation.js';
import { report, type CheckResult, type Failure } from './failure.js';
import { nearMiss } from './near-miss.js';
import { orderDifference } from './order-difference.js';
import { behind, contrast, keyStep, locate } from './paths.js';

/** How many keys of a map get a line of their own. Only the first is explained in depth. */
const MAX_KEYS = 5;

/** The difference between two of this library's collections of one kind. */
export function richDifference(expected: unknown, actual: unknown, equality: Equality): CheckResult {
  if (!isRich(expected) || !isRich(actual) || expected.kind !== actual.kind || isLazy(actual)) return undefined;
  return difference(actual.kind, expected, actual, equality);
}

/** The difference between two iterables, under the rule of `kind`. */
export function difference(
  kind: StoredKind,
  expected: Iterable<unknown>,
  actual: Iterable<unknown>,
  equality: Equality,
): CheckResult {
  if (KINDS[kind].orderCounts) return orderDifference(`${pluralOf(kind)} differ`, expected, actual, equality);
  return unorderedDifference(kind, bufferSides(kind, expected, actual), equality);
}

/** If contents differ, the failure leaves out the elements that are unequal only because they are copies. */
export function unorderedDifference(kind: StoredKind, sides: BufferedSides, equality: Equality): CheckResult {
  const compare = isKeyedKind(kind) ? keyDifference : countDifference;
  const failure = compare(kind, sides, equality);
  if (failure === undefined || equality.byContents === undefined) return failure;
  return compare(kind, sides, equality.byContents) ?? { ...failure, comparable: false };
}

/**
 * Whether a map has exactly one value for the key. It has several if its own rule distinguishes keys that are equal.
 */
function isOnlyValue(kind: StoredKind, values: Iterable<unknown> | undefined): values is [unknown] {
  return KINDS[kind].valuesPerKey === 'one' && Array.isArray(values) && values.length === 1;
}

/** How the values of one key differ. If each side has one value, the caller must know that they do. */
function valueDifference(
  kind: StoredKind,
  { expected = [], actual = [], groups }: KeyRow,
  equality: Equality,
): Pick<Failure, 'lines' | 'difference'> | undefined {
  if (isOnlyValue(kind, expected) && isOnlyValue(kind, actual)) {
    const { difference: inner, note } = explain(expected[0], actual[0], equality);
    return { lines: report(contrast(expected[0], actual[0]), note), difference: inner };
  }
  // Two multimaps that each keep equal keys apart must divide the values among them in the same way.
  const [wantedGroups, foundGroups] = [groups?.expected.length ?? 0, groups?.actual.length ?? 0];
  if (groups && wantedGroups * foundGroups > 1) return difference('bag', groups.expected, groups.actual, equality);
  const [wantedKind, foundKind] = [kindOf(expected), kindOf(actual)];
  if (wantedKind && foundKind && wantedKind !== foundKind) return { lines: [contrast(expected, actual)] };
  const otherwise = KINDS[kind].valuesPerKey === 'one' ? 'bag' : 'list';
  return difference(foundKind ?? wantedKind ?? otherwise, expected, actual, equality);
}

function keyDifference(kind: StoredKind, sides: BufferedSides, equality: Equality): CheckResult {
  const differs = (row: KeyRow): boolean =>
    isOnlyValue(kind, row.expected) && isOnlyValue(kind, row.actual)
      ? !equality.equals(row.expected[0], row.actual[0])
      : !row.expected || !row.actual || valueDifference(kind, row, equality) !== undefined;
  const rows = alignValues(sides, equality);
  const differing = rows.filter(differs);
  if (differing.length === 0 && sides.truncated === undefined) return undefined;
  const missing = differing.filter((row) => !row.actual && sides.truncated !== 'actual');
  const unexpected = differing.filter((row) => !row.expected && sides.truncated !== 'expected');
  const changed = differing.filter((row) => row.expected && row.actual);
  const changes = changed.slice(0, MAX_KEYS).map((row) => {
    const { lines = [], difference: inner } = valueDifference(kind, row, equality) ?? {};
    const located = inner && behind(keyStep(row.key), inner);
    return {
      located,
      headline: located ? locate(located) : `at key ${show(row.key)}: ${lines[0]}`,
      more: lines.slice(1),
    };
  });
  const keys = nearMiss(keysOf(missing), keysOf(unexpected), equality, false);
  const lead = changes.length > 0 ? changes[0].located : keys.difference && behind('.keys', keys.difference);
  // The headline has the first change already, if that has a path.
  const details = changes.flatMap(({ headline, more }, i) => (i > 0 ? headline : lead ? more : [headline, ...more]));
  if (changed.length > MAX_KEYS) details.push(`… and at ${countWithNoun(changed.length - MAX_KEYS, 'more key')}`);
  const diffed = rowsToDiff(rows, differs, missing, changed, unexpected);
  const valueOf = (values: Iterable<unknown>): unknown =>
    KINDS[kind].valuesPerKey === 'one' ? firstOf(values, 1)[0] : values;
  const dataOf = (side: Side): unknown =>
    new Map(diffed.flatMap(({ key, [side]: values }) => (values ? [[key, valueOf(values)] as const] : [])));
  return {
    lines: unorderedReport(
      kind,
      sides,
      lead,
      labelled('missing keys', keysOf(missing), show),
      labelled('unexpected keys', keysOf(unexpected), show),
      keys.note,
      details,
    ),
    difference: lead,
    expected: dataOf('expected'),
    actual: dataOf('actual'),
    comparable: true,
  };
}
