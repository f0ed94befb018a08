/**
 * The marks of the library's values that have no `kind` of their own to go by. A class has its brand as a getter that
 * gives `true`. Unlike the name of a class, that survives minifying; unlike `instanceof`, it holds for a second loaded
 * copy of the library. A symbol would be a computed key, which keeps bundlers from dropping an unused class.
 *
 * Other releases and testutils read these names, so they never change. A user's own set or map has `custom-list` too,
 * which tells every release that it computes its contents and cannot be rebuilt.
 */
export type Brand =
  `rich-collections.${'record' | 'partition' | 'sort-key' | 'interval' | 'custom-list' | 'deque' | 'priority-queue' | 'set-view' | 'map-view'}`;

/** What a class implements in order to have the brand `B`. */
export type Branded<B extends Brand> = Readonly<Record<B, true>>;

/** Only an inherited brand counts, so parsed data with a field of that name cannot pass for a branded value. */
export function hasBrand(value: unknown, brand: Brand): boolean {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value)?.[brand] === true;
}

const CLASS_BRAND = 'rich-collections.class';

/**
 * Marks a class as the library's own, and gives it a name that survives minifying. That goes in `typeName`, where earlier
 * releases look for it. Redefining `name` would make V8 ten times slower at constructing the class.
 */
export function nameClass<C extends object>(Class: C, name: string): C {
  return Object.defineProperties(Class, { typeName: { value: name, writable: true }, [CLASS_BRAND]: { value: true } });
}

/** Whether a release of the library defines the very class of `collection`, rather than a class that a user has extended. */
export function isOfLibraryClass({ constructor: type }: object): boolean {
  return Object.hasOwn(type, CLASS_BRAND in type ? CLASS_BRAND : 'typeName');
}

/**
 * The member `name` of `collection`, where that tells its family, as `comparator` or `elementType` does. What a user's
 * subclass adds to one of the library's classes tells nothing, so it gives undefined.
 */
export function familyMember<C extends object, N extends keyof C>(collection: C, name: N): C[N] | undefined {
  for (let link = Object.getPrototypeOf(collection); link?.constructor; link = Object.getPrototypeOf(link)) {
    if (isOfLibraryClass(link)) return name in link ? collection[name] : undefined;
  }
  return collection[name];
}

/** The name to show for the class of `collection`. A user's subclass goes by its own name. */
export function typeNameOf(collection: object): string {
  const { name, typeName = name }: { name: string; typeName?: string } = collection.constructor;
  // Bundlers put an underscore before the name of a class that refers to itself.
  return isOfLibraryClass(collection) ? typeName : name.replace(/^_/, '');
}
