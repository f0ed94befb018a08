/** How many bits of an index each level of a dense tree consumes. */
export const BITS = 5;

/** Up to this size a list has one shape whatever its history, for the sake of deep comparisons: see visible-contents.ts. */
export const CANONICAL_SIZE = 256;
