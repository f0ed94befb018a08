import { IllegalArgumentError } from '@rich-collections/api';
import { illegal } from '../../support/checks.js';
import { withOwnIdentity } from './empty-singletons.js';
import { TAG, type Json } from './format.js';
import { isCount, isJsonObject } from './nodes.js';

interface SharedValue {
  readonly value: unknown;
  /** How many levels of containers it has. */
  readonly height: number;
  isUsed: boolean;
}

const UNSHAREABLE_TYPES: readonly Json[] = ['undefined', 'number', 'bigint', 'ref'];

/** Gives `node` back if it is of an object. References to a long primitive would cost more to use than their text. */
export function checkShareable(node: Json): Json {
  const isObject = isJsonObject(node) ? !UNSHAREABLE_TYPES.includes(node[TAG]) : Array.isArray(node);
  if (!isObject) throw illegal('an object as a shared value', node);
  return node;
}

/** The shared values of a text that have been read so far. A reference can name only those, so none can form a cycle. */
export class SharedValues {
  private readonly values: SharedValue[] = [];

  /** `count` is how many the text has. */
  constructor(private readonly count: number) {}

  add(value: unknown, height: number): void {
    this.values.push({ value: withOwnIdentity(value), height, isUsed: false });
  }

  /** What a reference to `id` stands for. */
  get(id: Json): Readonly<SharedValue> {
    const { count, values } = this;
    if (!isCount(id) || id >= count) throw illegal(`the id of one of the ${count} shared values`, id);
    if (id >= values.length) {
      const target = id === values.length ? 'itself' : `a later one, ${id}`;
      throw new IllegalArgumentError(`The shared value ${values.length} refers to ${target}`);
    }
    values[id].isUsed = true;
    return values[id];
  }

  /** Refuses a shared value that nothing refers to, which would be lost. */
  checkAllUsed(): void {
    const id = this.values.findIndex(({ isUsed }) => !isUsed);
    if (id >= 0) throw new IllegalArgumentError(`Nothing refers to the shared value ${id}`);
  }
}
