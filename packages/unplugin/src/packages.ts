// Finds the installed and linked packages whose code may call the library.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

/** The packages from which code gets collections, or their types. */
const LIBRARY = ['rich-collections', '@rich-collections/impl', '@rich-collections/api'];
/** These depend on the library, but are no part of a program. */
const TOOLS = ['@rich-collections/testutils', '@rich-collections/unplugin'];

type Dependencies = Readonly<Record<string, string>>;

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly dependencies?: Dependencies;
  readonly devDependencies?: Dependencies;
  readonly peerDependencies?: Dependencies;
  readonly optionalDependencies?: Dependencies;
}

/** It is empty if `folder` has no package.json. */
export function manifestIn(folder: string): Manifest {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) : {};
}

/** The nearest of `folder` and those above it that has `path`. */
export function folderWith(path: string, folder: string): string | undefined {
  if (existsSync(join(folder, path))) return folder;
  return dirname(folder) === folder ? undefined : folderWith(path, dirname(folder));
}

/** Whether the real path `path` belongs to an installed package, rather than to the project or a linked package. */
export function isInstalled(path: string): boolean {
  return path.split(sep).includes('node_modules');
}

function findPackage(name: string, from: string): string | undefined {
  const path = join('node_modules', name);
  const holder = folderWith(path, from);
  return holder && realpathSync(join(holder, path));
}

/**
 * The folders of those packages that `project` depends on, at any depth, which are linked or lead to the library. One
 * that only depends on a dependent counts too, since it may be handed collections.
 */
export function packagesToScan(project: string): string[] {
  const dependents = new Map<string, string[]>([[project, []]]);
  const users = new Set<string>();
  const own = new Set([project]);
  for (const folder of dependents.keys()) {
    const { name, dependencies, peerDependencies, optionalDependencies, devDependencies } = manifestIn(folder);
    if (folder !== project && [...LIBRARY, ...TOOLS].includes(name ?? '')) {
      own.add(folder);
      continue;
    }
    const needed = { ...dependencies, ...peerDependencies, ...optionalDependencies };
    // Applications often list what they bundle among their development dependencies.
    for (const dependency of Object.keys(folder === project ? { ...needed, ...devDependencies } : needed)) {
      if (LIBRARY.includes(dependency)) users.add(folder);
      const found = findPackage(dependency, folder);
      if (found !== undefined) dependents.set(found, [...(dependents.get(found) ?? []), folder]);
    }
  }
  for (const user of users) for (const dependent of dependents.get(user)!) users.add(dependent);
  return [...dependents.keys()].filter((folder) => !own.has(folder) && (users.has(folder) || !isInstalled(folder)));
}
