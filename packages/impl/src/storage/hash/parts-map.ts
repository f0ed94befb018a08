import { hasBrand } from '../../support/brands.js';
import { areNativeKeys } from '../../support/hashing.js';
import { Tuple } from '../../values/tuple.js';

/** Leads from one part of a key to the next level or, from the last part, to the value. */
type Level = Map<unknown, unknown>;

/** The records' own guard would bring their folder into every bundle. */
function hasFields(key: unknown): key is Record<string, unknown> {
  return hasBrand(key, 'rich-collections.record');
}

/**
 * Finds tuples or records without hashing or comparing them, by nested native Maps: `pair('a', 1)` is at
 * `root.get('a').get(1)`. All its keys have one shape: tuples of one length, or records with the same names in one order.
 */
export class PartsMap<V> {
  private readonly root: Level = new Map();
  private readonly shape: number | readonly string[];

  constructor(model: unknown) {
    this.shape = model instanceof Tuple ? model.length : hasFields(model) ? Object.keys(model) : 0;
  }

  /** The elements or field values of `key`, if it has the shape. */
  partsOf(key: unknown): readonly unknown[] | undefined {
    const { shape } = this;
    if (typeof shape === 'number') return key instanceof Tuple && key.length === shape ? key : undefined;
    if (!hasFields(key)) return undefined;
    const parts = new Array<unknown>(shape.length);
    let count = 0;
    for (const name in key) {
      if (name !== shape[count]) return undefined;
      parts[count++] = key[name];
    }
    return count > 0 && count === shape.length ? parts : undefined;
  }

  get(parts: readonly unknown[]): V | undefined {
    let reached: unknown = this.root;
    // All keys have as many parts, so the last leads to a value and each other one to a level.
    for (let i = 0; i < parts.length && reached !== undefined; i++) reached = (reached as Level).get(parts[i]);
    return reached as V | undefined;
  }

  /** Refuses a key that lacks the shape, or has a part that a native Map would not find. */
  add(key: unknown, value: V): boolean {
    const parts = this.partsOf(key);
    if (parts === undefined || !areNativeKeys(parts)) return false;
    const last = parts.length - 1;
    let level = this.root;
    for (let i = 0; i < last; i++)
      level = (level.get(parts[i]) ?? level.set(parts[i], new Map()).get(parts[i])) as Level;
    level.set(parts[last], value);
    return true;
  }
}
