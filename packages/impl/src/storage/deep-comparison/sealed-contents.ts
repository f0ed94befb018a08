import { showContents, tagShowingContents, tagShowingSize, type Listable } from './visible-contents.js';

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

/** The `Symbol.toStringTag` of a storage whose `contents` field is undefined until it is sealed or compared. */
export function tagOfSealable(name: string, storage: Listable & { readonly size: number }): string {
  const isSealed = Object.getOwnPropertyDescriptor(storage, 'contents')?.value instanceof SealedContents;
  return isSealed ? tagShowingSize(name, storage.size) : tagShowingContents(name, storage);
}
