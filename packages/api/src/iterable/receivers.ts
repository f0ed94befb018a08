// Types that are read from a method's receiver, `this: C`. On a union of collections the compiler keeps a generic
// overload only if it is the same in every member. So each overloaded method has a form that mentions neither the
// element type nor the table of results of its own interface, and finds both through these.
import type { Kind, Result } from './kinds.js';

/** Any rich iterable, recognised by one method, which is far cheaper than comparing the whole interface. */
export interface Receiver<T = unknown> {
  getOnly(): T;
}

/** The element type of the collection `C`, or of any member of the union `C`. */
export type ElementOf<C> = C extends Receiver<infer T> ? T : never;

/**
 * Names a collection's table of result types. No member mentions `_K`, so comparing two collections never compares
 * their tables. It does compare `M`, what `collect` gives, which is why a sorted set is not a `MutableSet`.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- ResultOf infers it from the type argument alone.
export interface KindTag<_K extends Kind, M = unknown> {
  readonly mapped: M;
}

/** The {@link Result} in slot `Slot` for the collection `C`, or the union of those for the members of `C`. */
export type ResultOf<C, Slot extends keyof Kind, T, Key = unknown> = C extends {
  readonly 'rich-collections.results'?: KindTag<infer K>;
}
  ? Result<K, Slot, T, Key>
  : never;

/**
 * The default of `Own` (see {@link Kind}) where no parameter shows all that the result depends on. It adds no slot, but
 * differs for each collection `C`. Otherwise the compiler would take the signatures of a union's members for one, and
 * give only the first member's result.
 */
export interface Owner<C> {
  readonly owner: C;
}
