import { descriptorOf } from '../../data/descriptor.js';
import { isPlainObject } from '../../support/plain.js';
import { recipeOf } from '../../values/recipe.js';
import { dismantleFunction } from '../callbacks/describe-function.js';
import { bytesOf } from './binary.js';
import { ERROR_CLASSES, ERROR_FIELDS } from './error-classes.js';
import type { Pieces, Shape } from './format.js';
import { membersOf, shapeOfStandIn } from './instances.js';

const ARRAY: Shape = { type: 'array' };

function fieldsOf(value: object, shape: Shape & { keys: readonly string[] }): Pieces {
  return { shape, parts: shape.keys.map((key) => Reflect.get(value, key)) };
}

/** What `value` inherits from, short of `Object.prototype`. */
function prototypesOf(value: object): object[] {
  const chain: object[] = [];
  for (let link = value; !isPlainObject(link);) chain.push((link = Object.getPrototypeOf(link)));
  return chain;
}

/** The match of a regular expression is an array with fields of its own. Looking for others would cost too much. */
function dismantleArray(array: readonly unknown[]): Pieces {
  return 'index' in array
    ? fieldsOf(array, { type: 'array', keys: Object.keys(array) })
    : { shape: ARRAY, parts: array };
}

function dismantleError(error: object, chain: readonly object[]): Pieces {
  const name = chain.map((link) => link.constructor.name).find((each) => ERROR_CLASSES.has(each));
  const keys = [...new Set([...ERROR_FIELDS, ...Object.getOwnPropertyNames(error)])];
  return fieldsOf(error, { type: 'error', name, keys });
}

/** `tag` has told the class, hence the casts. */
function dismantleBuiltIn(value: object, tag: string): Pieces | undefined {
  switch (tag) {
    case 'Array':
      return dismantleArray(value as unknown[]);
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
 * Takes one object or function apart, or gives undefined if it cannot travel. An error of a user's class is an
 * instance like any other, unless it `isResult`: then it is better kept as its nearest known class than refused.
 */
export function dismantle(value: object, isResult: boolean): Pieces | undefined {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Array.prototype && Array.isArray(value)) return dismantleArray(value);
  const recipe = recipeOf(value);
  if (recipe !== undefined) return { shape: { type: 'block', name: recipe.name }, parts: recipe.args };
  if (typeof value === 'function') return dismantleFunction(value);
  if (prototype === Object.prototype || prototype === null || isPlainObject(value)) {
    const name = prototype === null ? 'bare' : undefined;
    return { shape: { type: 'object', name, keys: Object.keys(value) }, parts: Object.values(value) };
  }
  const standIn = shapeOfStandIn(prototype);
  if (standIn !== undefined) return fieldsOf(value, { ...standIn, keys: Object.getOwnPropertyNames(value) });

  const descriptor = descriptorOf(value);
  if (descriptor !== undefined) {
    return { shape: { type: 'collection', name: descriptor.type }, parts: [descriptor.rule, ...descriptor.items] };
  }
  const name = prototype.constructor?.name ?? 'Object';
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const isError = tag === 'Error' || value instanceof Error;
  if (isError && (isResult || ERROR_CLASSES.has(name))) return dismantleError(value, prototypesOf(value));
  if (isError || tag === 'Object') {
    const members = membersOf(prototype, () => prototypesOf(value));
    return fieldsOf(value, { type: 'instance', name, members, keys: Object.getOwnPropertyNames(value) });
  }
  // A subclass of a built-in would lose its methods unnoticed.
  if (name === tag) return dismantleBuiltIn(value, tag) ?? bytesOf(value, name);
  return name === 'Buffer' ? bytesOf(value, name) : undefined;
}
