import { combineHashes, hash } from '@rich-collections/api';
import { anatomyOf, partsOf, type Part } from './anatomy.js';
import { isObject } from './contents.js';
import { resultOf, type Call } from './recursion.js';

/** How many steps into a cycle a hash code looks. Whatever leads to no cycle is hashed whole, at any depth. */
const CYCLE_DEPTH = 16;

interface Digest {
  /** The code of the object's type, and of all its parts that lead to no cycle. */
  code: number;
  /** Whether the object leads to a cycle. It is true while its parts are visited, so that a part which leads back knows. */
  isCyclic: boolean;
  readonly cyclicParts: Part<Digest>[];
  /** The results of `codeAt`, by depth. */
  codes?: number[];
}

/** A sum does not depend on the order of fields or members, or on how equal members are divided into runs. */
function addPart(sum: number, code: number, place: PropertyKey, count: number): number {
  return (sum + Math.imul(combineHashes(hash(place), code), count)) | 0;
}

/** The code of an object whose cycles are unrolled to `depth`, which is the same wherever they were first entered. */
function codeAt(digest: Digest, depth: number): number {
  if (depth === 0 || !digest.isCyclic) return digest.code;
  return ((digest.codes ??= [])[depth] ??= digest.cyclicParts.reduce(
    (sum, [part, place, count]) => addPart(sum, codeAt(part, depth - 1), place, count),
    digest.code,
  ));
}

/**
 * Makes a hash function under which values with the same contents have the same code. It reads each object once, however
 * often that is shared, so it must not outlive a change to one.
 */
export function newDeepHash(): (value: unknown) => number {
  const digests = new Map<object, Digest>();

  function* digestOf(value: object): Call<Digest> {
    const anatomy = anatomyOf(value);
    if (anatomy.usesEquals === 'alone') return { code: hash(value), isCyclic: false, cyclicParts: [] };
    const code = combineHashes(hash(anatomy.type), hash(anatomy.state));
    const digest: Digest = { code, isCyclic: true, cyclicParts: [] };
    digests.set(value, digest);
    for (const [part, place, count] of partsOf(anatomy)) {
      const inner = isObject(part) ? (digests.get(part) ?? (yield digestOf(part))) : undefined;
      if (inner?.isCyclic) digest.cyclicParts.push([inner, place, count]);
      else digest.code = addPart(digest.code, inner?.code ?? hash(part), place, count);
    }
    digest.isCyclic = digest.cyclicParts.length > 0;
    return digest;
  }

  return (value) =>
    isObject(value) ? codeAt(digests.get(value) ?? resultOf(digestOf(value)), CYCLE_DEPTH) : hash(value);
}
