/**
 * Finds and describes the difference between two collections. The functions are mutually recursive, for nested ones.
 */
import { equals } from '@rich-collections/api';
import { firstOf, isLazy, isRich, kindOf, sizeOf, type Run } from '../values/contents.js';
import { CONTEXT_SIZE, ElementReader, type Surroundings } from '../values/element-reader.js';
import { isKeyedKind, KINDS, type StoredKind } from '../values/kinds.js';
import { countWithNoun, listing, MAX_SHOWN, MAX_STRING_LENGTH, show, showCount, showRun } from '../values/show.js';
import { alignCounts, alignValues, bufferSides, type BufferedSides, type Row, type Side } from './alignment.js';
import { report, type CheckResult, type Failure } from './failure.js';
import { firstLookAlikeNote, lookAlikeNote } from './look-alikes.js';

/** How many elements a message shows on each side of a difference. */
const NEIGHBOURS = 3;

/** How many keys of a map get a line of their own. Only the first is explained in depth. */
const MAX_KEYS = 5;

export function pluralOf(kind: StoredKind): string {
  const { noun } = KINDS[kind];
  return `${noun[0].toUpperCase()}${noun.slice(1)}s`;
}

function stringNote(expected: string, actual: string): string[] {
  if (Math.max(expected.length, actual.length) <= MAX_STRING_LENGTH) return [];
  let index = 0;
  while (index < expected.length && expected[index] === actual[index]) index++;
  const from = Math.max(index - MAX_STRING_LENGTH / 4, 0);
  const part = (text: string): string => show(`${from > 0 ? '…' : ''}${text.slice(from)}`);
  return report(`The strings differ at index ${index}`, `expected: ${part(expected)}`, `actual:   ${part(actual)}`);
}

/** Extra lines that explain why two values are unequal, where their short descriptions may not show it. */
export function inequalityNote(expected: unknown, actual: unknown): readonly string[] {
  if (typeof expected === 'string' && typeof actual === 'string') return stringNote(expected, actual);
  return richDifference(expected, actual)?.lines ?? lookAlikeNote(expected, [actual]);
}

/** The difference between two of this library's collections of one kind. */
export function richDifference(expected: unknown, actual: unknown): CheckResult {
  if (!isRich(expected) || !isRich(actual) || expected.kind !== actual.kind || isLazy(actual)) return undefined;
  return difference(actual.kind, expected, actual);
}

/** The difference between two iterables, under the rule of `kind`. */
export function difference(kind: StoredKind, expected: Iterable<unknown>, actual: Iterable<unknown>): CheckResult {
  if (KINDS[kind].orderCounts) return orderDifference(`${pluralOf(kind)} differ`, expected, actual);
  return unorderedDifference(kind, bufferSides(kind, expected, actual));
}

export function unorderedDifference(kind: StoredKind, sides: BufferedSides): CheckResult {
  return isKeyedKind(kind) ? keyDifference(kind, sides) : countDifference(kind, sides);
}

/** `[…, 4, 5, 6, »7«, 8, 9]`: the element at `index`, marked, among its neighbours. */
export function showSurroundings(
  { before, ahead, isLast }: Surroundings,
  index: number,
  size: number | undefined,
): string {
  const brief = (each: unknown): string => show(each, 40);
  const shown = [
    ...(index > NEIGHBOURS ? ['…'] : []),
    ...before.slice(-NEIGHBOURS).map(brief),
    ...ahead.slice(0, NEIGHBOURS + 1).map((each, i) => (i === 0 ? `»${brief(each)}«` : brief(each))),
    ...(isLast && ahead.length <= NEIGHBOURS + 1 ? [] : ['…']),
  ];
  return `[${shown.join(', ')}]${size !== undefined && shown.includes('…') ? ` (${countWithNoun(size, 'element')})` : ''}`;
}

/** The failure for two readers that are at different elements, or of which one has reached its end. */
export function mismatch(headline: string, expected: ElementReader, actual: ElementReader): Failure {
  const [wanted, found] = [expected.peek(), actual.peek()];
  const [expectedIndex, index] = [expected.index, actual.index];
  const [one, other] = [expected.surroundings(), actual.surroundings()];
  const name = (run: Run | undefined): string => (run ? show(run[0]) : 'the end');
  // If one side has unread elements, the other is cut to the same length, or a diff would show false differences.
  const comparableLength = Math.min(...[one, other].map((each) => (each.isLast ? Infinity : each.ahead.length)));
  const dataOf = ({ before, ahead }: Surroundings): unknown[] => [
    ...before.slice(before.length - one.before.length),
    ...ahead.slice(0, comparableLength),
  ];
  return {
    lines: report(
      `${headline} at index ${index}: expected ${name(wanted)}, but found ${name(found)}`,
      `expected: ${showSurroundings(one, expectedIndex, expected.size)}`,
      `actual:   ${showSurroundings(other, index, actual.size)}`,
      wanted && found ? inequalityNote(wanted[0], found[0]) : [],
    ),
    expected: dataOf(one),
    actual: dataOf(other),
    comparable: true,
  };
}

/** Moves both readers past their equal elements. It reads no more of `actual` once `expected` has ended. */
export function skipCommonPrefix(expected: ElementReader, actual: ElementReader): void {
  for (let wanted = expected.peek(); wanted !== undefined; wanted = expected.peek()) {
    const found = actual.peek();
    if (found === undefined || !equals(wanted[0], found[0])) return;
    const shared = Math.min(wanted[1], found[1]);
    expected.seek(expected.index + shared);
    actual.seek(actual.index + shared);
  }
}

export function orderDifference(headline: string, expected: Iterable<unknown>, actual: Iterable<unknown>): CheckResult {
  const [one, other] = [new ElementReader(expected), new ElementReader(actual)];
  try {
    skipCommonPrefix(one, other);
    return one.peek() || other.peek() ? mismatch(headline, one, other) : undefined;
  } finally {
    one.close();
    other.close();
  }
}

function labelled<T>(label: string, items: readonly T[], showItem: (item: T, budget: number) => string): string[] {
  return items.length === 0 ? [] : [`${label}: ${listing(items, showItem, items.length)}`];
}

function unorderedHeadline(kind: StoredKind, { expected, actual, truncated }: BufferedSides): string {
  const [wanted = 0, found = 0] = [sizeOf(expected), sizeOf(actual)];
  const start = `${pluralOf(kind)} differ`;
  if (truncated === 'actual') return `${start}: expected size ${showCount(wanted)}, but found more and stopped reading`;
  if (truncated === 'expected') return `${start}: expected a size over ${showCount(found)}, but found only that many`;
  return wanted === found ? start : `${start}: expected size ${showCount(wanted)}, but found ${showCount(found)}`;
}

/** The rows for the runner's diff: the first few that agree, and the first few of each category of difference. */
function rowsToDiff<R>(rows: readonly R[], differs: (row: R) => boolean, ...categories: (readonly R[])[]): R[] {
  const agreeing: R[] = [];
  for (const row of rows) if (!differs(row) && agreeing.push(row) === CONTEXT_SIZE) break;
  return [...agreeing, ...categories.flatMap((category) => category.slice(0, MAX_SHOWN))];
}

function keysOf(rows: readonly Row<unknown>[]): unknown[] {
  return rows.map((row) => row.key);
}

function countDifference(kind: StoredKind, sides: BufferedSides): CheckResult {
  const rows = alignCounts(sides);
  const differing = rows.filter(({ expected, actual }) =>
    expected > actual ? sides.truncated !== 'actual' : expected < actual && sides.truncated !== 'expected',
  );
  if (differing.length === 0 && sides.truncated === undefined) return undefined;
  const missing = differing.filter((row) => row.actual === 0);
  const unexpected = differing.filter((row) => row.expected === 0);
  const miscounted = differing.filter((row) => row.expected > 0 && row.actual > 0);
  const showCounts = ({ key, expected, actual }: Row<number>, budget: number): string =>
    `${show(key, budget)} (expected ${showCount(expected)}, found ${showCount(actual)})`;
  const diffed = rowsToDiff(rows, (row) => row.expected !== row.actual, missing, miscounted, unexpected);
  const dataOf = (side: Side): unknown => {
    const present = diffed.filter((row) => row[side] > 0);
    return KINDS[kind].repeats === 'dropped'
      ? new Set(keysOf(present))
      : new Map(present.map((row) => [row.key, row[side]]));
  };
  return {
    lines: report(
      unorderedHeadline(kind, sides),
      labelled('missing', missing, (row, budget) => showRun([row.key, row.expected], budget)),
      labelled('unexpected', unexpected, (row, budget) => showRun([row.key, row.actual], budget)),
      labelled('wrong counts', miscounted, showCounts),
      firstLookAlikeNote(keysOf(missing), keysOf(unexpected)),
    ),
    expected: dataOf('expected'),
    actual: dataOf('actual'),
    comparable: true,
  };
}

type KeyRow = Row<Iterable<unknown> | undefined>;

/**
 * Whether a map has exactly one value for the key. It has several if its own rule distinguishes keys that are equal.
 */
function isOnlyValue(kind: StoredKind, values: Iterable<unknown> | undefined): values is [unknown] {
  return KINDS[kind].valuesPerKey === 'one' && Array.isArray(values) && values.length === 1;
}

/**
 * The lines that tell how the values of one key differ. If each side has one value, the caller must know they differ.
 */
function valueDifference(kind: StoredKind, { expected = [], actual = [] }: KeyRow): readonly string[] {
  if (isOnlyValue(kind, expected) && isOnlyValue(kind, actual)) {
    const [[wanted], [found]] = [expected, actual];
    return report(`expected ${show(wanted)}, but found ${show(found)}`, inequalityNote(wanted, found));
  }
  const [wantedKind, foundKind] = [kindOf(expected), kindOf(actual)];
  if (wantedKind && foundKind && wantedKind !== foundKind) {
    return [`expected ${show(expected)}, but found ${show(actual)}`];
  }
  return (
    difference(foundKind ?? wantedKind ?? (KINDS[kind].valuesPerKey === 'one' ? 'bag' : 'list'), expected, actual)
      ?.lines ?? []
  );
}

function keyDifference(kind: StoredKind, sides: BufferedSides): CheckResult {
  const differs = (row: KeyRow): boolean =>
    isOnlyValue(kind, row.expected) && isOnlyValue(kind, row.actual)
      ? !equals(row.expected[0], row.actual[0])
      : !row.expected || !row.actual || valueDifference(kind, row).length > 0;
  const rows = alignValues(sides);
  const differing = rows.filter(differs);
  if (differing.length === 0 && sides.truncated === undefined) return undefined;
  const missing = differing.filter((row) => !row.actual && sides.truncated !== 'actual');
  const unexpected = differing.filter((row) => !row.expected && sides.truncated !== 'expected');
  const changed = differing.filter((row) => row.expected && row.actual);
  const details = changed.slice(0, MAX_KEYS).flatMap((row, i) => {
    const [headline, ...more] = valueDifference(kind, row);
    return [`at key ${show(row.key)}: ${headline}`, ...(i === 0 ? more : [])];
  });
  if (changed.length > MAX_KEYS) details.push(`… and at ${countWithNoun(changed.length - MAX_KEYS, 'more key')}`);
  const diffed = rowsToDiff(rows, differs, missing, changed, unexpected);
  const valueOf = (values: Iterable<unknown>): unknown =>
    KINDS[kind].valuesPerKey === 'one' ? firstOf(values, 1)[0] : values;
  const dataOf = (side: Side): unknown =>
    new Map(diffed.flatMap(({ key, [side]: values }) => (values ? [[key, valueOf(values)] as const] : [])));
  return {
    lines: report(
      unorderedHeadline(kind, sides),
      labelled('missing keys', keysOf(missing), show),
      labelled('unexpected keys', keysOf(unexpected), show),
      firstLookAlikeNote(keysOf(missing), keysOf(unexpected)),
      details,
    ),
    expected: dataOf('expected'),
    actual: dataOf('actual'),
    comparable: true,
  };
}
