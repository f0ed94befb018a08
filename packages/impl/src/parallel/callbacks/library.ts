// A worker has its own copy of the library, so the library's factories and classes are sent by name. `equals`, `hash`
// and the other exports in lower case are left out, since they are likely names for a user's own variables.

/** The exports of the package's index. */
export type Library = Readonly<Record<string, unknown>>;

const namesByLibrary = new WeakMap<Library, ReadonlyMap<unknown, string>>();

/** The factory or class that `library` exports as `name`, if there is one. */
export function libraryExport(name: string, library: Library): unknown {
  return /^[A-Z]/.test(name) ? library[name] : undefined;
}

/** The name under which `libraryExport` finds `value`, if there is one. */
export function exportNameOf(value: object, library: Library): string | undefined {
  let names = namesByLibrary.get(library);
  if (names === undefined) {
    names = new Map(Object.keys(library).map((name) => [libraryExport(name, library), name]));
    namesByLibrary.set(library, names);
  }
  return names.get(value);
}
