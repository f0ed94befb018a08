/** Whether `value` was made by an object literal, `JSON.parse` or `Object.create(null)`, in any realm. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');
}

/** Gives `target` an own property. Assignment is far quicker than definition, but an inherited property may stop it. */
export function setOwn(target: object, name: string, value: unknown): void {
  try {
    // Any object takes a new property.
    if (name !== '__proto__') return void ((target as Record<string, unknown>)[name] = value);
  } catch {
    // The inherited property is read-only, as all are where Object.prototype is frozen.
  }
  Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
}
