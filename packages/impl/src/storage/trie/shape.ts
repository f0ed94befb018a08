/** How many bits of a hash code each level of the trie uses. At most 5, so that a node's bitmaps fit in 32 bits. */
export const BITS_PER_LEVEL: number = 5;
