import type { FromPlainOptions } from './plain.js';

/**
 * One change, as `Patches.between` gives it. Each step of `path` is the name of a field, an index, the key of a map or the
 * element of a set. The empty path stands for the whole value.
 */
export type PatchOperation =
  | { readonly op: 'add' | 'replace'; readonly path: readonly unknown[]; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: readonly unknown[]; readonly value?: undefined };

/** One operation of a JSON Patch (RFC 6902). `path` and `from` are JSON Pointers (RFC 6901), such as `/lines/0`. */
export type JsonPatchOperation =
  | JsonPatchChange
  | { readonly op: 'test'; readonly path: string; readonly value: unknown }
  | { readonly op: 'move' | 'copy'; readonly path: string; readonly from: string };

/** The operations that `JsonPatches.between` gives. */
export type JsonPatchChange =
  | { readonly op: 'add'; readonly path: string; readonly value: unknown }
  | { readonly op: 'replace'; readonly path: string; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: string; readonly value?: undefined };

/** What `Patches` offers. */
export interface PatchOps {
  /**
   * The operations that make `after` of `before`, so `between(after, before)` undoes them. It enters records, plain objects
   * and arrays, and immutable lists, maps and sets. Anything else that is not `equals` is replaced whole, and so is a
   * collection whose class, strategy or comparator has changed. The order of fields and of hashed keys is no difference.
   *
   * Versions of an immutable collection cost their difference, and other values O(n). An insertion or removal in a list is one
   * operation, and a move two. Where 256 of them in a row lead to no match, the difference in length is taken for one block. If no
   * match follows that either, or matches are so rare that each element has cost 16 comparisons, the rest of that stretch is replaced by index.
   *
   * @throws IllegalArgumentError if it meets a cycle, or nesting past 1,000 levels.
   */
  readonly between: (before: unknown, after: unknown) => PatchOperation[];
  /**
   * `value` after the operations of `patch`, sharing all that they leave alone. Nothing checks that the result is still a `T`.
   * `add` inserts into a list or array, and elsewhere puts its value whether or not one is there.
   *
   * @throws IllegalArgumentError, naming the operation's index and path, if one is malformed or does not fit.
   */
  readonly apply: <T>(value: T, patch: readonly PatchOperation[]) => T;
}

/** What `JsonPatches` offers. */
export interface JsonPatchOps {
  /**
   * Like `Patches.between`, as the JSON Patch from `toPlain(before, { json: true })` to that of `after`. So a set is an
   * array, which costs O(n) if it has changed. As in `JSON.stringify`, a field that is undefined is absent.
   *
   * @throws IllegalArgumentError if what has changed has no such form.
   */
  readonly between: (before: unknown, after: unknown) => JsonPatchChange[];
  /**
   * Like `Patches.apply`, for a JSON Patch with any of its six operations. What is added to a record or a collection, or
   * replaces the whole of one, goes through `fromPlain` with `options`. A new key of a map is a number if its name is one and
   * the map's first key is one, or its keys are primitive numbers; otherwise it is a string. A pointer does not enter a
   * multimap or a tuple.
   *
   * @throws IllegalArgumentError, naming the operation's index and path, if one is malformed or does not fit, a `test`
   *   fails, or a set is left with an element twice.
   */
  readonly apply: <T>(value: T, document: readonly JsonPatchOperation[], options?: FromPlainOptions) => T;
}
