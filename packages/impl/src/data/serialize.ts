import { IllegalArgumentError } from '@rich-collections/api';
import { isInterval } from '../collections/interval/interval.js';
import { isNativeArray, isNativeDate, isNativeMap, isNativeSet } from '../support/built-ins.js';
import { kindOf } from '../support/kinds.js';
import { isPlainObject } from '../support/plain.js';
import { show, showText } from '../support/show.js';
import { recipeOf } from '../values/recipe.js';
import { descriptorOf, type Descriptor } from './descriptor.js';
import { BUILT_IN_RULES, FORMAT, isKeyItem, keyItemsOf, MAX_DEPTH, TAG, VERSION, type Json } from './format.js';
import { codecs, prototypes, rules } from './registry.js';

function nativeDescriptorOf(value: object): Descriptor | undefined {
  if (isNativeSet(value)) return { type: 'native set', items: [...value] };
  return isNativeMap(value) ? { type: 'native map', items: [...value].flat() } : undefined;
}

class Writer {
  /** The containers around the value being written, each with the step that leads further in. */
  private readonly path: Map<object, string | number> = new Map();

  write(value: unknown, inKey: boolean): Json {
    switch (typeof value) {
      case 'string':
      case 'boolean':
        return value;
      case 'undefined':
        return { [TAG]: 'undefined' };
      case 'bigint':
        return { [TAG]: 'bigint', value: `${value}` };
      case 'number':
        if (Object.is(value, -0)) return { [TAG]: 'number', value: '-0' };
        return Number.isFinite(value) ? value : { [TAG]: 'number', value: `${value}` };
      case 'object':
        return value === null ? null : this.writeObject(value, inKey);
      default:
        throw this.refusal(show(value), 'functions and symbols cannot be stored');
    }
  }

  private writeObject(value: object, inKey: boolean): Json {
    // An invalid Date gives null.
    if (isNativeDate(value)) return { [TAG]: 'date', value: Date.prototype.toJSON.call(value) };
    if (this.path.has(value)) throw this.refusal('a cycle', 'this value contains itself');
    if (this.path.size >= MAX_DEPTH) throw this.refusal('a value', `it nests deeper than ${MAX_DEPTH} levels`);
    this.path.set(value, '');
    const node = this.writeContainer(value, inKey);
    this.path.delete(value);
    return node;
  }

  private writeContainer(value: object, inKey: boolean): Json {
    const name = prototypes.nameOf(Object.getPrototypeOf(value));
    if (name !== undefined) return { [TAG]: 'class', name, data: this.write(codecs.get(name)?.toData(value), inKey) };
    const descriptor =
      descriptorOf(inKey && isInterval(value) ? value.toImmutableList() : value) ?? nativeDescriptorOf(value);
    if (descriptor !== undefined) return this.writeDescriptor(value, descriptor, inKey);
    if (isNativeArray(value)) return this.writeItems(value, 'array', value, inKey);
    if (isPlainObject(value)) return this.writePlainObject(value, inKey);
    const remedy =
      kindOf(value) === 'lazy' ? 'call toList() on a lazy iterable first' : 'register its class with registerClass';
    throw this.refusal(show(value), remedy);
  }

  private writeDescriptor(owner: object, { type, rule, items }: Descriptor, inKey: boolean): Json {
    const ruleField: Json = rule === undefined ? {} : { rule: this.writeRule(rule, rule) };
    return { [TAG]: type, ...ruleField, items: this.writeItems(owner, type, items, inKey) };
  }

  private writeItems(owner: object, type: string, items: readonly unknown[], inKey: boolean): Json[] {
    const keyItems = keyItemsOf(type);
    const nodes: Json[] = [];
    for (let i = 0; i < items.length; i++) {
      this.path.set(owner, i);
      nodes.push(this.write(items[i], inKey || isKeyItem(keyItems, i)));
    }
    return nodes;
  }

  private writePlainObject(value: Record<string, unknown>, inKey: boolean): Json {
    const symbol = Object.getOwnPropertySymbols(value).find((each) =>
      Object.prototype.propertyIsEnumerable.call(value, each),
    );
    if (symbol !== undefined) throw this.refusal(`the property ${show(symbol)}`, 'symbols cannot be stored');
    const fields: [string, Json][] = [];
    for (const name of Object.keys(value)) {
      this.path.set(value, name);
      fields.push([name, this.write(value[name], inKey)]);
    }
    if (Object.getPrototypeOf(value) === null) return { [TAG]: 'bare object', items: fields.flat() };
    return Object.hasOwn(value, TAG) ? { [TAG]: 'object', items: fields.flat() } : Object.fromEntries(fields);
  }

  private writeRule(rule: unknown, whole: unknown): Json {
    const name = rules.nameOf(rule);
    if (name !== undefined) return name;
    const recipe = recipeOf(rule);
    if (recipe !== undefined && BUILT_IN_RULES.has(recipe.name)) {
      return [recipe.name, ...recipe.args.map((each) => this.writeRule(each, whole))];
    }
    throw typeof whole === 'function'
      ? this.refusal(`a comparator, ${recipe?.name ?? show(rule)}`, 'give it a name with registerComparator')
      : this.refusal(
          `a hashing strategy, ${recipe?.name ?? show(rule)}`,
          'give it a name with registerHashingStrategy',
        );
  }

  private refusal(what: string, remedy: string): IllegalArgumentError {
    const steps = [...this.path.values()].filter((step) => step !== '');
    const place =
      steps.length === 0
        ? ''
        : ` at ${steps
            .slice(0, 12)
            .map((step) => showText(`${step}`, 40))
            .join('/')}${steps.length > 12 ? '/…' : ''}`;
    return new IllegalArgumentError(`Cannot serialise ${what}${place}: ${remedy}`);
  }
}

/**
 * `value` as JSON text that `deserialize` reads back whole: with the kind, form, order, counts, primitive type and rule
 * of every collection, at any depth of plain objects and arrays. O(n).
 *
 * @throws IllegalArgumentError for a cycle, nesting past 1,000 levels, a function, a symbol, a lazy iterable, or a class,
 * comparator or hashing strategy that is not registered.
 * @example deserialize(serialize({ tags: Sets.immutable.with('a', 'b'), since: new Date(0) }));
 */
export function serialize(value: unknown): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, value: new Writer().write(value, false) });
}
