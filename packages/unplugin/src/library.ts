// Recognises the files of impl and api among the modules of a bundle. testutils is a caller like any other.
import { createHash } from 'node:crypto';
import { sep } from 'node:path';
import { manifestIn } from './packages.js';

export interface LibraryFile {
  /** The package's name and version. */
  readonly release: string;
  /** Its path under `dist/esm`, for an ES module of impl. */
  readonly module: string | undefined;
  readonly role: 'impl' | 'api';
}

/** `<package>/dist/esm/<module>`. The package from git has `dist/impl` and the like in place of `dist`. */
const LAYOUT = /^(.*)\/dist\/(?:(impl|api)\/)?(esm|cjs)\/(.*)$/;
const ROLES = ['impl', 'api'] as const;

/** Tells the library's files by the name in their package.json, so an alias or a linked copy is found too. */
export class LibraryFiles {
  private readonly manifests = new Map<string, ReturnType<typeof manifestIn>>();

  identify(file: string): LibraryFile | undefined {
    const [, folder, inRoot, format, module] = LAYOUT.exec(file.replaceAll(sep, '/')) ?? [];
    if (folder === undefined) return undefined;
    if (!this.manifests.has(folder)) this.manifests.set(folder, manifestIn(folder));
    const { name, version } = this.manifests.get(folder)!;
    const role = ROLES.find((each) => name === (inRoot === each ? 'rich-collections' : `@rich-collections/${each}`));
    return role && { release: `${name} ${version}`, module: format === 'esm' ? module : undefined, role };
  }
}

/** It leaves out the comment that names the source map, which a loader may have taken off. */
export function digestOf(code: string): string {
  const [text] = code.split('//# sourceMappingURL=');
  return createHash('sha256').update(text.trimEnd()).digest('base64');
}

export function importsLibrary(code: string): boolean {
  return /['"`]@?rich-collections['"`/]/.test(code);
}
