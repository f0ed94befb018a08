import { IllegalArgumentError } from '@rich-collections/api';
import { isInterval } from '../../collections/interval/interval.js';
import { isNativeArray, isNativeDate, isNativeMap, isNativeSet } from '../../support/built-ins.js';
import { kindOf } from '../../support/kinds.js';
import { MAX_TABLE_SIZE } from '../../support/limits.js';
import { isPlainObject } from '../../support/plain.js';
import { show, showText, showThrown } from '../../support/show.js';
import { TextBuilder, textTooLong } from '../../support/text-builder.js';
import { recipeOf } from '../../values/recipe.js';
import { descriptorOf, fromDescriptor, type Descriptor } from '../descriptor.js';
import { hasTwoEmptyStacks, mayGoByIdentity } from './empties.js';
import { BUILT_IN_RULES, FORMAT, keyLayoutOf, MAX_DEPTH, TAG, VERSION } from './format.js';
import { isRegisteredInstance, KeyWork, partsOfRule, stepsAllowedFor, TOO_MUCH_WORK } from './key-work.js';
import { NO_KEYS, type KeyLayout, type KeyTable } from '../keys.js';
import { codecs, prototypes, rules } from './registry.js';

/** The reader has another hash seed, and so other chance collisions. This share of its limit leaves room for them. */
const SHARE_OF_READERS_LIMIT = 0.9;

const MOST_STEPS_SHOWN = 12;

/** Any character that JSON might have to escape. */
const NOT_LITERAL = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

/** The JSON text of a string. */
function quoted(text: string): string {
  if (text.length < 2 ** 26 && !NOT_LITERAL.test(text)) return `"${text}"`;
  try {
    return JSON.stringify(text);
  } catch (error) {
    // Escapes can make it too long for a string.
    throw text.length > 2 ** 26 ? textTooLong() : error;
  }
}

function nativeDescriptorOf(value: object): Descriptor | undefined {
  if (isNativeSet(value)) return { type: 'native set', items: [...value] };
  return isNativeMap(value) ? { type: 'native map', items: [...value].flat() } : undefined;
}

function enumerableSymbolOf(value: object): symbol | undefined {
  return Object.getOwnPropertySymbols(value).find((each) => Object.prototype.propertyIsEnumerable.call(value, each));
}

/** The name of a property that someone has given to an array, Date, Set or Map, if there is one. */
function addedPropertyOf(value: object): PropertyKey | undefined {
  if (!Array.isArray(value)) return Object.keys(value)[0] ?? enumerableSymbolOf(value);
  // Listing the indexes of an array is slow, and needless if it has no holes and no more values than elements.
  const isBare = Object.values(value).length === value.length && !value.includes(undefined);
  // Indexes come before any other name.
  const last = isBare ? undefined : Object.keys(value).at(-1);
  return last === undefined || last === `${Number(last) >>> 0}` ? enumerableSymbolOf(value) : last;
}

/**
 * Whether only building `table` again can show that it is readable. A key that has been changed in place may have come
 * to equal another, which it can only if the two share a hash code; but those of registered code are not examined.
 */
function needsTrial({ keys, lookup, rule }: KeyTable, hasCollisions: boolean): boolean {
  if (lookup === 'native') return false;
  if (hasCollisions || keys.length > MAX_TABLE_SIZE) return true;
  const isUnexamined = lookup === 'sorted' || (rule !== undefined && partsOfRule(rule) === undefined);
  return keys.some(isUnexamined ? (key) => typeof key === 'object' : isRegisteredInstance);
}

/** Writes JSON text directly, so that a value whose shared parts multiply is refused before it fills the memory. */
class Writer {
  private readonly text: TextBuilder = new TextBuilder();
  private readonly work: KeyWork = new KeyWork(Infinity);
  /** The containers around the value being written. */
  private readonly containers: Set<object> = new Set();
  /** For each of those, the name or index that leads further in, if it is known. */
  private readonly path: (string | number | undefined)[] = [];

  document(value: unknown): string {
    this.text.append(`{"format":"${FORMAT}","version":${VERSION},`);
    this.write('"value":', value, false);
    this.text.append('}');
    const text = this.text.toString();
    if (this.work.steps <= stepsAllowedFor(text.length) * SHARE_OF_READERS_LIMIT) return text;
    throw this.refusal(show(value), `it ${TOO_MUCH_WORK}`);
  }

  /** `prefix` is the punctuation or field name before the value. */
  private write(prefix: string, value: unknown, inKey: boolean): void {
    if (typeof value !== 'object' || value === null) return this.text.append(prefix, this.primitiveText(value));
    if (isNativeDate(value)) {
      this.checkNothingAdded(value);
      // An invalid Date gives null.
      return this.text.append(prefix, `{"${TAG}":"date","value":${JSON.stringify(Date.prototype.toJSON.call(value))}}`);
    }
    if (this.containers.has(value)) throw this.refusal('a cycle', 'this value contains itself');
    if (this.path.length >= MAX_DEPTH) throw this.refusal('a value', `it nests deeper than ${MAX_DEPTH} levels`);
    this.text.append(prefix);
    this.containers.add(value);
    this.path.push(undefined);
    this.writeContainer(value, inKey);
    this.path.pop();
    this.containers.delete(value);
  }

  private primitiveText(value: unknown): string {
    switch (typeof value) {
      case 'string':
        return quoted(value);
      case 'number':
        if (Object.is(value, -0)) return `{"${TAG}":"number","value":"-0"}`;
        return Number.isFinite(value) ? `${value}` : `{"${TAG}":"number","value":"${value}"}`;
      case 'bigint':
        return `{"${TAG}":"bigint","value":"${value}"}`;
      case 'undefined':
        return `{"${TAG}":"undefined"}`;
      case 'function':
      case 'symbol':
        throw this.refusal(show(value), 'functions and symbols cannot be stored');
      default:
        return `${value}`;
    }
  }

  private writeContainer(value: object, inKey: boolean): void {
    const name = prototypes.nameOf(Object.getPrototypeOf(value));
    if (name !== undefined) {
      this.write(`{"${TAG}":"class","name":${quoted(name)},"data":`, codecs.get(name)?.toData(value), inKey);
      return this.text.append('}');
    }
    if (isNativeArray(value)) {
      this.checkNothingAdded(value);
      return this.writeItems(value, NO_KEYS, inKey);
    }
    const descriptor = descriptorOf(inKey && isInterval(value) ? value.toImmutableList() : value);
    if (descriptor !== undefined) return this.writeDescriptor(descriptor, inKey);
    if (isPlainObject(value)) return this.writePlainObject(value, inKey);
    const native = nativeDescriptorOf(value);
    if (native === undefined) {
      const isLazy = kindOf(value) === 'lazy';
      throw this.refusal(
        show(value),
        isLazy ? 'call toList() on a lazy iterable first' : 'register its class with registerClass',
      );
    }
    this.checkNothingAdded(value);
    this.writeDescriptor(native, inKey);
  }

  private writeDescriptor(descriptor: Descriptor, inKey: boolean): void {
    const { type, rule, items } = descriptor;
    const keys = keyLayoutOf(type);
    this.text.append(`{"${TAG}":"${type}"`);
    if (rule !== undefined) this.writeRule(',"rule":', rule, typeof rule === 'function', 0);
    this.text.append(',"items":');
    this.writeItems(items, keys, inKey);
    this.text.append('}');
    const tables = keys.tablesOf(items, rule);
    if (tables.some((table) => mayGoByIdentity(table) && hasTwoEmptyStacks(table))) {
      throw this.refusal(`this ${type}`, 'two of its keys are empty immutable stacks, which would be read as one');
    }
    const doubtful = tables.filter((table) => needsTrial(table, this.work.count(table)));
    if (doubtful.length > 0) this.checkReadable(descriptor);
  }

  private writeItems(items: readonly unknown[], keys: KeyLayout, inKey: boolean): void {
    const level = this.path.length - 1;
    for (let i = 0; i < items.length; i++) {
      this.path[level] = i;
      this.write(i === 0 ? '[' : ',', items[i], inKey || keys.isKey(i));
    }
    this.path[level] = undefined;
    this.text.append(items.length === 0 ? '[]' : ']');
  }

  private writePlainObject(value: Record<string, unknown>, inKey: boolean): void {
    const symbol = enumerableSymbolOf(value);
    if (symbol !== undefined) throw this.refusal(`the property ${show(symbol)}`, 'symbols cannot be stored');
    const isBare = Object.getPrototypeOf(value) === null;
    // A tagged node lists its names and values as items.
    const isTagged = isBare || Object.hasOwn(value, TAG);
    this.text.append(isTagged ? `{"${TAG}":"${isBare ? 'bare object' : 'object'}","items":[` : '{');
    Object.keys(value).forEach((name, index) => {
      this.path[this.path.length - 1] = name;
      this.text.append(index === 0 ? '' : ',', quoted(name));
      this.write(isTagged ? ',' : ':', value[name], inKey);
    });
    this.text.append(isTagged ? ']}' : '}');
  }

  private writeRule(prefix: string, rule: unknown, isComparator: boolean, depth: number): void {
    if (depth > MAX_DEPTH) throw this.refusal('a rule', `it nests deeper than ${MAX_DEPTH} levels`);
    const name = rules.nameOf(rule);
    if (name !== undefined) return this.text.append(prefix, quoted(name));
    const recipe = recipeOf(rule);
    if (recipe === undefined || !BUILT_IN_RULES.has(recipe.name)) {
      const [what, register] = isComparator
        ? ['comparator', 'registerComparator']
        : ['hashing strategy', 'registerHashingStrategy'];
      throw this.refusal(`a ${what}, ${recipe?.name ?? show(rule)}`, `give it a name with ${register}`);
    }
    this.text.append(prefix, `["${recipe.name}"`);
    for (const part of recipe.args) this.writeRule(',', part, isComparator, depth + 1);
    this.text.append(']');
  }

  private checkNothingAdded(builtIn: object): void {
    const name = addedPropertyOf(builtIn);
    if (name === undefined) return;
    throw this.refusal(
      `the property ${show(name)} of ${show(builtIn)}`,
      'keep it in an object, or pass a copy without it',
    );
  }

  private checkReadable(descriptor: Descriptor): void {
    try {
      fromDescriptor(descriptor);
    } catch (cause) {
      const problem = `it could not be read back; has a key been changed in place? ${showThrown(cause)}`;
      throw this.refusal(`this ${descriptor.type}`, problem, { cause });
    }
  }

  private refusal(what: string, remedy: string, options?: { cause: unknown }): IllegalArgumentError {
    const steps = this.path.filter((step) => step !== undefined).map((step) => showText(`${step}`, 40));
    if (steps.length > MOST_STEPS_SHOWN) steps.splice(MOST_STEPS_SHOWN, Infinity, '…');
    const place = steps.length === 0 ? '' : ` at ${steps.join('/')}`;
    return new IllegalArgumentError(`Cannot serialise ${what}${place}: ${remedy}`, options);
  }
}

/**
 * `value` as JSON text that `deserialize` reads back whole: with the kind, form, order, counts, primitive type and rule
 * of every collection, at any depth of plain objects and arrays. O(n).
 *
 * @throws IllegalArgumentError for whatever would be lost or could not be read back, such as a cycle, nesting past 1,000
 * levels, a function, a symbol, a lazy iterable, or a class, comparator or hashing strategy that is not registered.
 * @example deserialize(serialize({ tags: Sets.immutable.with('a', 'b'), since: new Date(0) }));
 */
export function serialize(value: unknown): string {
  return new Writer().document(value);
}
