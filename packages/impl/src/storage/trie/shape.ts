/** How many bits of a hash code each level of the trie uses. At most 5, so that a branch's bitmap fits in 32 bits. */
export const BITS_PER_LEVEL: number = 5;

/** The most entries in a chain, while hash bits remain. Short chains cost less to make and to keep than tiny branches. */
export const MAX_CHAIN: number = 8;

/**
 * Chains up to this many bits deep, which hold the first few thousand entries, are sorted by hash code, for the sake of
 * deep comparisons: see visible-contents.ts. Deeper ones put the newest entry first, which copies no other.
 */
export const SORTED_DEPTH: number = 10;
