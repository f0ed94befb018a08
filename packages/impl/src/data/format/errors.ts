// An error is stored as its class, its enumerable properties, and the standard ones, which are not enumerable.
import { illegal } from '../../support/checks.js';
import { errorPrototypeNamed, isKnownErrorClass, knownClassesOf } from '../error-classes.js';
import type { Json } from './format.js';

/** The properties that are kept even where they are not enumerable. Each is then a field of the node. */
export const STANDARD_PROPERTIES: readonly string[] = ['name', 'message', 'stack', 'cause', 'errors'];

/** The name of the class of `value`, if it is an error of the language's or the library's own, from any realm. */
export function errorClassOf(value: object): string | undefined {
  if (Object.prototype.toString.call(value) !== '[object Error]') return undefined;
  // Node's errors with a code are of subclasses that give their parent as their constructor.
  const prototype: object | undefined = Object.getPrototypeOf(value)?.constructor?.prototype;
  return prototype && knownClassesOf(value, [prototype, Object.getPrototypeOf(prototype) ?? {}])[0];
}

/** The standard properties that `error` has but does not enumerate. Some engines keep the stack behind an inherited getter. */
export function nonEnumerablePropertiesOf(error: object): string[] {
  return STANDARD_PROPERTIES.filter((name) =>
    Object.hasOwn(error, name)
      ? !Object.prototype.propertyIsEnumerable.call(error, name)
      : name === 'stack' && Reflect.get(error, name) !== undefined,
  );
}

/** An error with just these properties. No constructor runs but that of Error. */
export function errorFrom(className: Json, nonEnumerable: object, enumerable: object): Error {
  if (typeof className !== 'string' || !isKnownErrorClass(className)) throw illegal('a class of error', className);
  const error: Error = Object.setPrototypeOf(new Error(), errorPrototypeNamed(className));
  delete error.stack;
  for (const fields of [nonEnumerable, enumerable]) {
    for (const [name, value] of Object.entries(fields)) {
      if (Object.hasOwn(error, name)) throw illegal('each property of an error once', name);
      Object.defineProperty(error, name, {
        value,
        enumerable: fields === enumerable,
        writable: true,
        configurable: true,
      });
    }
  }
  return error;
}
