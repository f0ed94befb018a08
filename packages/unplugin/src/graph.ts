/**
 * Which parts of impl need which others. scripts/graph works this out when the library is built.
 *
 * It is a set of rules about facts, each of which says that something is in use. A fact is a string:
 *
 * | Fact                                          | In use                                       |
 * | --------------------------------------------- | -------------------------------------------- |
 * | `'select'`                                    | a word of the program                        |
 * | `.select`                                     | that member, of any class; `._x` is internal |
 * | `Lists.mutable`, `make.bag`                   | an entry of a factory or of a table          |
 * | `core/grouping.mjs`                           | a module                                     |
 * | `core/grouping.mjs#tallyBy`, `….mjs#Bag.size` | a declaration, or one class's method         |
 */
export interface Graph {
  /** Every name that `keep` may list. */
  readonly names: readonly string[];
  /** The digest of each module that the graph was made from, by its path under `dist/esm`. */
  readonly digests: Readonly<Record<string, string>>;
  readonly parts: readonly Part[];
}

/** Once all the facts of `when` hold, so do `id` and `mentions`. Until then its code, if it has any, is cut. */
export interface Part {
  readonly id: string;
  readonly when: readonly string[];
  readonly mentions: readonly string[];
  readonly cut?: Cut;
}

export type Cut = readonly [module: string, start: number, end: number, replacement: string];

/** Why a fact holds: the facts that led to it, of which the last says most, or else where it comes from. */
export type Reason = readonly string[] | string;

export function wordFact(word: string): string {
  return `'${word}'`;
}

/** Every fact that follows from `words`, each of which comes with its origin. No chain of reasons has a cycle. */
export function factsFrom({ parts }: Graph, words: ReadonlyMap<string, string>): Map<string, Reason> {
  const facts = new Map<string, Reason>();
  const waiting = new Map<string, Part[]>();
  const learn = (fact: string, reason: Reason): void => void (facts.has(fact) || facts.set(fact, reason));

  for (const part of parts) {
    if (part.when.length === 0) learn(part.id, 'always kept');
    for (const fact of part.when) {
      if (!waiting.has(fact)) waiting.set(fact, []);
      waiting.get(fact)!.push(part);
    }
  }
  for (const [word, origin] of words) if (waiting.has(wordFact(word))) learn(wordFact(word), origin);

  // A Map's iterator also reaches what is added meanwhile.
  const followed = new Set<string>();
  for (const fact of facts.keys()) {
    followed.add(fact);
    for (const { id, when, mentions } of waiting.get(fact) ?? []) {
      if (!when.every((each) => followed.has(each))) continue;
      learn(id, when);
      for (const mention of mentions) learn(mention, [id]);
    }
  }
  return facts;
}

export function isKept({ when }: Part, facts: ReadonlyMap<string, Reason>): boolean {
  return when.every((fact) => facts.has(fact));
}
