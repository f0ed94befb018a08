import { showContents, type Listable } from './visible-contents.js';

/**
 * The `contents` field of a storage that will never change again. Unlike a field that is filled when the tag is read, it
 * can be compared after a deep freeze, and lets that freeze reach the elements. A small storage passes arrays that it
 * has anyway, which saves the cost of a getter. A large one passes a function that gives the same.
 */
export class SealedContents implements Listable {
  declare readonly contents: readonly unknown[];
  readonly #list: (() => unknown[]) | undefined;

  constructor(source: readonly unknown[] | (() => unknown[])) {
    if (typeof source === 'function') {
      this.#list = source;
      showContents(this);
    } else this.contents = source;
  }

  listContents(): unknown[] {
    return this.#list!();
  }
}
