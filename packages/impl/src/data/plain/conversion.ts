// The walk that `fromPlain` and `toPlain` share. It converts each container once, however often that is reached, so a
// value with sharing costs no more than its distinct parts, and its result has the same sharing.
import { newArray } from '../../support/arrays.js';
import { hasBrand } from '../../support/brands.js';
import { isNativeMap, isNativeSet } from '../../support/built-ins.js';
import { MAX_TABLE_SIZE } from '../../support/limits.js';
import { isObject, KeyStep, MAX_NESTING, Walk } from '../walk.js';
import { Visit } from './visit.js';

/** Converts one container, by passing each of its parts to `conversion`. */
export type Converter = (conversion: Conversion) => object;

export class Conversion extends Walk {
  private readonly visits: Map<object, Visit> = new Map();
  private current: Visit = new Visit();

  /** `converterFor` gives undefined for a value that is to be left alone. */
  constructor(private readonly converterFor: (value: object) => Converter | undefined) {
    super('convert');
  }

  /** Converts `value`, which is at the end of the path. */
  root(value: unknown): unknown {
    return isObject(value) ? this.convert(value) : value;
  }

  /** Converts `value`, which is at `step` in the container that is being converted. */
  part(step: unknown, value: unknown): unknown {
    this.current.treeSize++;
    if (!isObject(value)) return value;
    this.path.push(step);
    const result = this.convert(value);
    this.path.pop();
    return result;
  }

  /** Converts each of `elements`, and gives a new array. A hole reads as undefined. */
  elements(elements: readonly unknown[]): unknown[] {
    const results = newArray(elements.length);
    for (let i = 0; i < results.length; i++) results[i] = this.part(i, elements[i]);
    return results;
  }

  /** Converts the keys and values of `entries`, which are those of a map, and gives them in two arrays. */
  entries(entries: readonly (readonly [unknown, unknown])[]): [keys: unknown[], values: unknown[]] {
    const [keys, values] = [newArray(entries.length), newArray(entries.length)];
    for (let i = 0; i < entries.length; i++) {
      keys[i] = this.part(new KeyStep(i), entries[i][0]);
      values[i] = this.part(entries[i][0], entries[i][1]);
    }
    return [keys, values];
  }

  /** What is known about a value that has been converted; undefined if it was left alone. */
  visitOf(value: unknown): Visit | undefined {
    return isObject(value) ? this.visits.get(value) : undefined;
  }

  /** Lets the next occurrence of `value`, which is being converted, have a result of its own. */
  forget(value: object): void {
    this.visits.delete(value);
  }

  private convert(value: object): unknown {
    const outer = this.current;
    let visit = this.visits.get(value);
    if (visit === undefined) {
      const converter = this.converterFor(value);
      if (converter === undefined) return value;
      this.checkNesting(1);
      if (this.visits.size === MAX_TABLE_SIZE)
        throw this.refusal(`there are over ${MAX_TABLE_SIZE} containers to convert`);
      this.visits.set(value, (this.current = visit = new Visit()));
      visit.result = converter(this);
      this.current = outer;
    } else if (visit.result === undefined) {
      throw this.refusal('it contains itself, which is a cycle');
    } else {
      this.checkNesting(visit.height);
    }
    outer.include(visit);
    return visit.result;
  }

  private checkNesting(height: number): void {
    if (this.path.length + height > MAX_NESTING) throw this.refusal(`it nests deeper than ${MAX_NESTING} levels`);
  }
}

/** Whether `value` is a native Set, or a view that has the same type. */
export function isSetData(value: object): value is ReadonlySet<unknown> {
  return isNativeSet(value) || hasBrand(value, 'rich-collections.set-view');
}

/** Whether `value` is a native Map, or a view that has the same type. */
export function isMapData(value: object): value is ReadonlyMap<unknown, unknown> {
  return isNativeMap(value) || hasBrand(value, 'rich-collections.map-view');
}
