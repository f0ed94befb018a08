/** Finds and describes the difference between two iterables whose order counts. */
import type { Run } from '../values/contents.js';
import { ElementReader, type Surroundings } from '../values/element-reader.js';
import type { Equality } from '../values/equality.js';
import { countWithNoun, show } from '../values/show.js';
import { explain } from './explanation.js';
import { report, type CheckResult, type Explanation, type Failure } from './failure.js';
import { identityNote } from './look-alikes.js';
import { behind, contrast, locate } from './paths.js';

/** How many elements a message shows on each side of a difference. */
const NEIGHBOURS = 3;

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
function mismatch(headline: string, expected: ElementReader, actual: ElementReader, equality: Equality): Failure {
  const [wanted, found] = [expected.peek(), actual.peek()];
  const [expectedIndex, index] = [expected.index, actual.index];
  const { difference: inner, note }: Explanation =
    wanted && found ? explain(wanted[0], found[0], equality) : { note: [] };
  const difference = inner && behind(`[${index}]`, inner);
  const name = (run: Run | undefined): string => (run ? show(run[0]) : 'the end');
  const values = wanted && found ? contrast(wanted[0], found[0]) : `expected ${name(wanted)}, but found ${name(found)}`;
  const [one, other] = [expected.surroundings(), actual.surroundings()];
  // If one side has unread elements, the other is cut to the same length, or a diff would show false differences.
  const comparableLength = Math.min(...[one, other].map((each) => (each.isLast ? Infinity : each.ahead.length)));
  const dataOf = ({ before, ahead }: Surroundings): unknown[] => [
    ...before.slice(before.length - one.before.length),
    ...ahead.slice(0, comparableLength),
  ];
  return {
    lines: report(
      `${headline} ${difference ? locate(difference) : `at index ${index}: ${values}`}`,
      `expected: ${showSurroundings(one, expectedIndex, expected.size)}`,
      `actual:   ${showSurroundings(other, index, actual.size)}`,
      note,
    ),
    difference,
    expected: dataOf(one),
    actual: dataOf(other),
    comparable: true,
  };
}

/** Moves both readers past their equal elements. It reads no more of `actual` once `expected` has ended. */
function skipCommonPrefix(expected: ElementReader, actual: ElementReader, equality: Equality): void {
  for (let wanted = expected.peek(); wanted !== undefined; wanted = expected.peek()) {
    const found = actual.peek();
    if (found === undefined || !equality.equals(wanted[0], found[0])) return;
    const shared = Math.min(wanted[1], found[1]);
    expected.seek(expected.index + shared);
    actual.seek(actual.index + shared);
  }
}

/** Compares what two readers have left, and closes them. With `mayGoOn`, `actual` may have further elements. */
export function compareRest(
  headline: string,
  expected: ElementReader,
  actual: ElementReader,
  equality: Equality,
  mayGoOn: boolean,
): CheckResult {
  const isDone = (): boolean => !expected.peek() && (mayGoOn || !actual.peek());
  try {
    skipCommonPrefix(expected, actual, equality);
    if (isDone()) return undefined;
    const [wanted, found, index] = [expected.peek(), actual.peek(), actual.index];
    // Copies of a row are unequal, but the fault may lie further on. Two sides of unknown size may never end.
    if (wanted && found && equality.byContents && (expected.size ?? actual.size) !== undefined) {
      skipCommonPrefix(expected, actual, equality.byContents);
      if (isDone()) {
        const note = identityNote(wanted[0], found[0], equality);
        const lines = report(`${headline} at index ${index}: ${contrast(wanted[0], found[0])}`, note);
        return { lines, expected: [wanted[0]], actual: [found[0]] };
      }
    }
    return mismatch(headline, expected, actual, equality);
  } finally {
    expected.close();
    actual.close();
  }
}

export function orderDifference(
  headline: string,
  expected: Iterable<unknown>,
  actual: Iterable<unknown>,
  equality: Equality,
): CheckResult {
  return compareRest(headline, new ElementReader(expected), new ElementReader(actual), equality, false);
}
