// Reduces a result to a hash of its contents, whichever library holds them. Sets, bags, maps, multimaps and plain
// objects count as entries: a set's have no value, a bag's have the count and a multimap's have the group.
import type { Bag, MapIterable, Multimap, Partition } from '@rich-collections/api';
import * as Im from 'immutable';
import { BTree } from '../harness/btree.js';

type Visit = (value: unknown, key: unknown) => void;

function mix(a: number, b: number): number {
  const bits = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + Math.imul(b ^ (b >>> 13), 0x297a2d39) + 1;
  return bits ^ (bits >>> 16);
}

function digestText(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** Visits the entries of a keyed result, and says whether it is one. Each cast follows the test that justifies it. */
function visitEntries(result: object, visit: Visit): boolean {
  const kind = 'kind' in result ? result.kind : undefined;
  if (kind === 'set' || result instanceof Set || Im.isSet(result)) {
    for (const key of result as Iterable<unknown>) visit(undefined, key);
  } else if (kind === 'bag') {
    (result as Bag<unknown>).forEachWithOccurrences((key, count) => visit(count, key));
  } else if (kind === 'map') {
    (result as MapIterable<unknown, unknown>).forEachKeyValue((key, value) => visit(value, key));
  } else if (kind === 'multimap') {
    (result as Multimap<unknown, unknown>).forEachKeyMultiValues((key, group) => visit(group, key));
  } else if (result instanceof Map || Im.isKeyed(result) || Im.isRecord(result)) {
    for (const [key, value] of result as Iterable<[unknown, unknown]>) visit(value, key);
  } else if (result instanceof BTree) {
    result.forEach(visit);
  } else if (Symbol.iterator in result) {
    return false;
  } else {
    for (const [key, value] of Object.entries(result)) visit(value, key);
  }
  return true;
}

export function digest(result: unknown, unordered: boolean): number {
  if (typeof result === 'number' && Number.isInteger(result)) return mix(result | 0, (result / 2 ** 32) | 0);
  if (typeof result !== 'object' || result === null) return digestText(String(result));
  // A sketch of a keyed collection stands for the native one within it.
  if ('sketched' in result) return digest(result.sketched, unordered);
  // A trip is known by its id.
  if ('id' in result) return mix(1, digest(result.id, unordered));
  if ('getSelected' in result) {
    const { selected, rejected } = result as Partition<unknown>;
    return digest([selected, rejected], unordered);
  }
  let hash = 0;
  const isKeyed = visitEntries(result, (value, key) => {
    // A plain object turns number keys into strings.
    hash = (hash + mix(digest(typeof key === 'number' ? `${key}` : key, unordered), digest(value, unordered))) | 0;
  });
  if (isKeyed) return hash;
  for (const element of result as Iterable<unknown>) {
    hash = unordered ? (hash + mix(2, digest(element, true))) | 0 : mix(hash, digest(element, false));
  }
  return hash;
}
