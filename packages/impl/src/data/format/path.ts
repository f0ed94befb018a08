import { IllegalArgumentError } from '@rich-collections/api';
import { symbolKeysOf } from '../../values/records/fields.js';
import { show, showText } from '../../support/show.js';

const MOST_STEPS_SHOWN = 12;

/** Finding the named properties of a typed array means listing its indexes, which is slow and takes much memory. */
const LONGEST_EXAMINED_VIEW = 2 ** 16;

/** The name of a property that someone has given to a built-in object, if there is one. */
function addedPropertyOf(value: object): PropertyKey | undefined {
  if (ArrayBuffer.isView(value) && 'length' in value) {
    const length = Number(value.length);
    const isBare = length > LONGEST_EXAMINED_VIEW || Object.values(value).length === length;
    return isBare ? symbolKeysOf(value)[0] : Object.keys(value).at(-1);
  }
  if (!Array.isArray(value)) return Object.keys(value)[0] ?? symbolKeysOf(value)[0];
  // Listing the indexes of an array is slow, and needless if it has no holes and no more values than elements.
  const isBare = Object.values(value).length === value.length && !value.includes(undefined);
  // Indexes come before any other name.
  const last = isBare ? undefined : Object.keys(value).at(-1);
  return last === undefined || last === `${Number(last) >>> 0}` ? symbolKeysOf(value)[0] : last;
}

/** Where the writer is within a value, so that a refusal can say so. */
export class Path {
  /** For each container around the place, the name or index that leads further in, if it is known. */
  constructor(readonly steps: (string | number | undefined)[] = []) {}

  /** A copy that is long enough for a refusal. */
  snapshot(): Path {
    const shown: (string | number)[] = [];
    for (const step of this.steps) if (step !== undefined && shown.push(step) > MOST_STEPS_SHOWN) break;
    return new Path(shown);
  }

  refusal(what: string, remedy: string, options?: { cause: unknown }): IllegalArgumentError {
    const steps = this.snapshot().steps.map((step, i) => (i < MOST_STEPS_SHOWN ? showText(`${step}`, 40) : '…'));
    const place = steps.length === 0 ? '' : ` at ${steps.join('/')}`;
    return new IllegalArgumentError(`Cannot serialise ${what}${place}: ${remedy}`, options);
  }

  /** Refuses a built-in object that has a property of its own, for which its node has no room. */
  checkNothingAdded(builtIn: object): void {
    const name = addedPropertyOf(builtIn);
    if (name === undefined) return;
    throw this.refusal(
      `the property ${show(name)} of ${show(builtIn)}`,
      'keep it in an object, or pass a copy without it',
    );
  }
}
