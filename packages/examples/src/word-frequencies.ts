import type { ListIterable, Pair } from '@rich-collections/api';
import { LazyIterate, Predicates } from '@rich-collections/impl';

const STOP_WORDS = ['a', 'an', 'and', 'it', 'of', 'the', 'was'];

/** The `count` most frequent words of `lines`, and any that tie with the last of them. */
export function frequentWords(lines: Iterable<string>, count: number): ListIterable<Pair<string, number>> {
  return LazyIterate.adapt(lines)
    .flatCollect((line) => line.toLowerCase().match(/\p{L}+/gu) ?? [])
    .reject(Predicates.in(STOP_WORDS))
    .toBag()
    .topOccurrences(count);
}
