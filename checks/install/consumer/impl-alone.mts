// A library that depends on impl alone. Under pnpm it cannot import api, yet its declarations must name these types.
import { Lists, Maps, Records, SortedSets, Tuples } from '@rich-collections/impl';

export const words = Lists.immutable.with('to', 'be');
export const byLength = words.groupBy((word) => word.length);
export const halves = words.partition((word) => word < 'o');
export const pairs = words.zipWithIndex().asLazy();
export const lengths = words.collectInt((word) => word.length);
export const ages = Maps.mutable.with('Ada', 36);
export const sorted = SortedSets.mutable.with(2, 1);
export const pair = Tuples.pair('a', 1);
export const person = Records.of({ name: 'Ada' });
