import { isNativeArray } from '../../support/built-ins.js';
import { isPlainObject } from '../../support/plain.js';
import { isObject } from './key-traversal.js';
import { ObjectMap } from './object-map.js';

/** A codec may refill one array or plain object for each instance. That is no sharing, though the object appears twice. */
export class CodecResults {
  /** The names and values that each result had when it was first given. */
  private readonly firstContents: ObjectMap<readonly unknown[]> = new ObjectMap();

  /** What to write for `data`, which a codec has just given: a copy if it has been refilled, and otherwise itself. */
  toWrite(data: unknown): unknown {
    if (!isObject(data)) return data;
    const isArray = isNativeArray(data);
    if (!isArray && !isPlainObject(data)) return data;
    const contents = isArray ? data.slice() : [...Object.keys(data), ...Object.values(data)];
    const first = this.firstContents.get(data);
    if (first === undefined) this.firstContents.set(data, contents);
    else if (first.length !== contents.length || first.some((each, i) => !Object.is(each, contents[i]))) {
      return isArray ? contents : Object.setPrototypeOf({ ...data }, Object.getPrototypeOf(data));
    }
    return data;
  }
}
