import { isKept, type Graph, type Reason } from './graph.js';

/** From `fact` back to a word of the program, or to a name that is always kept. */
function chainTo(fact: string, facts: ReadonlyMap<string, Reason>): string {
  const names = new Set<string>();
  let reason: Reason = [fact];
  while (typeof reason !== 'string') {
    const cause: string = reason[reason.length - 1];
    names.add(cause.slice(cause.indexOf('#') + 1));
    reason = facts.get(cause)!;
  }
  // A member's bare name adds nothing to the method before it.
  return `${[...names].filter((name) => !name.startsWith('.')).join(' < ')} (${reason})`;
}

/** For each module, largest first, a line for each part that is kept, with a chain that leads to it. */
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
