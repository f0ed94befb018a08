/** Finds and words the difference between two collections. The functions call one another for nested ones. */
import { equals } from '@rich-collections/api';
import { firstOf, isLazy, isRich, kindOf, sizeOf, type Run } from '../values/contents.js';
import { isKeyedKind, KINDS, type StoredKind } from '../values/kinds.js';
import { REACH, Reading, type Stretch } from '../values/reading.js';
import { counted, listing, LONGEST_STRING, MOST_SHOWN, show, showCount, showRun } from '../values/show.js';
import { alignCounts, alignValues, settle, type Row, type Settled, type Side } from './alignment.js';
import { report, type Failure, type Verdict } from './failure.js';
import { firstLookAlikeNote, lookAlikeNote } from './look-alikes.js';

/** How many elements a message shows on each side of a difference. */
const NEIGHBOURS = 3;

/** How many keys of a map get a line of their own. Only the first is explained in depth. */
const MOST_KEYS = 5;

export function pluralOf(kind: StoredKind): string {
  const { noun } = KINDS[kind];
  return `${noun[0].toUpperCase()}${noun.slice(1)}s`;
}

function stringNote(expected: string, actual: string): string[] {
  if (Math.max(expected.length, actual.length) <= LONGEST_STRING) return [];
  let index = 0;
  while (index < expected.length && expected[index] === actual[index]) index++;
  const from = Math.max(index - LONGEST_STRING / 4, 0);
  const part = (text: string): string => show(`${from > 0 ? '…' : ''}${text.slice(from)}`);
  return report(`The strings differ at index ${index}`, `expected: ${part(expected)}`, `actual:   ${part(actual)}`);
}

/** What the short texts of two unequal values may not reveal. */
export function inequalityNote(expected: unknown, actual: unknown): readonly string[] {
  if (typeof expected === 'string' && typeof actual === 'string') return stringNote(expected, actual);
  return richDifference(expected, actual)?.lines ?? lookAlikeNote(expected, [actual]);
}

/** The difference between two of this library's collections of one kind. */
export function richDifference(expected: unknown, actual: unknown): Verdict {
  if (!isRich(expected) || !isRich(actual) || expected.kind !== actual.kind || isLazy(actual)) return undefined;
  return difference(actual.kind, expected, actual);
}

/** The difference between two iterables, under the rule of `kind`. */
export function difference(kind: StoredKind, expected: Iterable<unknown>, actual: Iterable<unknown>): Verdict {
  if (KINDS[kind].orderCounts) return orderDifference(`${pluralOf(kind)} differ`, expected, actual);
  return unorderedDifference(kind, settle(kind, expected, actual));
}

export function unorderedDifference(kind: StoredKind, sides: Settled): Verdict {
  return isKeyedKind(kind) ? keyDifference(kind, sides) : countDifference(kind, sides);
}

/** `[…, 4, 5, 6, »7«, 8, 9]`: the element at `index`, marked, among its neighbours. */
export function showStretch({ before, onward, isLast }: Stretch, index: number, size: number | undefined): string {
  const brief = (each: unknown): string => show(each, 40);
  const shown = [
    ...(index > NEIGHBOURS ? ['…'] : []),
    ...before.slice(-NEIGHBOURS).map(brief),
    ...onward.slice(0, NEIGHBOURS + 1).map((each, i) => (i === 0 ? `»${brief(each)}«` : brief(each))),
    ...(isLast && onward.length <= NEIGHBOURS + 1 ? [] : ['…']),
  ];
  return `[${shown.join(', ')}]${size !== undefined && shown.includes('…') ? ` (${counted(size, 'element')})` : ''}`;
}

/** The failure for two readings that stand at elements which differ, or of which one has ended. */
export function mismatch(headline: string, expected: Reading, actual: Reading): Failure {
  const [wanted, found] = [expected.peek(), actual.peek()];
  const [expectedIndex, index] = [expected.index, actual.index];
  const [one, other] = [expected.stretch(), actual.stretch()];
  const name = (run: Run | undefined): string => (run ? show(run[0]) : 'the end');
  // Where one side goes on unseen, the other's further elements would show up in a diff as a difference.
  const reach = Math.min(...[one, other].map((each) => (each.isLast ? Infinity : each.onward.length)));
  const dataOf = ({ before, onward }: Stretch): unknown[] => [
    ...before.slice(before.length - one.before.length),
    ...onward.slice(0, reach),
  ];
  return {
    lines: report(
      `${headline} at index ${index}: expected ${name(wanted)}, but found ${name(found)}`,
      `expected: ${showStretch(one, expectedIndex, expected.size)}`,
      `actual:   ${showStretch(other, index, actual.size)}`,
      wanted && found ? inequalityNote(wanted[0], found[0]) : [],
    ),
    expected: dataOf(one),
    actual: dataOf(other),
    comparable: true,
  };
}

/** Moves both readings past the elements they share. It asks `actual` for nothing once `expected` has ended. */
export function passShared(expected: Reading, actual: Reading): void {
  for (let wanted = expected.peek(); wanted !== undefined; wanted = expected.peek()) {
    const found = actual.peek();
    if (found === undefined || !equals(wanted[0], found[0])) return;
    const shared = Math.min(wanted[1], found[1]);
    expected.seek(expected.index + shared);
    actual.seek(actual.index + shared);
  }
}

export function orderDifference(headline: string, expected: Iterable<unknown>, actual: Iterable<unknown>): Verdict {
  const [one, other] = [new Reading(expected), new Reading(actual)];
  try {
    passShared(one, other);
    return one.peek() || other.peek() ? mismatch(headline, one, other) : undefined;
  } finally {
    one.close();
    other.close();
  }
}

function labelled<T>(label: string, items: readonly T[], showItem: (item: T, room: number) => string): string[] {
  return items.length === 0 ? [] : [`${label}: ${listing(items, showItem, items.length)}`];
}

function unorderedHeadline(kind: StoredKind, { expected, actual, unfinished }: Settled): string {
  const [wanted = 0, found = 0] = [sizeOf(expected), sizeOf(actual)];
  const start = `${pluralOf(kind)} differ`;
  if (unfinished === 'actual')
    return `${start}: expected size ${showCount(wanted)}, but found more and stopped reading`;
  if (unfinished === 'expected') return `${start}: expected a size over ${showCount(found)}, but found only that many`;
  return wanted === found ? start : `${start}: expected size ${showCount(wanted)}, but found ${showCount(found)}`;
}

/** The rows that a runner gets to diff: all of a small collection, and of a large one a few of each sort. */
function rowsToDiff<R>(rows: readonly R[], differs: (row: R) => boolean, ...sorts: (readonly R[])[]): R[] {
  const agreeing: R[] = [];
  for (const row of rows) if (!differs(row) && agreeing.push(row) === REACH) break;
  return [...agreeing, ...sorts.flatMap((sort) => sort.slice(0, MOST_SHOWN))];
}

function keysOf(rows: readonly Row<unknown>[]): unknown[] {
  return rows.map((row) => row.key);
}

function countDifference(kind: StoredKind, sides: Settled): Verdict {
  const rows = alignCounts(sides);
  const differing = rows.filter(({ expected, actual }) =>
    expected > actual ? sides.unfinished !== 'actual' : expected < actual && sides.unfinished !== 'expected',
  );
  if (differing.length === 0 && sides.unfinished === undefined) return undefined;
  const missing = differing.filter((row) => row.actual === 0);
  const unexpected = differing.filter((row) => row.expected === 0);
  const miscounted = differing.filter((row) => row.expected > 0 && row.actual > 0);
  const showCounts = ({ key, expected, actual }: Row<number>, room: number): string =>
    `${show(key, room)} (expected ${showCount(expected)}, found ${showCount(actual)})`;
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
      labelled('missing', missing, (row, room) => showRun([row.key, row.expected], room)),
      labelled('unexpected', unexpected, (row, room) => showRun([row.key, row.actual], room)),
      labelled('wrong counts', miscounted, showCounts),
      firstLookAlikeNote(keysOf(missing), keysOf(unexpected)),
    ),
    expected: dataOf('expected'),
    actual: dataOf('actual'),
    comparable: true,
  };
}

type KeyRow = Row<Iterable<unknown> | undefined>;

/** A map has several values for a key only if it tells equal keys apart. */
function isOnlyValue(kind: StoredKind, values: Iterable<unknown> | undefined): values is [unknown] {
  return KINDS[kind].valuesPerKey === 'one' && Array.isArray(values) && values.length === 1;
}

/** The lines that tell how the values of one key differ. Two single values must be known to. */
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

function keyDifference(kind: StoredKind, sides: Settled): Verdict {
  const differs = (row: KeyRow): boolean =>
    isOnlyValue(kind, row.expected) && isOnlyValue(kind, row.actual)
      ? !equals(row.expected[0], row.actual[0])
      : !row.expected || !row.actual || valueDifference(kind, row).length > 0;
  const rows = alignValues(sides);
  const differing = rows.filter(differs);
  if (differing.length === 0 && sides.unfinished === undefined) return undefined;
  const missing = differing.filter((row) => !row.actual && sides.unfinished !== 'actual');
  const unexpected = differing.filter((row) => !row.expected && sides.unfinished !== 'expected');
  const changed = differing.filter((row) => row.expected && row.actual);
  const details = changed.slice(0, MOST_KEYS).flatMap((row, i) => {
    const [headline, ...more] = valueDifference(kind, row);
    return [`at key ${show(row.key)}: ${headline}`, ...(i === 0 ? more : [])];
  });
  if (changed.length > MOST_KEYS) details.push(`… and at ${counted(changed.length - MOST_KEYS, 'more key')}`);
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
