import { changedDuringTraversal } from '../support/checks.js';

/** Counts the changes to a storage. A traversal remembers both counts, and so notices a change by its own callback. */
export class Revision {
  /** Counts all changes. After a replacement, a traversal goes on, but reads again what it has copied. */
  version: number = 0;
  /** Counts the changes that add or remove something. After one of those, a traversal throws. */
  structure: number = 0;

  noteReplacement(): void {
    this.version++;
  }

  noteResize(): void {
    this.version++;
    this.structure++;
  }

  checkStructure(structure: number): void {
    if (this.structure !== structure) throw changedDuringTraversal();
  }
}

/** The revision of all that never changes. */
export const UNCHANGING: Revision = /* @__PURE__ */ new Revision();
