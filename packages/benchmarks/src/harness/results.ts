import type { Measurement, Row } from './row.js';
import { threeDigits } from './statistics.js';

export interface Outcome {
  readonly row: Row;
  readonly measurement: Measurement;
}

/** Our figure over the best peer's; NaN without a peer. */
export function ratioOf({ ours, peers }: Measurement): number {
  const figures = Object.values(peers);
  return figures.length === 0 ? NaN : ours / Math.min(...figures);
}

export function formatRatio(measurement: Measurement): string {
  const ratio = ratioOf(measurement);
  return Number.isNaN(ratio) ? '' : ratio < 0.01 ? ratio.toPrecision(1) : ratio.toFixed(2);
}

export function formatFigure(row: Row, figure: number, size: number): string {
  if (row.measure === 'time') return `${threeDigits(figure)} ms`;
  return row.measure === 'bytes' ? `${threeDigits(figure / size)} B` : `${threeDigits(figure)} ${row.unit}`;
}

/** The peers' figures, best first. */
export function formatPeers(row: Row, { peers, size }: Measurement): string {
  const ranked = Object.entries(peers).sort(([, a], [, b]) => a - b);
  return ranked.map(([name, figure]) => `${name} ${formatFigure(row, figure, size)}`).join(', ');
}

export function formatLine(row: Row, measurement: Measurement): string {
  const ours = formatFigure(row, measurement.ours, measurement.size);
  return `${row.name.padEnd(52)} ${formatRatio(measurement).padStart(5)}  ours ${ours}; ${formatPeers(row, measurement)}`;
}
