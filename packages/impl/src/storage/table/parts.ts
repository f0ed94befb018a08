import type { Cursor } from '../../traversal/cursor.js';

/** What a cursor over a table shows: the keys, the values, or the keys with their values beside them. */
export type Part = 'keys' | 'values' | 'entries';

export type PartCursor<K, V, P extends Part> = Cursor<P extends 'values' ? V : K, P extends 'entries' ? V : never>;

/** Lends the cursor's `part` of two arrays that are in step. One that the part does not need may be empty. */
export function lendPart(
  cursor: Cursor<unknown, unknown>,
  part: Part,
  offset: number,
  keys: readonly unknown[],
  values: readonly unknown[],
): true {
  return cursor.lend(offset, part === 'values' ? values : keys, part === 'entries' ? values : undefined);
}
