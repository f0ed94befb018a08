import { IllegalArgumentError } from '@rich-collections/api';
import { pairUp } from '../../core/factories/keyed-factory.js';
import { illegal } from '../../support/checks.js';
import { show, showThrown } from '../../support/show.js';
import { fromDescriptor, objectFrom, parseCollectionType } from '../descriptor.js';
import { NO_KEYS, type KeyLayout } from '../keys.js';
import { isObject } from '../walk.js';
import { readBuffer, readView } from './binary.js';
import { mayGoByIdentity, separateEmptyLists } from './empty-singletons.js';
import { errorFrom, STANDARD_PROPERTIES } from './errors.js';
import { FORMAT, keyLayoutOf, LATEST_VERSION, TAG, versionOfType, type Json, type Version } from './format.js';
import type { InstanceData } from './key-steps.js';
import { KeyWork } from './key-work.js';
import { countFieldNames, isLongString, LongStrings } from './long-strings.js';
import { checkVersion, deeper, isJsonObject, withFields, type JsonObject } from './nodes.js';
import { ObjectMap } from './object-map.js';
import { codecsByName } from './registry.js';
import { readRule } from './rules.js';
import { readRegExp, readScalar } from './scalars.js';
import { checkShareable, SharedValues } from './shared-values.js';
import { isTrusted, stepsAllowedFor, WorkBudget, type SerializationOptions } from './work-budget.js';

/** What a text holds. */
interface Document {
  readonly version: Version;
  readonly shared: readonly Json[];
  readonly value: Json;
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

function itemsOf(type: string, { items }: JsonObject): Json[] {
  if (!Array.isArray(items)) throw illegal(`an array of items for the type ${show(type)}`, items);
  return items;
}

/** A multimap copies the values of each key, so references to one long array would cost more than their text. */
function checkGroupsAreWrittenOut(items: readonly Json[]): void {
  const index = items.findIndex((each, i) => i % 2 === 1 && !Array.isArray(each));
  if (index >= 0) throw illegal("an array of a key's values", items[index]);
}

/** Turns the nodes of one parsed text into values. `inKey` tells that a node stands within a key, at any depth. */
class Reader {
  private readonly shared: SharedValues;
  /** Kept only for a text that has shared values. */
  private readonly instances: InstanceData | undefined;
  private readonly keyWork: KeyWork;
  /** The greatest depth so far within the shared value that is being read. */
  private deepest: number = 0;

  constructor(
    private readonly document: Document,
    private readonly budget: WorkBudget,
    private readonly names: LongStrings,
  ) {
    this.shared = new SharedValues(document.shared.length);
    this.instances = document.shared.length === 0 ? undefined : new ObjectMap();
    this.keyWork = new KeyWork(this.budget, this.instances);
  }

  readDocument(): unknown {
    for (const node of this.document.shared) {
      this.deepest = 0;
      this.shared.add(this.read(checkShareable(node), 0, false), this.deepest);
    }
    const value = this.read(this.document.value, 0, false);
    this.shared.checkAllUsed();
    return value;
  }

  private deeper(depth: number, levels: number = 1): number {
    const inner = deeper(depth, levels);
    if (inner > this.deepest) this.deepest = inner;
    return inner;
  }

  private read(node: Json, depth: number, inKey: boolean): unknown {
    if (Array.isArray(node)) return this.readItems(node, NO_KEYS, this.deeper(depth), inKey);
    // JSON.parse turns a number that is too large into Infinity.
    if (node === Infinity || node === -Infinity) throw illegal('a finite number', node);
    if (!isJsonObject(node)) return node;
    if (Object.hasOwn(node, TAG)) return this.readTagged(node[TAG], node, depth, inKey);
    return this.readFields(node, Object.keys(node), this.deeper(depth), inKey);
  }

  private readFields(node: JsonObject, names: readonly string[], depth: number, inKey: boolean): object {
    const fields: [string, unknown][] = [];
    for (const name of names) fields.push([name, this.read(node[name], depth, inKey)]);
    // Unlike assignment, this defines `__proto__` as an own property.
    return Object.fromEntries(fields);
  }

  private readTagged(type: Json, node: JsonObject, depth: number, inKey: boolean): unknown {
    if (typeof type !== 'string') throw illegal(`the name of a type in ${TAG}`, type);
    checkVersion(type, versionOfType(type), this.document.version);
    switch (type) {
      case 'undefined':
        return void withFields(node, TAG);
      case 'number':
      case 'bigint':
      case 'date':
      case 'url':
        return readScalar(type, node);
      case 'regexp':
        return readRegExp(node, this.budget);
      case 'array buffer':
        return readBuffer(node);
      case 'view':
        withFields(node, TAG, 'class', 'buffer', 'byteOffset', 'byteLength');
        return readView(node, this.read(node.buffer, this.deeper(depth), inKey));
      case 'ref':
        return this.readReference(withFields(node, TAG, 'id').id, depth);
      case 'class':
        return this.readInstance(withFields(node, TAG, 'name', 'data'), this.deeper(depth), inKey);
      case 'error':
        return this.readError(node, this.deeper(depth), inKey);
      default:
        return this.readContainer(type, node, depth, inKey);
    }
  }

  /** A shared value counts with all its levels at each place where it stands. */
  private readReference(id: Json, depth: number): unknown {
    const { value, height } = this.shared.get(id);
    this.deeper(depth, height);
    return value;
  }

  private readContainer(type: string, node: JsonObject, depth: number, inKey: boolean): unknown {
    // Where values are shared, the work for keys counts the elements of an interval.
    if (type === 'interval' && inKey && this.instances === undefined) {
      throw new IllegalArgumentError('An interval cannot stand within a key: it is written as a list there');
    }
    if (!Object.hasOwn(node, 'items')) throw illegal('a known type, or one with items', node);
    const hasRule = Object.hasOwn(node, 'rule') && parseCollectionType(type) !== undefined;
    const fields = hasRule ? withFields(node, TAG, 'rule', 'items') : withFields(node, TAG, 'items');
    const rule = hasRule ? readRule(fields.rule, this.document.version) : undefined;
    const nodes = itemsOf(type, fields);
    const hasGroups = type.endsWith('multimap');
    if (hasGroups && this.document.version > 1) checkGroupsAreWrittenOut(nodes);
    const keys = keyLayoutOf(type);
    const items = this.readItems(nodes, keys, this.deeper(depth), inKey);
    if (type === 'record' || type.endsWith('object')) this.countNames(items);
    const tables = keys.tablesOf(items, rule);
    for (const table of tables) this.keyWork.count(table);
    if (tables.some(mayGoByIdentity)) separateEmptyLists(items, keys.isKey, hasGroups);
    return build(type, rule, items);
  }

  private readInstance({ name, data: node }: JsonObject, depth: number, inKey: boolean): unknown {
    const codec = typeof name === 'string' ? codecsByName.get(name) : undefined;
    if (codec === undefined) {
      throw new IllegalArgumentError(`No class is registered as ${show(name)}: call registerClass first`);
    }
    const data = this.read(node, depth, inKey);
    const instance = codec.fromData(data);
    if (isObject(instance)) this.instances?.set(instance, { data });
    return instance;
  }

  private readError(node: JsonObject, depth: number, inKey: boolean): Error {
    const names = STANDARD_PROPERTIES.filter((name) => Object.hasOwn(node, name));
    withFields(node, TAG, 'class', ...names, 'items');
    const nonEnumerable = this.readFields(node, names, depth, inKey);
    const items = this.readItems(itemsOf('error', node), NO_KEYS, depth, inKey);
    this.countNames(items);
    return errorFrom(node.class, nonEnumerable, objectFrom(items));
  }

  /** Spends the steps for the names among `items`, which alternate with their values. */
  private countNames(items: readonly unknown[]): void {
    items.forEach((each, i) => i % 2 === 0 && isLongString(each) && this.budget.spend(this.names.add(each), 'strings'));
  }

  /** Replaces each of `nodes` by its value, in place: growing a new array could pass the engine's limit on its size. */
  private readItems(nodes: Json[], keys: KeyLayout, depth: number, inKey: boolean): unknown[] {
    const items: unknown[] = nodes;
    for (let i = 0; i < nodes.length; i++) items[i] = this.read(nodes[i], depth, inKey || keys.isKey(i));
    return items;
  }
}

function parse(text: string, budget: WorkBudget, names: LongStrings): Json {
  try {
    countFieldNames(text, names, budget);
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    if (budget.isExceeded) throw cause;
    const hint = text.slice(0, 8).includes('\0')
      ? 'It looks like UTF-16 that was read as UTF-8'
      : 'It is cut short, or is not JSON';
    throw new IllegalArgumentError(`${hint} (${showThrown(cause)})`, { cause });
  }
}

function unwrap(document: Json): Document {
  if (!isJsonObject(document) || document.format !== FORMAT) {
    throw new IllegalArgumentError(`It is JSON, but serialize did not write it: there is no "format": "${FORMAT}"`);
  }
  const { version } = document;
  if (typeof version === 'number' && Number.isInteger(version) && version > LATEST_VERSION) {
    throw new IllegalArgumentError(
      `It is of version ${version}, and this release reads up to ${LATEST_VERSION}: upgrade rich-collections`,
    );
  }
  if (version !== 1 && version !== 2) throw illegal('version 2 or version 1', version);
  const hasShared = version > 1 && Object.hasOwn(document, 'shared');
  withFields(document, 'format', 'version', ...(hasShared ? ['shared'] : []), 'value');
  const shared = hasShared ? document.shared : [];
  if (!Array.isArray(shared)) throw illegal('an array of shared values', shared);
  return { version, shared, value: document.value };
}

/**
 * The value that `serialize` wrote as `text`. A byte-order mark, line endings and indentation make no difference. It
 * runs no code but what has been registered, and takes time and memory in proportion to the text. `T` is taken on trust.
 *
 * @throws IllegalArgumentError if the text is cut short, foreign, damaged, of a newer version or nested past 1,000
 * levels, names something that is not registered, or has keys or patterns that would take too long to read and is not
 * `trusted`. An error from registered code is its `cause`.
 */
export function deserialize<T = unknown>(text: string, options: SerializationOptions | undefined): T;
/** The same, within the limit on the work of reading. This form can be passed to `map`. */
export function deserialize<T = unknown>(text: string): T;
export function deserialize<T = unknown>(text: string, options?: SerializationOptions): T {
  if (typeof text !== 'string') throw illegal('a string', text);
  const budget = new WorkBudget(stepsAllowedFor(text.length, isTrusted(options)));
  const names = new LongStrings();
  try {
    // As with JSON.parse, only the caller knows what was stored.
    return new Reader(unwrap(parse(text, budget, names)), budget, names).readDocument() as T;
  } catch (cause) {
    throw new IllegalArgumentError(`Cannot deserialise the text. ${showThrown(cause)}`, { cause });
  }
}
