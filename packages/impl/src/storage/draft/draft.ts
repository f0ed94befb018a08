import { IllegalArgumentError, IllegalStateError } from '@rich-collections/api';
import { abandon, isThenable } from '../../support/callbacks.js';

/** The mutable storage that a `withMutations` call edits, on its way to an immutable `Result`. */
export interface Draft<Storage, Result> {
  readonly storage: Storage;
  /** The contents as they are now. It is called once, just before `close`, so it need not copy them. */
  finish(): Result;
  /** Makes every later use of `storage` throw. */
  close(): void;
  /** Whether `value` is the stored one that the storage handed out last, as `put` does the value that it replaces. */
  hasJustGiven?(value: unknown): boolean;
}

/** What {@link applyEdits} needs to know about immutable results. */
export interface ResultRules<Result> {
  areIdentical(original: Result, result: Result): boolean;
  /** Whether this very `value` is one of the elements, keys or values. */
  holds(result: Result, value: unknown): boolean;
}

/**
 * `original` after `edit` has worked on `draft`, which starts with its contents.
 *
 * This is the one place that decides whether a draft changed anything. It did not if the result is identical to the
 * original: it has the same contents by `Object.is`, in the same order, whatever edits led there. No log of the edits is
 * kept. Instead `areIdentical` skips the nodes that the two share, so it costs no more than the edits did.
 *
 * An `edit` that gives a promise would go on after the draft has closed, so it is refused, unless the promise is merely
 * one of the contents: `(draft) => draft.removeKey(key)` gives one if the values are promises.
 */
export function applyEdits<Storage, Result>(
  original: Result,
  draft: Draft<Storage, Result>,
  edit: (storage: Storage) => unknown,
  rules: ResultRules<Result>,
): Result {
  const { areIdentical, holds } = rules;
  try {
    const answer = edit(draft.storage);
    const result = draft.finish();
    if (isThenable(answer) && !(draft.hasJustGiven?.(answer) || holds(original, answer) || holds(result, answer))) {
      abandon(answer);
      throw new IllegalArgumentError(
        'Expected the callback of withMutations to finish at once, but it gave a promise: await what it needs first',
      );
    }
    return result === original || areIdentical(original, result) ? original : result;
  } finally {
    draft.close();
  }
}

export function endedDraft(): never {
  throw new IllegalStateError('This draft belongs to a withMutations call that has ended: use the result instead');
}
