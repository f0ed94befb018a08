import { markdownTable, readSection, writeSection, type Line } from './page.js';
import { formatFigure, formatPeers, formatRatio, type Outcome } from './results.js';

const HEAD: Line = ['Workload', 'Ratio', 'Ours', 'Peers'];

function lineOf({ row, measurement }: Outcome): Line {
  const ours = formatFigure(row, measurement.ours, measurement.size);
  return [row.name, formatRatio(measurement), ours, formatPeers(row, measurement)];
}

function linesIn(results: string): Line[] {
  const rows = results.match(/^\|.*\|$/gm) ?? [];
  return rows.slice(2).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

/** Rewrites the results in docs/performance.md. A partial run keeps the other lines. */
export async function publish(outcomes: readonly Outcome[], isPartial: boolean): Promise<void> {
  const kept = isPartial ? linesIn(readSection('results')) : [];
  const lines = [...new Map([...kept, ...outcomes.map(lineOf)].map((line) => [line[0], line])).values()];
  await writeSection('results', [markdownTable([HEAD, ...lines])]);
}
