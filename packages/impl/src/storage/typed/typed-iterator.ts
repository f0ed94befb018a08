import { NativeIterator, stepOf } from '../../support/iterators.js';
import type { Revision } from '../../support/segments.js';
import type { Cells } from './element-types.js';
import type { TypedStore } from './typed-store.js';

/** Steps through a typed store. Its fields are ordinary ones, which unlike #private ones cost no call to set up. */
export class TypedIterator<T> extends NativeIterator<T> {
  private readonly revision: Revision;
  private readonly structure: number;
  private readonly version: number;
  /** A short cut to the elements of a store of Ints, until anything changes. */
  private ints: Cells | undefined;
  private hasEnded: boolean = false;

  constructor(
    private readonly store: TypedStore<T>,
    private index: number,
    private readonly end: number,
    private readonly step: number,
  ) {
    super();
    this.revision = store.revision;
    this.structure = this.revision.structure;
    this.version = this.revision.version;
    this.ints = store.intCells;
  }

  override next(): IteratorResult<T, undefined> {
    if (this.revision.version !== this.version) {
      if (!this.hasEnded) this.revision.checkStructure(this.structure);
      this.ints = undefined;
    }
    const { index, ints } = this;
    const done = index === this.end;
    let value: T | undefined;
    if (done) this.hasEnded = true;
    else {
      value = ints === undefined ? this.store.get(index) : (ints[index] as T); // For Ints, `T` is number.
      this.index = index + this.step;
    }
    return stepOf(value, done);
  }
}
