import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { withCuts } from './cutting.js';
import { factsFrom, isKept, type Cut, type Graph, type Reason } from './graph.js';
import { digestOf, importsLibrary } from './library.js';
import { pluginError, type Settings } from './options.js';
import { isInstalled } from './packages.js';
import { reportOf } from './report.js';
import { isSource, pathFrom, wordsIn, type Scan } from './scanning.js';

const MOST_NAMES_SHOWN = 5;

/** What one build removes. It is settled before the first module is loaded, so it holds for every chunk. */
export class Plan {
  private readonly facts: ReadonlyMap<string, Reason>;
  private readonly cuts = new Map<string, Cut[]>();

  constructor(
    private readonly graph: Graph,
    private readonly project: string,
    private readonly scan: Scan,
    { keep }: Settings,
  ) {
    for (const name of keep) {
      if (!graph.names.includes(name)) {
        throw pluginError(`The option \`keep\` lists '${name}', but the library has no method or export of that name`);
      }
      scan.words.set(name, 'keep');
    }
    this.facts = factsFrom(graph, scan.words);
    for (const path of Object.keys(graph.digests)) this.cuts.set(path, []);
    for (const part of graph.parts) {
      if (part.cut !== undefined && !isKept(part, this.facts)) this.cuts.get(part.cut[0])!.push(part.cut);
    }
  }

  writeReport(path: string): void {
    const file = resolve(this.project, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, reportOf(this.graph, this.facts));
  }

  /** @throws Error unless `code` is just what the graph was made from. */
  prune(file: string, module: string, release: string, code: string): string {
    const cuts = this.cuts.get(module) ?? [];
    if (digestOf(code) === this.graph.digests[module]) return withCuts(code, cuts);
    // The plugin may have been listed twice, as it is if a user also gives it to Vite's workers.
    const original = readFileSync(file, 'utf8');
    if (digestOf(original) === this.graph.digests[module]) {
      if (digestOf(withCuts(original, cuts)) === digestOf(code)) return code;
      throw pluginError(`Another plugin has changed ${module} of ${release}. List this plugin first, and only once`);
    }
    throw pluginError(
      `The plugin was not made for this version of the library: ${module} of ${release} is not the file that it knows. ` +
        'Install the two from the same release, both as tarballs or both from git',
    );
  }

  /**
   * Whether the module `file` may call the library with names that the scan has not seen. That is so if it imports the
   * library, and also for a source file of the user's own, which may be handed collections.
   */
  isUnscannedCaller(file: string, code: string): boolean {
    if (this.scan.files.has(file)) return false;
    const isImporter = importsLibrary(code);
    if (!isImporter && isInstalled(file)) return false;
    const real = existsSync(file) ? realpathSync.native(file) : undefined;
    if (real === undefined) return isImporter;
    if (this.scan.files.has(real)) return false;
    // Frameworks generate their own code into folders such as .nuxt.
    const isGenerated = /(^|\/)\.[^./]/.test(pathFrom(this.project, real));
    return isImporter || (isSource(real) && !isGenerated && !this.scan.excluded.has(real));
  }

  /** @throws Error if a scan of `code` would have kept more. */
  checkUnscanned(file: string, code: string): void {
    const names = this.removedNamesIn(code);
    if (names.length === 0) return;
    const shown = names.slice(0, MOST_NAMES_SHOWN).join(', ') + (names.length > MOST_NAMES_SHOWN ? ' and others' : '');
    const remedy = this.scan.excluded.has(file)
      ? 'Take it out of the option `exclude`'
      : 'Add it to the option `include`';
    throw pluginError(
      `${pathFrom(this.project, file)} is in the bundle but was not scanned, and it uses ${shown}, ` +
        `which the plugin removes. ${remedy}, or list the names in \`keep\``,
    );
  }

  /** Those words of `code`, in quotes, that lead to a part which is cut. */
  private removedNamesIn(code: string): string[] {
    const words = new Map(this.scan.words);
    for (const word of wordsIn(code)) words.set(word, 'unscanned');
    const facts = factsFrom(this.graph, words);
    const missing = this.graph.parts.filter((part) => part.cut && isKept(part, facts) && !isKept(part, this.facts));
    const causes = new Set(missing.flatMap(({ when }) => when));
    const names: string[] = [];
    for (const cause of causes) {
      if (this.facts.has(cause)) continue;
      const reason = facts.get(cause)!;
      if (typeof reason === 'string') names.push(cause);
      else for (const earlier of reason) causes.add(earlier);
    }
    return names.sort();
  }
}
