// A codec may refill and return one array or plain object for every instance. So a result is copied as soon as it is given,
// since writing one of its items may refill it. And a result that is given again is not always a shared value.
import { isNativeArray } from '../../support/built-ins.js';
import { isPlainObject } from '../../support/plain.js';
import { isObject } from '../walk.js';
import { ObjectMap } from './object-map.js';
import type { ClassCodec } from './registry.js';

/** What to write for an instance. */
export interface CodecResult {
  readonly data: unknown;
  /** The object of which `data` is a copy, if it is to come back as one with the other appearances of that. */
  readonly original?: object;
}

interface FirstAppearance {
  readonly copy: object;
  /** Undefined until that has to be known. */
  isRefilled?: boolean;
}

function copyOf(data: object): object {
  return Array.isArray(data) ? data.slice() : Object.setPrototypeOf({ ...data }, Object.getPrototypeOf(data));
}

function haveSameContents(one: object, other: object): boolean {
  const [ours, theirs] = [one, other].map((each) => (Array.isArray(each) ? each : Object.entries(each).flat()));
  return ours.length === theirs.length && ours.findIndex((each, i) => !Object.is(each, theirs[i])) < 0;
}

/** Whether `codec` gives `result` even for a new instance that is made from a copy, and so cannot be holding it. */
function isRefilledBy(codec: ClassCodec<unknown, unknown>, result: object): boolean {
  try {
    return codec.toData(codec.fromData(copyOf(result))) === result;
  } catch {
    // A program that only writes need not have a working `fromData`.
    return false;
  }
}

/** The results of the codecs for one text. */
export class CodecResults {
  private readonly firstAppearances: ObjectMap<FirstAppearance> = new ObjectMap();

  of(instance: object, codec: ClassCodec<unknown, unknown>): CodecResult {
    const result = codec.toData(instance);
    const canBeRefilled =
      isObject(result) && (isNativeArray(result) || isPlainObject(result)) && !Object.isFrozen(result);
    if (!canBeRefilled) return { data: result };
    const copy = copyOf(result);
    const first = this.firstAppearances.get(result);
    if (first === undefined) this.firstAppearances.set(result, { copy });
    else if (!haveSameContents(first.copy, copy)) first.isRefilled = true;
    else first.isRefilled ??= !Object.values(instance).includes(result) && isRefilledBy(codec, result);
    return first?.isRefilled ? { data: copy } : { data: copy, original: result };
  }
}
