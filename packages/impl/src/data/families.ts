// A family is a kind with its storage, such as `list`, `sorted map` or `int set`. The names are stored, so they stay.
import type { Form, HashingStrategy, KindName } from '@rich-collections/api';
import { Bags } from '../collections/bag/bags.js';
import { BiMaps } from '../collections/bimap/bi-maps.js';
import { Lists } from '../collections/list/lists.js';
import { Maps } from '../collections/map/maps.js';
import { primitiveFactories, primitiveMapFactories } from '../collections/primitive/catalogue.js';
import { Sets } from '../collections/set/sets.js';
import { SortedBags } from '../collections/sorted/sorted-bags.js';
import { SortedMaps } from '../collections/sorted/sorted-maps.js';
import { SortedSets } from '../collections/sorted/sorted-sets.js';
import { Stacks } from '../collections/stack/stacks.js';
import { identity } from '../support/callbacks.js';
import { asResult } from '../support/results.js';

/** What tells the families apart. It asks only for public members, so another loaded copy's collections have it too. */
export interface Stored {
  readonly kind: Exclude<KindName, 'lazy'>;
  readonly form: Form;
  readonly elementType?: string;
  readonly keyType?: string;
  readonly valueType?: string;
  comparator?(): unknown;
  hashingStrategy?(): unknown;
  inverse?(): unknown;
}

/** The values of a key that a multimap does not have, which show how it keeps all values. */
function noValuesOf(multimap: Stored): Stored {
  return asResult<{ newEmpty(): { get(key: unknown): Stored } }>(multimap).newEmpty().get(undefined);
}

export function familyOf(collection: Stored): string {
  const { kind, elementType, keyType, valueType } = collection;
  if (kind === 'multimap') return `${familyOf(noValuesOf(collection))} multimap`;
  if (collection.comparator !== undefined) return `sorted ${kind}`;
  if (collection.inverse !== undefined) return 'bi map';
  if (keyType !== undefined) return `${keyType} ${valueType} map`;
  return elementType === undefined ? kind : `${elementType} ${kind}`;
}

/** The comparator or hashing strategy of a collection, or of a multimap's values. */
export function ruleOf(collection: Stored): unknown {
  if (collection.kind === 'multimap') return ruleOf(noValuesOf(collection));
  return collection.comparator?.() ?? collection.hashingStrategy?.();
}

interface Factory {
  withAll(contents: never, comparator?: never): unknown;
  usingStrategy?(strategy: HashingStrategy<unknown>): Factory;
}

interface Factories {
  readonly mutable: Factory;
  readonly fixedSize?: Factory;
}

const NAMED: ReadonlyMap<string, Factories> = new Map<string, Factories>([
  ['list', Lists],
  ['set', Sets],
  ['bag', Bags],
  ['stack', Stacks],
  ['map', Maps],
  ['bi map', BiMaps],
  ['sorted set', SortedSets],
  ['sorted bag', SortedBags],
  ['sorted map', SortedMaps],
]);

function factoriesOf(family: string): Factories | undefined {
  if (NAMED.has(family)) return NAMED.get(family);
  const [first, second, third, ...more] = family.split(' ', 4);
  if (third === 'map' && more.length === 0) return primitiveMapFactories(first, second);
  const isCollection = second === 'list' || second === 'set' || second === 'bag' || second === 'stack';
  return isCollection && third === undefined ? primitiveFactories(second, first) : undefined;
}

/**
 * A collection of `contents`; undefined if there is no such family, or it has no such form. The factory checks `rule`, and
 * one that has no use for a rule ignores it.
 */
export function collectionOf(
  family: string,
  form: keyof Factories,
  rule: unknown,
  contents: unknown,
): Stored | undefined {
  const factory = factoriesOf(family)?.[form];
  if (family.startsWith('sorted ')) return asResult(factory?.withAll(asResult<never>(contents), asResult<never>(rule)));
  const ruled = rule === undefined ? factory : (factory?.usingStrategy?.(asResult(rule)) ?? factory);
  return asResult(ruled?.withAll(asResult<never>(contents)));
}

/** An empty, mutable collection of `family`; undefined if there is no such family. */
export function emptyOf(family: string, rule: unknown): Stored | undefined {
  const [, valuesFamily] = /^(list|(?:sorted )?(?:set|bag)) multimap$/.exec(family) ?? [];
  const empty = collectionOf(valuesFamily ?? family, 'mutable', rule, []);
  // Grouping gives the multimap that keeps values as the grouped collection does, with its rule.
  return valuesFamily === undefined ? empty : asResult<{ groupBy(keyFn: unknown): Stored }>(empty).groupBy(identity);
}
