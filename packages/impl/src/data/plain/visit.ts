import { hash } from '@rich-collections/api';

/** `hashCode` and `equals` take about ten stack frames for each level, so only this many levels are left to them. */
const MOST_LEVELS_RECURSED = 100;

/** `equals` reads a shared part each time that it is reached, so comparing a larger value could take exponential time. */
const MOST_PARTS_COMPARED = 2 ** 22;

/** What a conversion knows about a container that it has reached. */
export class Visit {
  /** Undefined while its parts are being converted. */
  result: object | undefined = undefined;
  /** The levels of containers in it, itself included. */
  height: number = 1;
  /** How many parts it would have, at all depths, if nothing in it were shared. */
  treeSize: number = 0;
  /** Its parts that are too deep to hash by recursion, until they have been hashed. */
  private deepParts: Visit[] | undefined = undefined;

  /** Whether `equals` might overflow the stack, or take too long, on the result and its like. */
  get isTooLargeToCompare(): boolean {
    return this.height > MOST_LEVELS_RECURSED || this.treeSize > MOST_PARTS_COMPARED;
  }

  /** Takes account of a container that is one of its parts. */
  include(part: Visit): void {
    this.height = Math.max(this.height, part.height + 1);
    this.treeSize += part.treeSize;
    if (part.height >= MOST_LEVELS_RECURSED) (this.deepParts ??= []).push(part);
  }

  /** The hash code of an immutable result. Its deep parts are hashed first, from the bottom up, and keep their codes. */
  hashOfResult(): number {
    const { deepParts = [] } = this;
    this.deepParts = undefined;
    for (const part of deepParts) part.hashOfResult();
    return hash(this.result);
  }
}
