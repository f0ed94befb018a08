/** The changes that user code makes to a collection while that collection is calling it. */
import { KINDS } from '../../values/kinds.js';
import type { Model } from './model.js';
import { allows, type Change, type Instance } from './plan.js';
import { isMapShape, isMultimapShape, isPriorityQueue, type Contents } from './shape.js';
import type { TracedValue } from './traced-value.js';

export interface Disturbance {
  /** What it does, as in "calls clear()". */
  readonly description: string;
  /** Whether it goes through what the collection is a view of, which leaves a subList stale. */
  readonly isIndirect?: boolean;
  /** Gives the results of its calls, which the collection is free to refuse. */
  readonly apply: (instance: Instance) => TracedValue[];
}

type Step = readonly [method: string, ...args: Contents];

/** How a kind adds the sample that the fixtures leave out, and removes the first of its contents. */
function stepsOf({ shape, contents, entries, lastSample, candidateKeys }: Model): Record<'add' | 'remove', Step> {
  const isImmutable = shape.form === 'immutable';
  const added = [candidateKeys.at(-1), lastSample];
  const firstKey = entries[0]?.[0] ?? candidateKeys[0];
  if (isMapShape(shape)) {
    const [add, remove] = isImmutable ? ['newWithKeyValue', 'newWithoutKey'] : ['put', 'removeKey'];
    return { add: [add, ...added], remove: [remove, firstKey] };
  }
  if (isMultimapShape(shape)) {
    const [add, remove] = isImmutable ? ['newWith', 'newWithoutAll'] : ['put', 'removeAll'];
    return { add: [add, ...added], remove: [remove, firstKey] };
  }
  const [add, remove] = isImmutable ? ['newWith', 'newWithout'] : ['add', 'remove'];
  return { add: [add, lastSample], remove: [remove, contents.length > 0 ? contents[0] : lastSample] };
}

function calling(...steps: Step[]): Disturbance {
  return {
    description: `calls ${steps.map(([method]) => `${method}()`).join(' and ')}`,
    apply: ({ receiver }) => steps.map(([method, ...args]) => receiver.call(method, ...args)),
  };
}

/** Clears the collection or what it is a view of, unless the subject has a `disturb` of its own. */
const BY_SUBJECT: Disturbance = {
  description: 'disturbs the collection',
  isIndirect: true,
  apply({ receiver, disturb }) {
    try {
      disturb?.();
    } catch (error) {
      // The suite's own `disturb` reports a refusal as a ContractError, with the collection's error as the cause.
      const cause: unknown = Object(error).cause ?? error;
      const rethrow = (): never => {
        throw cause;
      };
      return [receiver.next(() => ', when it was disturbed,', rethrow)];
    }
    return [];
  },
};

/** The disturbances that the form allows. An immutable collection can only be asked for other versions of itself. */
export function disturbancesOf(model: Model): Disturbance[] {
  const { plan, shape, size, entries, lastSample } = model;
  if (plan.readOnly === true || shape.kind === 'stack') return size > 0 ? [BY_SUBJECT] : [];
  const { add, remove } = stepsOf(model);
  if (shape.form === 'immutable') return [calling(add, remove)];
  const ifAllowed = (changes: Change[], ...steps: Step[]): Disturbance[] =>
    changes.every((change) => allows(plan, change)) ? [calling(...steps)] : [];
  if (size === 0) return ifAllowed(['add'], add);
  return [
    BY_SUBJECT,
    ...ifAllowed(['add'], add),
    ...ifAllowed(['remove'], remove),
    // This one can leave the size as it was.
    ...ifAllowed(['add', 'remove'], remove, add),
    ...(KINDS[shape.kind].isIndexed && !isPriorityQueue(shape) ? ifAllowed(['replace'], ['set', 0, lastSample]) : []),
    ...(isMapShape(shape) ? ifAllowed(['replace'], ['put', entries[0][0], lastSample]) : []),
  ];
}
