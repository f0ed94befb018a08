import { descriptorOf } from '../../data/descriptor.js';
import { isWrappedKey } from '../../ordering/sort-key.js';
import { isPlainObject } from '../../support/plain.js';
import { recipeOf } from '../../values/recipe.js';
import { describeFunction, type FunctionDescriptor } from '../callbacks/describe-function.js';
import { decomposeBinary } from './binary.js';
import { ERROR_FIELDS, knownClassesOf } from '../../data/error-classes.js';
import type { Decomposed, Shape } from './format.js';
import { membersOf, shapeOfTrapPrototype } from './instances.js';

const ARRAY: Shape = { type: 'array' };

function fieldsOf(value: object, shape: Shape & { keys: readonly string[] }): Decomposed {
  return { shape, parts: shape.keys.map((key) => Reflect.get(value, key)) };
}

/** What `value` inherits from, short of `Object.prototype`. */
function prototypesOf(value: object): object[] {
  const chain: object[] = [];
  for (let link = value; !isPlainObject(link);) chain.push((link = Object.getPrototypeOf(link)));
  return chain;
}

/** Only a regular expression's match keeps its named fields. Checking every array for fields would cost too much. */
function decomposeArray(array: readonly unknown[]): Decomposed {
  return 'index' in array
    ? fieldsOf(array, { type: 'array', keys: Object.keys(array) })
    : { shape: ARRAY, parts: array };
}

export function decomposeFunction({ origin, parts }: FunctionDescriptor): Decomposed {
  return { shape: { type: 'code', name: origin }, parts };
}

function decomposeInstance(value: object, prototype: object): Decomposed {
  const name = prototype.constructor?.name ?? 'Object'; // For error messages only.
  const members = membersOf(prototype, () => prototypesOf(value));
  return fieldsOf(value, { type: 'instance', name, members, keys: Object.getOwnPropertyNames(value) });
}

function decomposeError(error: object, isResult: boolean): Decomposed {
  const prototypes = prototypesOf(error);
  const names = knownClassesOf(error, prototypes);
  if (!isResult && names[0] === undefined) return decomposeInstance(error, prototypes[0]);
  const keys = [...new Set([...ERROR_FIELDS, ...Object.getOwnPropertyNames(error)])];
  return fieldsOf(error, { type: 'error', name: names.find((name) => name !== undefined), keys });
}

/** `tag` is the class of `value`, which justifies the casts. */
function decomposeBuiltIn(value: object, tag: string): Decomposed | undefined {
  switch (tag) {
    case 'Array':
      return decomposeArray(value as unknown[]);
    case 'Date':
      return { shape: { type: 'date' }, parts: [(value as Date).getTime()] };
    case 'RegExp':
      return { shape: { type: 'regexp' }, parts: [(value as RegExp).source, (value as RegExp).flags] };
    case 'Set':
      return { shape: { type: 'set' }, parts: [...(value as Set<unknown>)] };
    case 'Map':
      return { shape: { type: 'map' }, parts: [...(value as Map<unknown, unknown>)].flat() };
    default:
      return undefined;
  }
}

/**
 * Decomposes one object or function, or gives undefined if it cannot be sent. An error of a user's class goes to a
 * worker like any other instance. If it `isResult`, it comes back as its nearest known class, rather than be refused.
 */
export function decompose(value: object, isResult: boolean): Decomposed | undefined {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Array.prototype && Array.isArray(value)) return decomposeArray(value);
  const recipe = recipeOf(value);
  if (recipe !== undefined) return { shape: { type: 'block', name: recipe.name }, parts: recipe.args };
  if (typeof value === 'function') return decomposeFunction(describeFunction(value));
  if (prototype === Object.prototype || prototype === null || isPlainObject(value)) {
    const name = prototype === null ? 'bare' : undefined;
    return { shape: { type: 'object', name, keys: Object.keys(value) }, parts: Object.values(value) };
  }
  const instanceShape = shapeOfTrapPrototype(prototype);
  if (instanceShape !== undefined)
    return fieldsOf(value, { ...instanceShape, keys: Object.getOwnPropertyNames(value) });

  if (isWrappedKey(value)) return { shape: { type: 'sortKey' }, parts: [value.value, value.direction, value.nulls] };
  const descriptor = descriptorOf(value);
  if (descriptor !== undefined) {
    return { shape: { type: 'collection', name: descriptor.type }, parts: [descriptor.rule, ...descriptor.items] };
  }
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  // A DOMException is an error with a tag of its own.
  if (tag === 'Error' || value instanceof Error) return decomposeError(value, isResult);
  if (tag === 'Object') return decomposeInstance(value, prototype);
  // Only a built-in class is named as its tag, in any realm and under any minifier. A subclass is refused, since it
  // would silently lose its methods.
  const name = prototype.constructor?.name;
  if (name === tag) return decomposeBuiltIn(value, tag) ?? decomposeBinary(value, name);
  return name === 'Buffer' ? decomposeBinary(value, name) : undefined;
}
