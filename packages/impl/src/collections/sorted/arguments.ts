import type { Comparator } from '@rich-collections/api';

/** The contents and the comparator of a static `new…` method, which takes either first, as Eclipse Collections does. */
export function contentsAndOrder<Contents, T>(
  first: Contents | Comparator<T> | undefined,
  second: Contents | Comparator<T> | undefined,
): [Contents | undefined, Comparator<T> | undefined] {
  // Contents are never a function, and the constructor checks both.
  return (typeof first === 'function' ? [second, first] : [first, second]) as [Contents, Comparator<T>];
}
