import type { Bag } from '@rich-collections/api';
import type { Data } from '../data.js';
import { named } from './vocabulary.js';

/** Our side of the reads of any bag of words. */
// prettier-ignore
export const onOccurrences = (ours: Bag<string>, { wordProbes }: Data) => named({
  'for…of': () => { let sum = 0; for (const word of ours) sum += word.length; return sum; },
  occurrencesOf: () => { let sum = 0; for (const word of wordProbes) sum += ours.occurrencesOf(word); return sum; },
  forEachWithOccurrences: () => { let sum = 0; ours.forEachWithOccurrences((word, n) => { sum += word.length * n; }); return sum; },
  select: () => ours.select((word) => word.length > 8),
  selectByOccurrences: () => ours.selectByOccurrences((n) => n > 3),
  // Ties make the number of results vary, so only the highest count is compared.
  topOccurrences: () => ours.topOccurrences(3).get(0)[1],
  toMapOfItemToCount: () => ours.toMapOfItemToCount(),
});
