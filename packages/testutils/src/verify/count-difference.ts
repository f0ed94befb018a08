/** Finds and describes the difference between two sets or bags, and has what that of two maps shares with it. */
import { sizeOf } from '../values/contents.js';
import { CONTEXT_SIZE } from '../values/element-reader.js';
import type { Equality } from '../values/equality.js';
import { KINDS, type StoredKind } from '../values/kinds.js';
import { listing, MAX_SHOWN, show, showCount, showRun } from '../values/show.js';
import { alignCounts, keysOf, type BufferedSides, type Row, type Side } from './alignment.js';
import { report, type CheckResult } from './failure.js';
import { nearMiss } from './near-miss.js';
import { howItDiffers, type Difference } from './paths.js';

export function pluralOf(kind: StoredKind): string {
  const { noun } = KINDS[kind];
  return `${noun[0].toUpperCase()}${noun.slice(1)}s`;
}

export function labelled<T>(label: string, items: T[], showItem: (item: T, budget: number) => string): string[] {
  return items.length === 0 ? [] : [`${label}: ${listing(items, showItem, items.length)}`];
}

function sizeClause({ expected, actual, truncated }: BufferedSides): string[] {
  const [wanted = 0, found = 0] = [sizeOf(expected), sizeOf(actual)];
  if (truncated === 'actual') return [`expected size ${showCount(wanted)}, but found more and stopped reading`];
  if (truncated === 'expected') return [`expected a size over ${showCount(found)}, but found only that many`];
  return wanted === found ? [] : [`expected size ${showCount(wanted)}, but found ${showCount(found)}`];
}

/** The lines of a failure, led by `difference` if there is one, or else by the sizes. */
export function unorderedReport(
  kind: StoredKind,
  sides: BufferedSides,
  difference: Difference | undefined,
  ...details: (readonly string[])[]
): string[] {
  const [start, sizes] = [`${pluralOf(kind)} differ`, sizeClause(sides)];
  return difference
    ? report(start + howItDiffers(difference), sizes, ...details)
    : report([start, ...sizes].join(': '), ...details);
}

/** The rows for the runner's diff: the first few that agree, and the first few of each category of difference. */
export function rowsToDiff<R>(rows: R[], differs: (row: R) => boolean, ...categories: R[][]): R[] {
  const agreeing: R[] = [];
  for (const row of rows) if (!differs(row) && agreeing.push(row) === CONTEXT_SIZE) break;
  return [...agreeing, ...categories.flatMap((category) => category.slice(0, MAX_SHOWN))];
}

export function countDifference(kind: StoredKind, sides: BufferedSides, equality: Equality): CheckResult {
  const rows = alignCounts(sides, equality);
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
  const { difference, note } = nearMiss(keysOf(missing), keysOf(unexpected), equality, false);
  return {
    lines: unorderedReport(
      kind,
      sides,
      difference,
      labelled('missing', missing, (row, budget) => showRun([row.key, row.expected], budget)),
      labelled('unexpected', unexpected, (row, budget) => showRun([row.key, row.actual], budget)),
      labelled('wrong counts', miscounted, showCounts),
      note,
    ),
    difference,
    expected: dataOf('expected'),
    actual: dataOf('actual'),
    comparable: true,
  };
}
