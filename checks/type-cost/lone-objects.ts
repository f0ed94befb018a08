// Each call is a mistake, and check.mjs reads the compiler's error for it.
import * as impl from '@rich-collections/impl';

impl.Maps.mutable.with({ a: 1 });
impl.Maps.immutable.of({ a: 1 });
impl.Maps.mutable.usingStrategy(impl.HashingStrategies.fromFunction((key: string) => key.length)).with({ a: 1 });
impl.SortedMaps.mutable.with({ a: 1 });
impl.BiMaps.immutable.with({ a: 1 });
impl.Multimaps.mutable.list.with({ a: 1 });
impl.UnifiedMap.newWithKeysValues({ a: 1 });
impl.IntIntMaps.mutable.with({ 1: 1 });
impl.IntObjectMaps.mutable.with({ 1: 'a' });
impl.ObjectIntMaps.immutable.with({ a: 1 });
