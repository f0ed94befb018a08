// V8 hashes a string of over 16,383 characters by its length alone. So finding one in a native Set or Map, or among the names
// of properties, compares it with every other of that length, as far as the two agree.
import type { WorkBudget } from './work-budget.js';

const LONGEST_HASHED_STRING = 2 ** 14 - 1;
const PIECE_LENGTH = 2 ** 10;
const STEPS_PER_PIECE = PIECE_LENGTH / 16;

/** A node of a trie, whose first level is a length and whose others are successive pieces of a string. */
class Prefix {
  /** How many distinct strings start with it. */
  count: number = 0;
  private readonly longer: Map<number | string, Prefix> = new Map();

  followedBy(piece: number | string): Prefix {
    let prefix = this.longer.get(piece);
    if (prefix === undefined) this.longer.set(piece, (prefix = new Prefix()));
    return prefix;
  }
}

export function isLongString(value: unknown): value is string {
  return typeof value === 'string' && value.length > LONGEST_HASHED_STRING;
}

/** The long strings of one table. */
export class LongStrings {
  private readonly root: Prefix = new Prefix();

  /** Adds `text`, and gives the steps of comparing it with the others. */
  add(text: string): number {
    const prefixes: Prefix[] = [];
    let last = this.root.followedBy(text.length);
    for (let i = 0; i < text.length; i += PIECE_LENGTH) {
      prefixes.push((last = last.followedBy(text.slice(i, i + PIECE_LENGTH))));
    }
    const isNew = last.count === 0;
    let steps = 0;
    for (const prefix of prefixes) {
      if (isNew) prefix.count++;
      steps += (prefix.count - 1) * STEPS_PER_PIECE;
    }
    return steps;
  }
}

/** The index of the quote that ends the JSON string that starts at `start`; or -1. */
function endOfString(json: string, start: number): number {
  for (let end = json.indexOf('"', start + 1); end >= 0; end = json.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (json[end - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return -1;
}

/** Spends the steps of the long names of fields in `json`, which JSON.parse itself would take. */
export function countFieldNames(json: string, names: LongStrings, budget: WorkBudget): void {
  // A shorter text cannot hold enough such names to matter, and is spared the search.
  if (json.length < 2 ** 22) return;
  const colon = /\s*:/y;
  for (let start = json.indexOf('"'); start >= 0;) {
    const end = endOfString(json, start);
    if (end < 0) return;
    colon.lastIndex = end + 1;
    if (end - start > LONGEST_HASHED_STRING && colon.test(json)) {
      const name: unknown = JSON.parse(json.slice(start, end + 1));
      if (isLongString(name)) budget.spend(names.add(name), 'strings');
    }
    start = json.indexOf('"', end + 1);
  }
}
