import { writeFileSync } from 'node:fs';
import { DOCS, markdownTable, readSection, writeSection, type Line } from './page.js';
import { formatFigure, formatPeers, formatRatio, type Outcome } from './results.js';

function growth({ row, usual, tenfold }: Outcome): string {
  if (tenfold === undefined || row.measure === 'figure') return '';
  return `${(tenfold.ours / tenfold.size / (usual.ours / usual.size)).toFixed(1)}×`;
}

const HEAD: Line = ['Workload', 'Ratio', 'Ours', 'Peers', 'Ratio at 10×', 'Per element at 10×'];

function lineOf(outcome: Outcome): Line {
  const { row, usual, tenfold } = outcome;
  const ours = formatFigure(row, usual.ours, usual.size);
  return [row.name, formatRatio(usual), ours, formatPeers(row, usual), formatRatio(tenfold), growth(outcome)];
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

/** A bar for each ratio, with a line where the best peer stands. */
function chart(lines: readonly Line[]): string {
  const [left, span, top, step] = [460, 360, 44, 24];
  const widest = Math.max(1.25, ...lines.map(([, ratio]) => Number(ratio)));
  const x = (ratio: number): number => Math.round(left + (ratio / widest) * span);
  const bottom = top + lines.length * step;
  const bars = lines.map(([name, ratio], index) => {
    const y = top + index * step;
    const fill = Number(ratio) > 1 ? '#d9822b' : '#2b7bba';
    return [
      `<text x="${left - 52}" y="${y + 13}" text-anchor="end">${name.replaceAll('&', '&amp;')}</text>`,
      `<text x="${left - 8}" y="${y + 13}" text-anchor="end" font-weight="bold">${ratio}</text>`,
      `<rect x="${left}" y="${y}" width="${x(Number(ratio)) - left}" height="17" fill="${fill}"/>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${left + span + 20}" height="${bottom + 26}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    '<text x="12" y="22" font-size="13">Our cost over the best peer’s: shorter is better. Orange is where a peer is ahead.</text>',
    ...bars,
    `<path d="M${x(1)} ${top - 6}V${bottom}" stroke="#777" stroke-dasharray="4 3"/>`,
    `<text x="${x(1)}" y="${bottom + 14}" text-anchor="middle" fill="#555">best peer</text>`,
    '</svg>\n',
  ].join('\n');
}

/** Rewrites the results in docs/performance.md, and draws the chart. A partial run keeps the other lines. */
export async function publish(outcomes: readonly Outcome[], isPartial: boolean): Promise<void> {
  const kept = isPartial ? linesIn(readSection('results')) : [];
  const lines = [...new Map([...kept, ...outcomes.map(lineOf)].map((line) => [line[0], line])).values()];
  await writeSection('results', [markdownTable([HEAD, ...lines])]);
  writeFileSync(`${DOCS}/performance.svg`, chart(lines.filter(([, ratio]) => ratio !== '')));
}
