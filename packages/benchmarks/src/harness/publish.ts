import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { formatFigure, formatPeers, formatRatio, missesTarget, type Outcome } from './results.js';

const DOCS = '../../docs';
const RESULTS = /(<!-- results -->\n)[^]*(<!-- \/results -->)/;

function growth({ row, usual, tenfold }: Outcome): string {
  if (tenfold === undefined || row.measure === 'figure') return '';
  return `${(tenfold.ours / tenfold.size / (usual.ours / usual.size)).toFixed(1)}×`;
}

/** The cells of one line of the table, under {@link HEAD}. */
type Line = readonly string[];

const HEAD: Line = ['Workload', 'Ratio', 'Target', 'Ours', 'Peers', 'Ratio at 10×', 'Per element at 10×'];

function lineOf(outcome: Outcome): Line {
  const { row, usual, tenfold } = outcome;
  const target = `${row.target ?? ''}${missesTarget(outcome) ? ', missed' : ''}`;
  const ours = formatFigure(row, usual.ours, usual.size);
  return [row.name, formatRatio(usual), target, ours, formatPeers(row, usual), formatRatio(tenfold), growth(outcome)];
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

function table(lines: readonly Line[]): string {
  return [HEAD, HEAD.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A bar for each ratio, with a tick at its target and a line where the best peer stands. */
function chart(lines: readonly Line[]): string {
  const [left, span, top, step] = [370, 420, 44, 24];
  const widest = Math.max(1.25, ...lines.map(([, ratio]) => Number(ratio)));
  const x = (ratio: number): number => Math.round(left + (ratio / widest) * span);
  const bottom = top + lines.length * step;
  const bars = lines.map(([name, ratio, target], index) => {
    const y = top + index * step;
    const fill = target.endsWith('missed') ? '#d9822b' : '#2b7bba';
    return [
      `<text x="${left - 52}" y="${y + 13}" text-anchor="end">${name.replaceAll('&', '&amp;')}</text>`,
      `<text x="${left - 8}" y="${y + 13}" text-anchor="end" font-weight="bold">${ratio}</text>`,
      `<rect x="${left}" y="${y}" width="${x(Number(ratio)) - left}" height="17" fill="${fill}"/>`,
      `<rect x="${x(parseFloat(target)) - 1}" y="${y - 2}" width="2" height="21"/>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${left + span + 20}" height="${bottom + 26}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    '<text x="12" y="22" font-size="13">Our cost over the best peer’s: shorter is better. A black tick is the target; orange misses it.</text>',
    ...bars,
    `<path d="M${x(1)} ${top - 6}V${bottom}" stroke="#777" stroke-dasharray="4 3"/>`,
    `<text x="${x(1)}" y="${bottom + 14}" text-anchor="middle" fill="#555">best peer</text>`,
    '</svg>\n',
  ].join('\n');
}

/** Rewrites the results in docs/performance.md, and draws the chart. A partial run keeps the other lines. */
export function publish(outcomes: readonly Outcome[], isPartial: boolean): void {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${availableParallelism()} cores (${cpus()[0].model.trim()}), ${memory}, ${type()}`;
  const page = readFileSync(`${DOCS}/performance.md`, 'utf8');
  const kept = isPartial ? linesIn(RESULTS.exec(page)?.[0] ?? '') : [];
  const lines = [...new Map([...kept, ...outcomes.map(lineOf)].map((line) => [line[0], line])).values()];
  const results = `\nMeasured with Node ${process.versions.node} on ${machine}.\n\n${table(lines)}\n\n`;
  writeFileSync(
    `${DOCS}/performance.md`,
    page.replace(RESULTS, (_, open, close) => open + results + close),
  );
  writeFileSync(`${DOCS}/performance.svg`, chart(lines.filter(([, , target]) => target !== '')));
}
