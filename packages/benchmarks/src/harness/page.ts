// Reads and rewrites the sections of docs/performance.md that stand between `<!-- name -->` and `<!-- /name -->`.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { format, resolveConfig } from 'prettier';

const PAGE = '../../docs/performance.md';

/** The cells of one line of a table. */
export type Line = readonly string[];

export function markdownTable([head, ...lines]: readonly Line[]): string {
  return [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A table for a terminal. */
export function alignedTable(lines: readonly Line[]): string {
  const widths = lines[0].map((_head, column) => Math.max(...lines.map((line) => line[column].length)));
  const padded = lines.map((line) => line.map((text, column) => text.padEnd(widths[column])));
  return padded.map((line) => line.join('  ').trimEnd()).join('\n');
}

function splitAround(name: string): [before: string, section: string, after: string] {
  const parts = new RegExp(`^([^]*<!-- ${name} -->)([^]*)(<!-- /${name} -->[^]*)$`).exec(readFileSync(PAGE, 'utf8'));
  if (parts === null) throw new Error(`${PAGE} has no <!-- ${name} --> section`);
  return [parts[1], parts[2], parts[3]];
}

export function readSection(name: string): string {
  return splitAround(name)[1];
}

/** Writes the paragraphs under a line that names the machine. */
export async function writeSection(name: string, paragraphs: readonly string[]): Promise<void> {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${availableParallelism()} cores (${cpus()[0].model.trim()}), ${memory}, ${type()}`;
  const [before, , after] = splitAround(name);
  const page = [before, `Measured with Node ${process.versions.node} on ${machine}.`, ...paragraphs, after];
  writeFileSync(PAGE, await format(page.join('\n\n'), { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}
