import { IllegalArgumentError } from '@rich-collections/api';
import { blockFromRecipe } from '../../blocks/catalogue.js';
import { pairUp } from '../../core/factories/keyed-factory.js';
import { illegal } from '../../support/checks.js';
import { show, showThrown } from '../../support/show.js';
import { fromDescriptor, objectFrom, parseCollectionType } from '../descriptor.js';
import { mayGoByIdentity, separateEmptyLists } from './empties.js';
import { BUILT_IN_RULES, FORMAT, keyLayoutOf, MAX_DEPTH, TAG, VERSION, type Json } from './format.js';
import { KeyWork, stepsAllowedFor } from './key-work.js';
import { NO_KEYS, type KeyLayout } from '../keys.js';
import { codecs, rules } from './registry.js';

type JsonObject = Record<string, Json>;

const SPECIAL_NUMBERS: ReadonlyMap<Json, number> = new Map([
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['-0', -0],
]);

function isObject(node: Json): node is JsonObject {
  return typeof node === 'object' && node !== null && !Array.isArray(node);
}

/** Gives `node` back if it has just these fields, in any order: one that was ignored would be lost. */
function withFields(node: JsonObject, ...fields: string[]): JsonObject {
  if (Object.keys(node).length !== fields.length || !fields.every((field) => Object.hasOwn(node, field))) {
    throw illegal(`exactly the fields ${fields.join(', ')}`, node);
  }
  return node;
}

function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new IllegalArgumentError(`It nests deeper than ${MAX_DEPTH} levels`);
  return depth + 1;
}

function readDate(text: Json): Date {
  const date = new Date(typeof text === 'string' ? text : NaN);
  // Only the form that was written: engines read other forms differently, or by the local time zone.
  if (date.toJSON() !== text) throw illegal('a date such as 1970-01-01T00:00:00.000Z', text);
  return date;
}

function readScalar(type: string, text: Json): unknown {
  if (type === 'date') return readDate(text);
  if (type === 'bigint' && typeof text === 'string' && /^-?\d+$/.test(text)) return BigInt(text);
  if (type === 'number' && SPECIAL_NUMBERS.has(text)) return SPECIAL_NUMBERS.get(text);
  throw illegal(`the text of a ${type}`, text);
}

function readRule(node: Json, depth: number): unknown {
  if (typeof node === 'string') {
    const rule = rules.named(node);
    if (rule !== undefined) return rule;
    throw new IllegalArgumentError(
      `Nothing is registered as ${show(node)}: call registerComparator or registerHashingStrategy first`,
    );
  }
  const name = Array.isArray(node) ? node[0] : undefined;
  if (!Array.isArray(node) || typeof name !== 'string' || !BUILT_IN_RULES.has(name)) throw illegal('a rule', node);
  return blockFromRecipe({ name, args: node.slice(1).map((each) => readRule(each, deeper(depth))) });
}

function withoutLoss<C extends { readonly size: number }>(collection: C, count: number): C {
  if (collection.size !== count) throw new IllegalArgumentError('A native Set or Map has the same key twice');
  return collection;
}

function build(type: string, rule: unknown, items: unknown[]): unknown {
  switch (type) {
    case 'object':
      return objectFrom(items);
    case 'bare object':
      return Object.setPrototypeOf(objectFrom(items), null);
    case 'native set':
      return withoutLoss(new Set(items), items.length);
    case 'native map':
      return withoutLoss(new Map(pairUp(items)), items.length / 2);
    default:
      return fromDescriptor({ type, rule, items });
  }
}

/** Turns the nodes of one parsed text into values. `inKey` tells that a node stands within a key, at any depth. */
class Reader {
  constructor(private readonly work: KeyWork) {}

  read(node: Json, depth: number, inKey: boolean): unknown {
    if (Array.isArray(node)) return this.readItems(node, NO_KEYS, deeper(depth), inKey);
    // JSON.parse turns a number that is too large into Infinity.
    if (node === Infinity || node === -Infinity) throw illegal('a finite number', node);
    if (!isObject(node)) return node;
    if (Object.hasOwn(node, TAG)) return this.readTagged(node[TAG], node, depth, inKey);
    const inner = deeper(depth);
    const fields: [string, unknown][] = [];
    for (const name of Object.keys(node)) fields.push([name, this.read(node[name], inner, inKey)]);
    // Unlike assignment, this defines `__proto__` as an own property.
    return Object.fromEntries(fields);
  }

  private readTagged(type: Json, node: JsonObject, depth: number, inKey: boolean): unknown {
    if (typeof type !== 'string') throw illegal(`the name of a type in ${TAG}`, type);
    if (type === 'undefined') return void withFields(node, TAG);
    if (type === 'number' || type === 'bigint' || type === 'date') {
      return readScalar(type, withFields(node, TAG, 'value').value);
    }
    if (type === 'class') return this.readInstance(withFields(node, TAG, 'name', 'data'), deeper(depth), inKey);
    if (type === 'interval' && inKey) {
      throw new IllegalArgumentError('An interval cannot stand within a key: it is written as a list there');
    }
    if (!Object.hasOwn(node, 'items')) throw illegal('a known type, or one with items', node);
    const hasRule = Object.hasOwn(node, 'rule') && parseCollectionType(type) !== undefined;
    const fields = hasRule ? withFields(node, TAG, 'rule', 'items') : withFields(node, TAG, 'items');
    const rule = hasRule ? readRule(fields.rule, 0) : undefined;
    if (!Array.isArray(fields.items)) throw illegal(`an array of items for the type ${show(type)}`, fields.items);
    const keys = keyLayoutOf(type);
    const items = this.readItems(fields.items, keys, deeper(depth), inKey);
    const tables = keys.tablesOf(items, rule);
    for (const table of tables) this.work.count(table);
    if (tables.some(mayGoByIdentity)) separateEmptyLists(items, keys.isKey, type.endsWith('multimap'));
    return build(type, rule, items);
  }

  private readInstance({ name, data }: JsonObject, depth: number, inKey: boolean): unknown {
    const codec = typeof name === 'string' ? codecs.get(name) : undefined;
    if (codec === undefined) {
      throw new IllegalArgumentError(`No class is registered as ${show(name)}: call registerClass first`);
    }
    return codec.fromData(this.read(data, depth, inKey));
  }

  /** Replaces each of `nodes` by its value. An array that grew instead could pass the engine's limit. */
  private readItems(nodes: Json[], keys: KeyLayout, depth: number, inKey: boolean): unknown[] {
    const items: unknown[] = nodes;
    for (let i = 0; i < nodes.length; i++) items[i] = this.read(nodes[i], depth, inKey || keys.isKey(i));
    return items;
  }
}

function parse(text: string): Json {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    const hint = text.slice(0, 8).includes('\0')
      ? 'It looks like UTF-16 that was read as UTF-8'
      : 'It is cut short, or is not JSON';
    throw new IllegalArgumentError(`${hint} (${showThrown(cause)})`, { cause });
  }
}

function unwrap(document: Json): Json {
  if (!isObject(document) || document.format !== FORMAT) {
    throw new IllegalArgumentError(`It is JSON, but serialize did not write it: there is no "format": "${FORMAT}"`);
  }
  const { version } = document;
  if (typeof version === 'number' && Number.isInteger(version) && version > VERSION) {
    throw new IllegalArgumentError(
      `It is of version ${version}, and this release reads up to ${VERSION}: upgrade rich-collections`,
    );
  }
  if (version !== VERSION) throw illegal(`version ${VERSION}`, version);
  return withFields(document, 'format', 'version', 'value').value;
}

/**
 * The value that `serialize` wrote as `text`. A byte-order mark, line endings and indentation make no difference. It
 * runs no code but what has been registered, and takes time and memory in proportion to the text. `T` is taken on trust.
 *
 * @throws IllegalArgumentError if the text is cut short, foreign, damaged, of a newer version or nested past 1,000
 * levels, names something that is not registered, or has keys that would take too long to hash and compare. An error
 * from registered code is its `cause`.
 */
export function deserialize<T = unknown>(text: string): T {
  if (typeof text !== 'string') throw illegal('a string', text);
  try {
    // As with JSON.parse, only the caller knows what was stored.
    return new Reader(new KeyWork(stepsAllowedFor(text.length))).read(unwrap(parse(text)), 0, false) as T;
  } catch (cause) {
    throw new IllegalArgumentError(`Cannot deserialise the text. ${showThrown(cause)}`, { cause });
  }
}
