import type { ValueObject } from '../equality/equals.js';

/**
 * What the right side of a join may give for a key, where the left gives a `Key`. The two need only overlap, so this has
 * the same shape, with literal types widened and any part possibly missing.
 */
export type JoinKey<Key> = Key | null | undefined | NoInfer<Widened<Key>>;

type Widened<Key> = Key extends string
  ? string
  : Key extends number
    ? number
    : Key extends ValueObject
      ? {
          readonly [Part in keyof Key as Key[Part] extends CallableFunction ? never : Part]: JoinKey<Key[Part]>;
        } & ValueObject
      : never;
