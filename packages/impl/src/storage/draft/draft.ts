import { IllegalStateError } from '@rich-collections/api';

/** The mutable storage that a `withMutations` call edits, on its way to an immutable `Result`. */
export interface Draft<Storage, Result> {
  readonly storage: Storage;
  /** The contents as they are now. It is called once, just before `close`, so it need not copy them. */
  finish(): Result;
  /** Makes every later use of `storage` throw. */
  close(): void;
}

/**
 * `original` after `edit` has worked on `draft`, which starts with its contents.
 *
 * This is the one place that decides whether a draft changed anything. It did not if the result is identical to the
 * original: it has the same contents by `Object.is`, in the same order, whatever edits led there. No log of the edits is
 * kept. Instead `areIdentical` skips the nodes that the two share, so it costs no more than the edits did.
 */
export function applyEdits<Storage, Result>(
  original: Result,
  draft: Draft<Storage, Result>,
  edit: (storage: Storage) => unknown,
  areIdentical: (original: Result, result: Result) => boolean,
): Result {
  try {
    edit(draft.storage);
    const result = draft.finish();
    return result === original || areIdentical(original, result) ? original : result;
  } finally {
    draft.close();
  }
}

export function endedDraft(): never {
  throw new IllegalStateError('This draft belongs to a withMutations call that has ended: use the result instead');
}
