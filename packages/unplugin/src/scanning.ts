// Collects the words of a program. It only has to find too many rather than too few, so it parses no language.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { extname, relative, sep } from 'node:path';
import { convertPathToPattern, globSync } from 'tinyglobby';
import type { Settings } from './options.js';
import { packagesToScan } from './packages.js';

const EXTENSIONS = 'js jsx mjs cjs ts tsx mts cts vue svelte astro mdx html htm marko gjs gts'.split(' ');
const SOURCES = `**/*.{${EXTENSIONS.join(',')}}`;
const NEVER_BUNDLED = [
  '**/node_modules/**',
  '**/*.d.{ts,mts,cts}',
  '**/*.{test,spec}.*',
  '**/{__tests__,__mocks__}/**',
  '{test,tests,e2e,cypress,coverage}/**',
];
/** Of the project alone: a package's build output is just what gets bundled. */
const BUILD_OUTPUT = ['**/dist/**', '{build,out,storybook-static}/**'];

/** A worker imports this entry without naming anything, so the graph takes the end of its specifier for a word. */
const WORKER_ENTRY = '/web-worker';

export function wordsIn(text: string): Set<string> {
  // In a string, the letter of an escape such as `\n` runs into the word after it.
  const words = new Set([...(text.match(/[\w$]+/g) ?? []), ...(text.match(/(?<=\\[nrt])[\w$]+/g) ?? [])]);
  return text.includes(WORKER_ENTRY) ? words.add(WORKER_ENTRY) : words;
}

export function isSource(file: string): boolean {
  return EXTENSIONS.includes(extname(file).slice(1));
}

export interface Scan {
  /** The real paths of the files that were read, and of those that `exclude` left out. */
  readonly files: ReadonlySet<string>;
  readonly excluded: ReadonlySet<string>;
  /** Each word, with the first file that has it. */
  readonly words: Map<string, string>;
}

/** `file` as a glob or a message should name it. */
export function pathFrom(project: string, file: string): string {
  return relative(project, file).replaceAll(sep, '/');
}

function find(cwd: string, patterns: readonly string[], ignore: readonly string[] = []): string[] {
  return globSync(patterns, { cwd, ignore, absolute: true }).map((file) => realpathSync.native(file));
}

/** Reads again only the files that have changed since its last scan. */
export class Scanner {
  private readonly read = new Map<string, { readonly stamp: string; readonly words: Set<string> }>();

  /** `output` is the folder that the bundler writes to, if it is known. */
  scan(project: string, output: string | undefined, { include, exclude }: Settings): Scan {
    const inProject = output === undefined ? '' : pathFrom(project, output);
    const outputs = inProject === '' || inProject.startsWith('..') ? [] : [`${convertPathToPattern(inProject)}/**`];
    const excluded = new Set(find(project, exclude, exclude.some(namesPackages) ? [] : ['**/node_modules/**']));
    const found = [
      ...find(project, [SOURCES], [...NEVER_BUNDLED, ...BUILD_OUTPUT, ...outputs]).sort(),
      ...include.flatMap((glob) => find(project, [glob], namesPackages(glob) ? [] : ['**/node_modules/**'])),
      ...packagesToScan(project).flatMap((folder) => find(folder, [SOURCES], NEVER_BUNDLED)),
    ];
    const files = new Set(found.filter((file) => !excluded.has(file)));
    const words = new Map<string, string>();
    for (const file of files) {
      const origin = pathFrom(project, file);
      for (const word of this.wordsOf(file)) if (!words.has(word)) words.set(word, origin);
    }
    return { files, excluded, words };
  }

  private wordsOf(file: string): Set<string> {
    const { ctimeMs, mtimeMs, size } = statSync(file);
    const stamp = `${ctimeMs} ${mtimeMs} ${size}`;
    if (this.read.get(file)?.stamp !== stamp)
      this.read.set(file, { stamp, words: wordsIn(readFileSync(file, 'utf8')) });
    return this.read.get(file)!.words;
  }
}

/** A glob such as `**` enters node_modules only if it says so. */
function namesPackages(glob: string): boolean {
  return glob.includes('node_modules');
}
