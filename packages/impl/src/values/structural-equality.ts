import { combineHashes, equals, hash, hasValueEquality, IllegalArgumentError } from '@rich-collections/api';
import { addUnordered } from '../support/hashing.js';
import { isPlainObject } from '../support/plain.js';
import { show } from '../support/show.js';

const MAX_DEPTH = 1000;

/** A cycle shows as endless depth, so no record of the objects seen is needed. */
function deeper(depth: number, value: unknown): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new IllegalArgumentError(
    `Cannot compare ${show(value)} structurally: it has a cycle, or nests deeper than ${MAX_DEPTH} levels`,
  );
}

function isStructure(value: unknown): value is Record<string, unknown> {
  return isPlainObject(value) && !hasValueEquality(value);
}

export function structurallyEqual(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    const inner = deeper(depth, a);
    return a.length === b.length && a.findIndex((each, i) => !structurallyEqual(each, b[i], inner)) < 0;
  }
  if (!isStructure(a) || !isStructure(b)) return equals(a, b);
  const inner = deeper(depth, a);
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && structurallyEqual(a[name], b[name], inner))
  );
}

export function structuralHash(value: unknown, depth: number): number {
  let code = 0;
  if (Array.isArray(value)) {
    const inner = deeper(depth, value);
    for (const each of value) code = combineHashes(code, structuralHash(each, inner));
    return code;
  }
  if (!isStructure(value)) return hash(value);
  const inner = deeper(depth, value);
  for (const name of Object.keys(value)) {
    code = addUnordered(code, combineHashes(hash(name), structuralHash(value[name], inner)));
  }
  return code;
}
