import type { Partition } from '@rich-collections/api';

export class Halves<Half> implements Partition<Half> {
  constructor(
    readonly selected: Half,
    readonly rejected: Half,
  ) {}

  getSelected(): Half {
    return this.selected;
  }

  getRejected(): Half {
    return this.rejected;
  }
}
