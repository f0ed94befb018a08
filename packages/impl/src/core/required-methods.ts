import { UnsupportedOperationError } from '@rich-collections/api';
import { typeNameOf } from '../support/brands.js';

/** Throws unless a user's class has its own `methods`. Those of `base` would call themselves through its table. */
export function checkOverrides<Base extends object>(collection: Base, base: Base, methods: (keyof Base)[]): void {
  const missing = methods.filter((name) => typeof collection[name] !== 'function' || collection[name] === base[name]);
  if (missing.length === 0) return;
  const names = missing.map((name) => (typeof name === 'symbol' ? `[${name.description}]()` : `${String(name)}()`));
  throw new UnsupportedOperationError(`${typeNameOf(collection)} must define the method ${names.join(' and ')}`);
}
