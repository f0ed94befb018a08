/** How many bits of a hash code each level of the trie uses. At most 5, so that a branch's bitmap fits in 32 bits. */
export const BITS_PER_LEVEL: number = 5;

/** The most entries in a chain, while hash bits remain. Short chains cost less to make and to keep than tiny branches. */
export const MAX_CHAIN: number = 6;
