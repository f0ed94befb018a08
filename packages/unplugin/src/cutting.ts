import type { Cut } from './graph.js';

/**
 * `code` with `cuts` made. A cut that lies within another is passed over.
 *
 * What remains keeps its line and, after a cut of several lines or a replacement that fits, its column. So the module's
 * source map stays right, and the bundler needs no new one.
 */
export function withCuts(code: string, cuts: readonly Cut[]): string {
  let result = '';
  let done = 0;
  for (const [, start, end, replacement] of [...cuts].sort((a, b) => a[1] - b[1])) {
    if (start < done) continue;
    const lines = code.slice(start, end).split('\n');
    const width = lines[lines.length - 1].length;
    result += code.slice(done, start);
    result +=
      lines.length === 1 ? replacement.padEnd(width) : replacement + '\n'.repeat(lines.length - 1) + ' '.repeat(width);
    done = end;
  }
  return result + code.slice(done);
}
