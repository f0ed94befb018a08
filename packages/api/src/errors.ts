/** An argument is not one that the operation accepts. The message shows what was given and what is allowed. */
export class IllegalArgumentError extends Error {
  override readonly name = 'IllegalArgumentError';
}

/** The receiver is in no state to answer: `getOnly` without exactly one element, a spent generator, a closed draft. */
export class IllegalStateError extends Error {
  override readonly name = 'IllegalStateError';
}

/** An index is negative, fractional, NaN or too large. */
export class IndexOutOfBoundsError extends RangeError {
  override readonly name = 'IndexOutOfBoundsError';
}

/** An operation that needs an element, such as `min`, met an empty collection. */
export class NoSuchElementError extends Error {
  override readonly name = 'NoSuchElementError';
}

/** `peek` or `pop` met an empty stack. */
export class EmptyStackError extends Error {
  override readonly name = 'EmptyStackError';
}

/** The collection's form forbids the change: it is an unmodifiable view, or has a fixed size. */
export class UnsupportedOperationError extends Error {
  override readonly name = 'UnsupportedOperationError';
}

/** A collection's structure changed during a traversal, or behind the back of a `subList`. */
export class ConcurrentModificationError extends Error {
  override readonly name = 'ConcurrentModificationError';
}
