/** An argument is not one that the operation accepts. The message shows what was given and what is allowed. */
export class IllegalArgumentError extends Error {
  override readonly name = 'IllegalArgumentError';
}

/**
 * The call is not valid in the receiver's current state. Examples are `getOnly` without exactly one element, a second
 * traversal of a generator, and use of a draft after its `withMutations` call has ended.
 */
export class IllegalStateError extends Error {
  override readonly name = 'IllegalStateError';
}

/** An index is negative, fractional, NaN or too large. */
export class IndexOutOfBoundsError extends RangeError {
  override readonly name = 'IndexOutOfBoundsError';
}

/** An operation that needs an element, such as `min`, was called on an empty collection. */
export class NoSuchElementError extends Error {
  override readonly name = 'NoSuchElementError';
}

/** `peek` or `pop` was called on an empty stack. */
export class EmptyStackError extends Error {
  override readonly name = 'EmptyStackError';
}

/** The collection does not allow the change, because it is an unmodifiable view or has a fixed size. */
export class UnsupportedOperationError extends Error {
  override readonly name = 'UnsupportedOperationError';
}

/**
 * A collection's structure changed during a traversal, or a `subList` was used after its parent's structure had been
 * changed other than through it.
 */
export class ConcurrentModificationError extends Error {
  override readonly name = 'ConcurrentModificationError';
}
