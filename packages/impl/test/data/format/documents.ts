// Builds stored text by hand, and counts the work of reading it.
import * as rich from '@rich-collections/impl';

export const documentOf = (value) => JSON.stringify({ format: 'rich-collections', version: 1, value });
export const version2Of = (value, shared = undefined) =>
  JSON.stringify({ format: 'rich-collections', version: 2, shared, value });
export const ref = (id) => ({ $: 'ref', id });
export const node = (type, items, rule = undefined) => ({ $: type, rule, items });
export const bigint = (value) => ({ $: 'bigint', value: `${value}` });
export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
export const nest = (depth, wrap, innermost) => times(depth, Number).reduce(wrap, innermost);

/** Items of which any two differ, though their hash codes are the same for every seed: `5n` hashes as `'5'` does. */
export const lookalikes = (index, width = 14) => times(width, (bit) => ((index >> bit) & 1 ? '5' : bigint(5)));

/** A count that is a multiple of 2³² adds nothing to the hash code of a bag. */
export const collidingBag = (index, element = 0) => node('mutable bag', [element, (index + 1) * 2 ** 32]);

let steps = 0;
let mostSteps = Infinity;

/** Stops a runaway at once, so that it fails its test rather than hanging it. */
function step(count) {
  if ((steps += count) > mostSteps) throw new RangeError('Too much work');
}

/** A leaf that counts each time that it is hashed or compared. */
class Probe {
  constructor(readonly id) {}

  hashCode() {
    step(1);
    return rich.hash(this.id);
  }

  equals(other) {
    step(1);
    return other instanceof Probe && Object.is(other.id, this.id);
  }

  compareTo(other) {
    step(1);
    return this.id - other.id;
  }
}
rich.registerClass('Probe', Probe, { toData: ({ id }) => id, fromData: (id) => new Probe(id) });

export const probe = (id) => ({ $: 'class', name: 'Probe', data: id });

/** A value object that leaves all the work to its contents, as most do. */
export class Box {
  constructor(readonly contents) {}

  hashCode() {
    return rich.hash(this.contents);
  }

  equals(other) {
    return other instanceof Box && rich.equals(this.contents, other.contents);
  }
}
rich.registerClass('Box', Box, { toData: ({ contents }) => contents, fromData: (contents) => new Box(contents) });

/** Makes each call of `equals` and `hashCode` on the library's values count as a step. */
export function countCallsOfTheLibrary() {
  const samples = [rich.Tuples.pair(1, 2), rich.Records.of({}), rich.Multimaps.mutable.list.empty()];
  for (const family of [rich.Lists, rich.Sets, rich.Bags, rich.Stacks, rich.Maps]) {
    samples.push(family.mutable.empty(), family.immutable.empty());
  }
  for (const name of ['equals', 'hashCode']) {
    const ownerOf = (object) => (Object.hasOwn(object, name) ? object : ownerOf(Object.getPrototypeOf(object)));
    for (const owner of new Set(samples.map(ownerOf))) {
      const original = owner[name];
      owner[name] = function (other) {
        step(1);
        return original.call(this, other);
      };
    }
  }
}

/** The text of `value` or the error that refuses it, and the steps that took, which may not pass `limit`. */
export function writeCounting(value, limit = 2e6) {
  [steps, mostSteps] = [0, limit];
  try {
    return { text: rich.serialize(value), steps };
  } catch (error) {
    if (!(error instanceof rich.IllegalArgumentError) || steps > limit) throw error;
    return { error, steps };
  } finally {
    mostSteps = Infinity;
  }
}

/** The value of `text` or the error that refuses it, and the steps that took, which may not pass `limit`. */
export function readCounting(text, limit = 2e6) {
  [steps, mostSteps] = [0, limit];
  try {
    return { value: rich.deserialize(text), steps };
  } catch (error) {
    // Any other cause is an accident of the reader, or the limit above.
    if (!(error instanceof rich.IllegalArgumentError && error.cause instanceof rich.IllegalArgumentError)) throw error;
    return { error, steps };
  } finally {
    mostSteps = Infinity;
  }
}
