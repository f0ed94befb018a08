import type { Partition } from '@rich-collections/api';
import type { Branded } from '../support/brands.js';

export class PartitionResult<Half> implements Partition<Half>, Branded<'rich-collections.partition'> {
  constructor(
    readonly selected: Half,
    readonly rejected: Half,
  ) {}

  // @ts-expect-error Consoles show this name, which a minifier would change.
  static get name(): string {
    return 'PartitionResult';
  }

  get 'rich-collections.partition'(): true {
    return true;
  }

  getSelected(): Half {
    return this.selected;
  }

  getRejected(): Half {
    return this.rejected;
  }
}
