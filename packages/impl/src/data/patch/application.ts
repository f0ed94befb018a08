// Applies a patch. A container stays open for as long as one edit after another leads into it. So a run of operations on one
// array copies it once, where `withIn` would copy it for each.
import { IllegalArgumentError } from '@rich-collections/api';
import { ABSENT } from '../../support/absent.js';
import { checkIndex, checkPosition, illegal } from '../../support/checks.js';
import { show, showThrown } from '../../support/show.js';
import { MAX_NESTING, showPath } from '../walk.js';
import { editorOf } from './editors.js';
import { stepNamed } from './pointers.js';

/** Gives what is to stand in the place of `old` in `container`, or {@link ABSENT}. The root is its own container. */
type Update = (old: unknown, container: unknown) => unknown;

/** An operation is one or two of these. Only one that `adds` may find nothing at its path; in a sequence it inserts. */
export type Edit = readonly [path: readonly unknown[], update: Update, adds?: boolean];

export const REMOVE: Update = () => ABSENT;

/** `root` after the edits of each operation of `patch`. If it `isJson`, the steps of their paths are tokens of pointers. */
export function applied<Operation extends { path?: unknown }>(
  root: unknown,
  patch: readonly Operation[],
  editsOf: (operation: Operation) => Edit[],
  isJson: boolean,
): unknown {
  if (!Array.isArray(patch)) throw illegal('an array of operations', patch);
  const edits: [operation: number, ...Edit][] = [];
  let next = 0;
  /** The index of the operation that an error is due to. */
  let blamed = 0;

  /** `original`, which `depth` steps of the next edit's path lead to, after the run of edits that lie inside it. */
  function edited(original: unknown, depth: number): unknown {
    if (depth === MAX_NESTING) throw new IllegalArgumentError(`It leads deeper than ${MAX_NESTING} levels`);
    const editor = editorOf(original, isJson);
    if (editor === undefined) throw illegal('a record, plain data or an immutable list, map or set', original);
    const [, opening] = edits[next];
    let contents = editor.opened?.(original) ?? original;
    let changedBy: number | undefined;
    while (next < edits.length) {
      const [operation, path, update, adds] = edits[next];
      if (path.length <= depth || opening.some((step, i) => i < depth && !Object.is(step, path[i]))) break;
      blamed = operation;
      const length = editor.lengthOf?.(contents);
      const step = isJson ? stepNamed(path[depth] as string, original, length) : path[depth]; // Tokens are strings.
      const isLast = path.length === depth + 1;
      const inserts = isLast && adds && length !== undefined;
      // These take any value for an index, and refuse what is none.
      if (length !== undefined) (inserts ? checkPosition : checkIndex)(step as number, length);
      const old = inserts ? ABSENT : editor.partAt(contents, step);
      if (old === ABSENT && !(isLast && adds)) throw new IllegalArgumentError(`There is no ${show(step)}`);
      const value = isLast ? (next++, update(old, original)) : edited(old, depth + 1);
      if (Object.is(value, old)) continue;
      if (changedBy === undefined) contents = editor.copied?.(contents) ?? contents;
      changedBy = blamed;
      if (value === ABSENT) contents = editor.without(contents, step);
      else contents = inserts ? editor.inserted?.(contents, step as number, value) : editor.with(contents, step, value);
    }
    if (changedBy === undefined) return original;
    blamed = changedBy;
    return editor.closed?.(original, contents) ?? contents;
  }

  try {
    for (; blamed < patch.length; blamed++)
      for (const edit of editsOf(Object(patch[blamed]))) edits.push([blamed, ...edit]);
    while (next < edits.length) {
      const [operation, path, update] = edits[next];
      blamed = operation;
      root = path.length > 0 ? edited(root, 0) : (next++, update(root, root));
      if (root === ABSENT) throw new IllegalArgumentError('The whole value cannot be removed');
    }
    return root;
  } catch (cause) {
    const path: unknown = patch[blamed]?.path;
    const place = Array.isArray(path) ? showPath(path) : show(path);
    const message = `Cannot apply operation ${blamed} (counting from 0) at ${place}: ${showThrown(cause)}`;
    throw new IllegalArgumentError(message, { cause });
  }
}
