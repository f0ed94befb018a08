import type {
  FixedSizeMapKind,
  HashingStrategy,
  ImmutableMapKind,
  Kind,
  MutableMap,
  MutableMapKind,
  Result,
} from '@rich-collections/api';
import { formsWith } from '../../core/factories/forms.js';
import {
  keyedMethods,
  type FixedKeyFactory,
  type KeyedFactory,
  type KeyedMethods,
} from '../../core/factories/keyed-factory.js';
import { AdaptedMapTable } from '../../storage/adapted/adapted-table.js';
import { hashTableOf } from '../../storage/hash/keys.js';
import type { Table } from '../../storage/table/table.js';
import { worksAs } from '../../support/built-ins.js';
import { checkOneIterable, checkStrategy, illegal } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { PersistentMap } from './persistent-map.js';
import { UnifiedMap } from './unified-map.js';

/** A factory of hash maps. */
export interface HashedMapFactory<M extends Kind & { readonly sameMap: unknown }> extends KeyedFactory<M, 'sameMap'> {
  /**
   * A factory whose maps tell keys apart by `strategy`.
   * @example Maps.mutable.usingStrategy(HashingStrategies.structural<Point>()).with({ x: 1, y: 2 }, 'home');
   */
  usingStrategy<K>(strategy: HashingStrategy<K>): FixedKeyFactory<M, 'sameMap', K>;
}

/** What {@link Maps} offers. */
export interface MapFactories {
  /** Maps that are changed in place. */
  readonly mutable: HashedMapFactory<MutableMapKind>;
  /** Maps that never change, and share structure with those derived from them. */
  readonly immutable: HashedMapFactory<ImmutableMapKind>;
  /** Maps whose values can be replaced, but whose keys cannot be added or removed. */
  readonly fixedSize: HashedMapFactory<FixedSizeMapKind>;
  /**
   * A live map over this very Map, made in O(1): a change to either shows in the other. It keeps the native rule for keys,
   * by which even Dates and pairs differ unless they are identical. So it, its copies and results such as those of
   * `selectKeysValues` behave as maps with `HashingStrategies.identityStrategy()`.
   * @throws IllegalArgumentError if `map` is not a native Map.
   * @example
   * const stock = new Map([['oak', 2]]);
   * Maps.adapt(stock).updateValue('oak', () => 0, (n) => n + 1); // stock.get('oak') is now 3
   */
  adapt<K, V>(map: Map<K, V>): MutableMap<K, V>;
}

function adapt<K, V>(map: Map<K, V>, ...extra: []): MutableMap<K, V> {
  checkOneIterable(map, extra);
  if (!worksAs(Map, map)) throw illegal('a native Map (withAll and fromObject copy other entries)', map);
  return new UnifiedMap(new AdaptedMapTable(map));
}

function hashedMapFactory<M extends Kind & { readonly sameMap: unknown }>(
  over: <K, V>(table: Table<K, V>) => NoInfer<Result<M, 'sameMap', V, K>>,
): HashedMapFactory<M> {
  const using = (strategy?: HashingStrategy<unknown>): KeyedMethods =>
    keyedMethods((entries) => over(hashTableOf(entries, strategy)));
  const usingStrategy = (strategy: HashingStrategy<unknown>): KeyedMethods => using(checkStrategy(strategy));
  // Each method gives what `over` does, for the types of its own arguments.
  return { ...using(), usingStrategy } as HashedMapFactory<M>;
}

/**
 * Makes hash maps, which iterate in insertion order.
 *
 * @example
 * Maps.mutable.with('a', 1, 'b', 2).get('b'); // 2
 */
export const Maps: MapFactories = formsWith(
  {
    mutable: hashedMapFactory<MutableMapKind>((table) => new UnifiedMap(table)),
    immutable: hashedMapFactory<ImmutableMapKind>((table) => new PersistentMap(table.seal())),
    fixedSize: hashedMapFactory<FixedSizeMapKind>((table) => asResult(new UnifiedMap(table, 'fixedSize'))),
  },
  { adapt },
);
