import { IllegalArgumentError } from '@rich-collections/api';
import { symbolKeysOf } from '../../values/records/fields.js';
import { show, showText } from '../../support/show.js';

const MOST_STEPS_SHOWN = 12;

/** Finding the named properties of a typed array means listing its indexes, which is slow and takes much memory. */
const LONGEST_EXAMINED_VIEW = 2 ** 16;

/** The names of the enumerable properties of a built-in object, apart from its indexes. */
function namedPropertiesOf(value: object): PropertyKey[] {
  const length = ArrayBuffer.isView(value) && 'length' in value ? Number(value.length) : 0;
  const hasNames = length <= LONGEST_EXAMINED_VIEW && Object.values(value).length > length;
  // Indexes come before any other name.
  return hasNames ? [...Object.keys(value).slice(length), ...symbolKeysOf(value)] : symbolKeysOf(value);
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

  /** Refuses a built-in object with a property that its node has no room for, unless the host gave it that. */
  checkNothingAdded(builtIn: object, hostProperties: readonly PropertyKey[] = []): void {
    const name = namedPropertiesOf(builtIn).find((each) => !hostProperties.includes(each));
    if (name === undefined) return;
    throw this.refusal(
      `the property ${show(name)} of ${show(builtIn)}`,
      'keep it in an object, or pass a copy without it',
    );
  }
}
