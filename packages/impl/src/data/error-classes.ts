// The classes of error that every program has, so that a stored text or a message between threads can name them.
import {
  ConcurrentModificationError,
  EmptyStackError,
  IllegalArgumentError,
  IllegalStateError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  UnsupportedOperationError,
} from '@rich-collections/api';

interface ErrorClass {
  readonly prototype: Error;
}

// The names are the keys of object literals, which a minifier keeps, although it renames the classes.
const LIBRARY_CLASSES: Readonly<Record<string, ErrorClass>> = {
  ConcurrentModificationError,
  EmptyStackError,
  IllegalArgumentError,
  IllegalStateError,
  IndexOutOfBoundsError,
  NoSuchElementError,
  UnsupportedOperationError,
};
const STANDARD_CLASSES: Readonly<Record<string, ErrorClass>> = {
  AggregateError,
  Error,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
};

/** The fields that are sent with an error even if it inherits them. */
export const ERROR_FIELDS: readonly string[] = ['name', 'message', 'stack'];

export function isKnownErrorClass(name: string): boolean {
  return Object.hasOwn(LIBRARY_CLASSES, name) || Object.hasOwn(STANDARD_CLASSES, name);
}

/** The prototype of a class that `knownClassesOf` has named. */
export function errorPrototypeNamed(name: string = 'Error'): Error {
  return (LIBRARY_CLASSES[name] ?? STANDARD_CLASSES[name]).prototype;
}

/** The own `name` field of `holder`, if it is the name of one of `classes`. */
function ownNameAmong(classes: object, holder: object): string | undefined {
  const name: unknown = Object.getOwnPropertyDescriptor(holder, 'name')?.value;
  return typeof name === 'string' && Object.hasOwn(classes, name) ? name : undefined;
}

/**
 * For each of the `prototypes` of `error`, nearest first, the name of its class if every program has that class.
 * A standard class is known by the `name` field of its prototype, which holds in any realm. A library class is known
 * by its prototype or, if it is from another loaded copy of the library, by the `name` field of the error itself.
 */
export function knownClassesOf(error: object, prototypes: readonly object[]): (string | undefined)[] {
  const libraryNames = Object.keys(LIBRARY_CLASSES);
  const names = prototypes.map(
    (prototype) =>
      libraryNames.find((name) => LIBRARY_CLASSES[name].prototype === prototype) ??
      ownNameAmong(STANDARD_CLASSES, prototype),
  );
  if (names[1] !== undefined && Object.hasOwn(STANDARD_CLASSES, names[1])) {
    names[0] ??= ownNameAmong(LIBRARY_CLASSES, error);
  }
  return names;
}
