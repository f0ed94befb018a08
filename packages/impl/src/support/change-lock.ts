import { changedByKeyRule } from './checks.js';

/**
 * For a storage of several parts, whose changes run users' `hashCode`, `equals` or comparator between their steps. It
 * refuses a change that such code starts while another is under way.
 */
export class ChangeLock {
  isHeld: boolean = false;

  acquire(): void {
    if (this.isHeld) throw changedByKeyRule();
    this.isHeld = true;
  }

  release(): void {
    this.isHeld = false;
  }

  around<R>(change: () => R): R {
    this.acquire();
    try {
      return change();
    } finally {
      this.release();
    }
  }
}
