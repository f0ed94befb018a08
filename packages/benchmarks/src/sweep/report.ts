import _ from 'lodash';
import { alignedTable, markdownTable, writeSection, type Line } from '../harness/page.js';
import { geometricMean, threeDigits } from '../harness/statistics.js';
import { USUAL_SIZES } from './table.js';

/** One operation on one subject at one size, as `--json` saves it. */
export interface Cell {
  readonly subject: string;
  readonly operation: string;
  readonly size: number;
  /** `ours` over `best`. */
  readonly ratio: number;
  readonly unit: 'ns' | 'B';
  readonly ours: number;
  /** The name of the best peer, whose figure is `best`. */
  readonly peer: string;
  readonly best: number;
}

const WORST_SHOWN = 25;

function formatFigure(figure: number, unit: Cell['unit']): string {
  if (unit === 'B' || figure < 1e3) return `${threeDigits(figure)} ${unit}`;
  return figure < 1e6 ? `${threeDigits(figure / 1e3)} µs` : `${threeDigits(figure / 1e6)} ms`;
}

function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

function meanOf(cells: readonly Cell[]): string {
  return cells.length === 0 ? '' : geometricMean(cells.map(({ ratio }) => ratio)).toFixed(2);
}

/** Each sort of collection has other peers, so a mean over all of them says little. */
function sortOf({ subject }: Cell): string {
  if (subject.includes('sorted')) return 'sorted, beside sorted-btree';
  if (/^(immutable|edited|persistent|tuple|record)/.test(subject)) return 'immutable, beside Immutable.js';
  return 'mutable or lazy, beside native code and lodash';
}

function meansTable(heading: string, groups: Readonly<Record<string, readonly Cell[]>>): Line[] {
  return [
    [heading, ...USUAL_SIZES.map(formatCount), 'All sizes', 'Cells'],
    ...Object.entries(groups).map(([name, cells]) => [
      name,
      ...USUAL_SIZES.map((size) => meanOf(cells.filter((cell) => cell.size === size))),
      meanOf(cells),
      formatCount(cells.length),
    ]),
  ];
}

function worstTable(cells: readonly Cell[], count: number): Line[] {
  const worst = _.orderBy(cells, 'ratio', 'desc').slice(0, count);
  return [
    ['Subject', 'Operation', 'Size', 'Ratio', 'Ours', 'Best peer'],
    ...worst.map(({ subject, operation, size, ratio, unit, ours, peer, best }) => [
      subject,
      operation,
      formatCount(size),
      ratio.toFixed(2),
      formatFigure(ours, unit),
      `${peer} ${formatFigure(best, unit)}`,
    ]),
  ];
}

export function printReport(cells: readonly Cell[], showsAll: boolean): void {
  const worst = worstTable(cells, showsAll ? cells.length : WORST_SHOWN);
  const bySubject = meansTable('Subject', _.groupBy(cells, 'subject'));
  const bySort = meansTable('Collections', { ..._.groupBy(cells, sortOf), all: cells });
  console.log([worst, bySubject, bySort].map(alignedTable).join('\n\n'));
}

export function publishReport(cells: readonly Cell[]): Promise<void> {
  return writeSection('sweep', [markdownTable(meansTable('Collections', _.groupBy(cells, sortOf)))]);
}
