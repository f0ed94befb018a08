// A family is a kind with its storage, such as `list`, `sorted map` or `set multimap`. The names are stored, so they stay.
import type { Form, HashingStrategy, KindName } from '@rich-collections/api';
import { Bags } from '../bag/bags.js';
import { Lists } from '../list/lists.js';
import { Maps } from '../map/maps.js';
import { Sets } from '../set/sets.js';
import { Stacks } from '../stack/stacks.js';
import { asResult } from '../support/results.js';
import { identity } from '../support/traversal.js';

/** What tells the families apart. It asks only for public members, so another loaded copy's collections have it too. */
export interface Stored {
  readonly kind: Exclude<KindName, 'lazy'>;
  readonly form: Form;
  hashingStrategy?(): unknown;
  newEmpty?(): Stored & { get?(key: unknown): Stored };
}

/** The values of a key that a multimap does not have, which show how it keeps all values. */
function noValuesOf(multimap: Stored): Stored {
  return asResult(multimap.newEmpty?.().get?.(undefined));
}

export function familyOf(collection: Stored): string {
  const { kind } = collection;
  if (kind === 'multimap') return `${familyOf(noValuesOf(collection))} multimap`;
  return kind;
}

/** The comparator or hashing strategy of a collection, or of a multimap's values. */
export function ruleOf(collection: Stored): unknown {
  return collection.kind === 'multimap' ? ruleOf(noValuesOf(collection)) : collection.hashingStrategy?.();
}

interface Factory {
  empty(): unknown;
  withAll(contents: never): unknown;
  usingStrategy?(strategy: HashingStrategy<unknown>): Factory;
}

const HASHED: Record<string, { readonly mutable: Factory; readonly fixedSize?: Factory }> = {
  list: Lists,
  set: Sets,
  bag: Bags,
  stack: Stacks,
  map: Maps,
};

/** The factory for a family of ordinary collections; undefined if it has no such form. The factory checks `rule`. */
export function factoryOf(family: string, form: 'mutable' | 'fixedSize', rule: unknown): Factory | undefined {
  const factory = Object.hasOwn(HASHED, family) ? HASHED[family][form] : undefined;
  return rule === undefined ? factory : (factory?.usingStrategy?.(asResult(rule)) ?? factory);
}

/** An empty, mutable collection of `family`; undefined if there is no such family. */
export function emptyOf(family: string, rule: unknown): Stored | undefined {
  const [, valuesFamily] = /^(list|(?:sorted )?(?:set|bag)) multimap$/.exec(family) ?? [];
  if (valuesFamily !== undefined) {
    // Grouping gives the multimap that keeps values as the grouped collection does, with its rule.
    return asResult<{ groupBy(keyFn: unknown): Stored }>(emptyOf(valuesFamily, rule)).groupBy(identity);
  }
  return asResult(factoryOf(family, 'mutable', rule)?.empty());
}
