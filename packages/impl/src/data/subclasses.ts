import { isOfLibraryClass } from '../support/brands.js';

/** A use of a private name that is not a call. Nothing but a class's source shows that it has private fields. */
const PRIVATE_FIELD = /\.#[\w$]+(?![\w$(])/;

interface Subclass {
  readonly hasPrivateFields: boolean;
  /** The fields that an instance of the library's class has. */
  readonly inheritedFields: ReadonlySet<PropertyKey>;
}

/** By prototype. It holds undefined for a class that extends none of the library's. */
const subclasses: WeakMap<object, Subclass | undefined> = /* @__PURE__ */ new WeakMap();

function examine(prototype: object): Subclass | undefined {
  let hasPrivateFields = false;
  for (let link: object | null = prototype; link !== null; link = Object.getPrototypeOf(link)) {
    const type = link.constructor;
    if (typeof type !== 'function') return undefined;
    // Every class that users can extend makes an empty collection when it is given no arguments.
    if (isOfLibraryClass(link))
      return { hasPrivateFields, inheritedFields: new Set(Reflect.ownKeys(Reflect.construct(type, []))) };
    hasPrivateFields ||= PRIVATE_FIELD.test(Function.prototype.toString.call(type));
  }
  return undefined;
}

/** Whether `collection` is of a user's subclass that has added fields, which a descriptor would lose. */
export function hasAddedFields(collection: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(collection);
  if (prototype === null || isOfLibraryClass(collection)) return false;
  if (!subclasses.has(prototype)) subclasses.set(prototype, examine(prototype));
  const subclass = subclasses.get(prototype);
  if (subclass === undefined) return false;
  return (
    subclass.hasPrivateFields || Reflect.ownKeys({ ...collection }).some((name) => !subclass.inheritedFields.has(name))
  );
}
