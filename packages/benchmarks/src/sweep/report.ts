import _ from 'lodash';
import { markdownTable, writeSection, type Line } from '../harness/page.js';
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
  /** The bare sketch's figure over `best`, if the operation has a sketch. */
  readonly floor?: number;
}

const HIGH_RATIO = 1.5;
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

function countHigh(cells: readonly Cell[]): number {
  return cells.filter(({ ratio }) => ratio > HIGH_RATIO).length;
}

function headline(cells: readonly Cell[]): string {
  const high = `${countHigh(cells)} over ${HIGH_RATIO}`;
  return `Geometric mean ${meanOf(cells)}, of ${formatCount(cells.length)} cells, with ${high}.`;
}

function meansTable(cells: readonly Cell[]): Line[] {
  const lineOf = (name: string, group: readonly Cell[]): Line => [
    name,
    ...USUAL_SIZES.map((size) => meanOf(group.filter((cell) => cell.size === size))),
    meanOf(group),
    `${group.length}`,
    `${countHigh(group)}`,
  ];
  return [
    ['Subject', ...USUAL_SIZES.map(formatCount), 'All sizes', 'Cells', `Over ${HIGH_RATIO}`],
    ...Object.entries(_.groupBy(cells, 'subject')).map(([name, group]) => lineOf(name, group)),
    lineOf('all', cells),
  ];
}

function worstTable(cells: readonly Cell[], count: number): Line[] {
  const worst = _.orderBy(cells, 'ratio', 'desc').slice(0, count);
  return [
    ['Subject', 'Operation', 'Size', 'Ratio', 'Floor', 'Ours', 'Best peer'],
    ...worst.map(({ subject, operation, size, ratio, floor, unit, ours, peer, best }) => [
      subject,
      operation,
      formatCount(size),
      ratio.toFixed(2),
      floor?.toFixed(2) ?? '',
      formatFigure(ours, unit),
      `${peer} ${formatFigure(best, unit)}`,
    ]),
  ];
}

function aligned(lines: readonly Line[]): string {
  const widths = lines[0].map((_head, column) => Math.max(...lines.map((line) => line[column].length)));
  const padded = lines.map((line) => line.map((text, column) => text.padEnd(widths[column])));
  return padded.map((line) => line.join('  ').trimEnd()).join('\n');
}

export function printReport(cells: readonly Cell[], showsAll: boolean): void {
  const worst = worstTable(cells, showsAll ? cells.length : WORST_SHOWN);
  console.log([aligned(worst), aligned(meansTable(cells)), headline(cells)].join('\n\n'));
}

export function publishReport(cells: readonly Cell[]): Promise<void> {
  const [means, worst] = [meansTable(cells), worstTable(cells, WORST_SHOWN)].map(markdownTable);
  return writeSection('sweep', [headline(cells), means, 'The worst cells:', worst]);
}
