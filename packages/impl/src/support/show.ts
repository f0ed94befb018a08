const LONGEST = 80;
const MOST_ELEMENTS = 5;

function showElements(elements: Iterable<unknown>, depth: number): string {
  const shown: string[] = [];
  for (const each of elements) {
    if (shown.push(shown.length < MOST_ELEMENTS ? showAt(each, depth + 1) : '…') > MOST_ELEMENTS) break;
  }
  return shown.join(', ');
}

function showObject(value: object, depth: number): string {
  if (depth > 1) return '…';
  if (Array.isArray(value)) return `[${showElements(value, depth)}]`;
  if (value instanceof Date) return `Date(${value.toJSON() ?? 'invalid'})`;
  const type: string = value.constructor?.name ?? 'Object';
  // An iterable may be huge, endless or one-shot, so it is never traversed.
  if (Symbol.iterator in value) return type;
  const fields = Object.entries(value).slice(0, MOST_ELEMENTS);
  const body = `{${fields.map(([name, field]) => `${name}: ${showAt(field, depth + 1)}`).join(', ')}}`;
  return type === 'Object' ? body : `${type} ${body}`;
}

function showAt(value: unknown, depth: number): string {
  if (typeof value === 'string') return `'${value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `function ${value.name || '(anonymous)'}`;
  return typeof value === 'object' && value !== null ? showObject(value, depth) : String(value);
}

/** A short description of any value for an error message, in which `7`, `'7'` and `7n` differ. */
export function show(value: unknown): string {
  return showAt(value, 0);
}
