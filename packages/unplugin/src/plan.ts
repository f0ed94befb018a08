import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { withCuts } from './cutting.js';
import { factsFrom, isKept, wordFact, type Cut, type Graph, type Reason } from './graph.js';
import { digestOf, importsLibrary, type LibraryFile } from './library.js';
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
  prune(module: string, { release }: LibraryFile, code: string): string {
    if (digestOf(code) === this.graph.digests[module]) return withCuts(code, this.cuts.get(module)!);
    throw pluginError(
      `The plugin was not made for this version of the library: ${module} of ${release} is not the file that it knows. ` +
        'Install the two from the same release and in the same way, and list this plugin before any that changes code',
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
    const unseen = [...wordsIn(code)].filter((word) => !this.facts.has(wordFact(word)));
    const path = pathFrom(this.project, file);
    const facts = factsFrom(this.graph, new Map([...this.scan.words, ...unseen.map((word) => [word, path] as const)]));
    const missing = this.graph.parts.filter(
      (part) => part.cut !== undefined && isKept(part, facts) && !isKept(part, this.facts),
    );
    if (missing.length === 0) return;
    const names = [...new Set(missing.flatMap(({ id }) => this.newWordBehind(id, facts) ?? []))];
    const shown = names.slice(0, MOST_NAMES_SHOWN).join(', ') + (names.length > MOST_NAMES_SHOWN ? ' and others' : '');
    const remedy = this.scan.excluded.has(file)
      ? 'Take it out of the option `exclude`'
      : 'Add it to the option `include`';
    throw pluginError(
      `${path} is in the bundle but was not scanned, and it uses ${shown || 'names'}, which the plugin removes. ` +
        `${remedy}, or list the names in \`keep\``,
    );
  }

  /** The word at the start of the chain that leads to `fact`, unless the scan has seen that word. */
  private newWordBehind(fact: string, facts: ReadonlyMap<string, Reason>): string | undefined {
    const reason = facts.get(fact)!;
    if ('fact' in reason) return this.newWordBehind(reason.fact, facts);
    return this.facts.has(fact) ? undefined : fact;
  }
}
