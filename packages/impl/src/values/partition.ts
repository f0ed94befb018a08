import type { Partition } from '@rich-collections/api';
import type { Branded } from '../support/brands.js';

export class PartitionResult<Half> implements Partition<Half>, Branded<'rich-collections.partition'> {
  constructor(
    readonly selected: Half,
    readonly rejected: Half,
  ) {}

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
