// Recognises the language's own containers, from any realm. The `isNative…` tests refuse an instance of a subclass, whose
// class would be lost. These tests go by `constructor` and public methods, so that they hold behind a reactive Proxy
// and for the Dates of fake timers.
import { isPlainObject } from './plain.js';

/** Whether `value` has this tag, and its class extends nothing. */
export function isDirectInstance(value: object, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]` && isPlainObject(value.constructor?.prototype);
}

/** A class that imitates Set or Map gives its tag by a getter or a field. The real ones have it as a constant. */
function hasConstantTag(value: object): boolean {
  return Object.getOwnPropertyDescriptor(value.constructor.prototype, Symbol.toStringTag)?.writable === false;
}

export function isNativeArray(value: object): value is readonly unknown[] {
  // Array.prototype is itself an array, which the prototype of a subclass is not.
  return Array.isArray(value) && Array.isArray(value.constructor?.prototype);
}

export function isNativeDate(value: object): value is Date {
  return isDirectInstance(value, 'Date') && !(Symbol.toStringTag in value);
}

export function isNativeSet(value: object): value is ReadonlySet<unknown> {
  return isDirectInstance(value, 'Set') && hasConstantTag(value);
}

export function isNativeMap(value: object): value is ReadonlyMap<unknown, unknown> {
  return isDirectInstance(value, 'Map') && hasConstantTag(value);
}

/** Whether `value` can be changed as a Set or Map is. Unlike the tests above, this accepts an instance of a subclass. */
export function worksAs(type: SetConstructor | MapConstructor, value: unknown): boolean {
  const hasTag = Object.prototype.toString.call(value) === `[object ${type.prototype[Symbol.toStringTag]}]`;
  return value instanceof type || (hasTag && typeof Object(value).delete === 'function');
}
