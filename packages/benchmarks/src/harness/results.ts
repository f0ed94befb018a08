import type { Measurement, Row } from './row.js';

export interface Outcome {
  readonly row: Row;
  readonly usual: Measurement;
  /** At ten times the size, where that was run. */
  readonly tenfold?: Measurement;
}

/** Our figure over the best peer's; NaN without a peer. */
export function ratioOf({ ours, peers }: Measurement): number {
  const figures = Object.values(peers);
  return figures.length === 0 ? NaN : ours / Math.min(...figures);
}

export function formatRatio(measurement: Measurement | undefined): string {
  const ratio = measurement === undefined ? NaN : ratioOf(measurement);
  return Number.isNaN(ratio) ? '' : ratio.toFixed(2);
}

/** Judged on the ratio as it is printed. */
export function missesTarget({ row, usual }: Outcome): boolean {
  return row.target !== undefined && Number(formatRatio(usual)) > row.target;
}

export function formatFigure(row: Row, figure: number, size: number): string {
  const digits = (value: number): number => Number(value.toPrecision(3));
  if (row.measure === 'time') return `${digits(figure)} ms`;
  return row.measure === 'bytes' ? `${digits(figure / size)} B` : `${digits(figure)} ${row.unit}`;
}

/** The peers' figures, best first. */
export function formatPeers(row: Row, { peers, size }: Measurement): string {
  const ranked = Object.entries(peers).sort(([, a], [, b]) => a - b);
  return ranked.map(([name, figure]) => `${name} ${formatFigure(row, figure, size)}`).join(', ');
}

export function formatLine(row: Row, measurement: Measurement): string {
  const target = row.target === undefined ? '' : `(target ${row.target})`;
  const ours = formatFigure(row, measurement.ours, measurement.size);
  const verdict = `${formatRatio(measurement).padStart(5)} ${target.padEnd(13)}`;
  return `${row.name.padEnd(52)} ${verdict} ours ${ours}; ${formatPeers(row, measurement)}`;
}
