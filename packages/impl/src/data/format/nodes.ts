// The JSON text of a node, and the checks of a parsed one.
import { IllegalArgumentError } from '@rich-collections/api';
import { illegal } from '../../support/checks.js';
import { show } from '../../support/show.js';
import { textTooLong } from '../../text/text-builder.js';
import { MAX_DEPTH, type Json, type Version } from './format.js';

export type JsonObject = Record<string, Json>;

/** Any character that JSON might have to escape. */
const NOT_LITERAL = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

/** The JSON text of a string. */
export function quoted(text: string): string {
  if (text.length < 2 ** 26 && !NOT_LITERAL.test(text)) return `"${text}"`;
  try {
    return JSON.stringify(text);
  } catch (error) {
    // Escapes can make it too long for a string.
    throw text.length > 2 ** 26 ? textTooLong() : error;
  }
}

export function isJsonObject(node: Json): node is JsonObject {
  return typeof node === 'object' && node !== null && !Array.isArray(node);
}

/** Gives `node` back if it has just these fields, in any order: one that was ignored would be lost. */
export function withFields(node: JsonObject, ...fields: string[]): JsonObject {
  if (Object.keys(node).length !== fields.length || !fields.every((field) => Object.hasOwn(node, field))) {
    throw illegal(`exactly the fields ${fields.join(', ')}`, node);
  }
  return node;
}

/** Whether `value` is a whole number that is not negative. */
export function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0;
}

/** The depth `levels` further in than `depth`, if a text may go that deep. */
export function deeper(depth: number, levels: number = 1): number {
  if (depth + levels > MAX_DEPTH) throw new IllegalArgumentError(`It nests deeper than ${MAX_DEPTH} levels`);
  return depth + levels;
}

/** Refuses a type or rule that is newer than its text claims to be, as the release of that version does. */
export function checkVersion(name: string, needed: Version, claimed: Version): void {
  if (needed <= claimed) return;
  throw new IllegalArgumentError(`It claims to be of version ${claimed}, but ${show(name)} needs version ${needed}`);
}
