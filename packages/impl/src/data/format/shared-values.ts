import { IllegalArgumentError } from '@rich-collections/api';
import { illegal } from '../../support/checks.js';
import { apartFromSharedEmpty } from './empties.js';
import { TAG, type Json } from './format.js';
import { isCount, isJsonObject } from './nodes.js';

/** A value that has been read, and how many levels of containers it has. */
export interface Measured {
  readonly value: unknown;
  readonly height: number;
}

/** A primitive has no identity to share, and references to a long one would cost more than their text. */
const NOT_OBJECTS: readonly Json[] = ['undefined', 'number', 'bigint', 'ref'];

/** The shared values of one text. Each is read when the first reference to it is met, so their order does not matter. */
export class SharedValues {
  private readonly states: (Measured | 'unread' | 'being read')[];

  constructor(private readonly nodes: readonly Json[]) {
    this.states = nodes.map(() => 'unread');
  }

  /** The value of `id`. The first time, it is what `read` makes of its node. */
  get(id: Json, read: (node: Json) => Measured): Measured {
    const { nodes, states } = this;
    if (!isCount(id) || id >= nodes.length) throw illegal(`the id of one of the ${nodes.length} shared values`, id);
    const state = states[id];
    if (state === 'being read') throw new IllegalArgumentError(`The shared value ${id} refers to itself`);
    if (state !== 'unread') return state;
    const node = nodes[id];
    if (isJsonObject(node) ? NOT_OBJECTS.includes(node[TAG]) : !Array.isArray(node)) {
      throw illegal('an object as a shared value', node);
    }
    states[id] = 'being read';
    const { value, height } = read(node);
    return (states[id] = { value: apartFromSharedEmpty(value), height });
  }

  /** Refuses a shared value that nothing refers to, which would be lost. */
  checkAllRead(): void {
    const id = this.states.indexOf('unread');
    if (id >= 0) throw new IllegalArgumentError(`Nothing refers to the shared value ${id}`);
  }
}
