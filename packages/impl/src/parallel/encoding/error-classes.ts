import {
  ConcurrentModificationError,
  EmptyStackError,
  IllegalArgumentError,
  IllegalStateError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  UnsupportedOperationError,
} from '@rich-collections/api';

/** The error classes that both sides of a trip know. The names are written out, as a minifier renames classes. */
export const ERROR_CLASSES: ReadonlyMap<string | undefined, { readonly prototype: Error }> = new Map(
  Object.entries({
    AggregateError,
    ConcurrentModificationError,
    EmptyStackError,
    Error,
    EvalError,
    IllegalArgumentError,
    IllegalStateError,
    IndexOutOfBoundsError,
    NoSuchElementError,
    RangeError,
    ReferenceError,
    SyntaxError,
    TypeError,
    UnsupportedOperationError,
    URIError,
  }),
);

/** What an error keeps even where it is inherited. */
export const ERROR_FIELDS: readonly string[] = ['name', 'message', 'stack'];
