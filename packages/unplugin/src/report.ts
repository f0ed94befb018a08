import { isKept, type Graph, type Reason } from './graph.js';

function chainTo(fact: string, facts: ReadonlyMap<string, Reason>): string {
  const reason = facts.get(fact)!;
  // Only the first of a chain has its module's path, which keeps the lines short.
  const name = fact.slice(fact.indexOf('#') + 1);
  return 'origin' in reason ? `${name} (${reason.origin})` : `${name} < ${chainTo(reason.fact, facts)}`;
}

/** For each module, largest first, a line for each part that is kept, with the shortest chain that leads to it. */
export function reportOf({ parts }: Graph, facts: ReadonlyMap<string, Reason>): string {
  const modules = new Map<string, { size: number; lines: Set<string> }>();
  for (const part of parts) {
    if (part.cut === undefined) continue;
    const [path, start, end] = part.cut;
    const module = modules.get(path) ?? { size: 0, lines: new Set() };
    modules.set(path, module);
    // A method or an entry has two conditions, its owner first. It lies within that owner, whose size includes it.
    const isMember = part.when.length > 1;
    if (isKept(part, facts)) {
      module.lines.add(`  ${chainTo(part.id, facts)}\n`);
      if (!isMember) module.size += end - start;
    } else if (isMember && facts.has(part.when[0])) module.size -= end - start;
  }
  return [...modules]
    .filter(([, { lines }]) => lines.size > 0)
    .sort(([, a], [, b]) => b.size - a.size)
    .map(([path, { size, lines }]) => `${path}: ${size} characters before minifying\n${[...lines].join('')}`)
    .join('\n');
}
