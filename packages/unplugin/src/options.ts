/** The options of the plugin. Globs and paths start from the folder of the project's package.json. */
export interface Options {
  /** Globs of further files to scan for names, such as generated code or a package that is handed collections. */
  readonly include?: string | readonly string[];
  /** Globs of files not to scan, besides tests and build output. It takes precedence over `include`. */
  readonly exclude?: string | readonly string[];
  /** The names of methods and exports that the program computes or receives, and so never spells out. */
  readonly keep?: readonly string[];
  /** A file to write, which says why each part of the library was kept. */
  readonly report?: string;
}

export interface Settings {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly keep: readonly string[];
  readonly report: string | undefined;
}

export function pluginError(message: string): Error {
  return new Error(`rich-collections: ${message}`);
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function strings(option: string, expected: string, value: unknown = []): readonly string[] {
  if (Array.isArray(value) && value.every(isText)) return value;
  throw pluginError(`Expected ${expected} as the option \`${option}\``);
}

function globs(option: string, value: unknown): readonly string[] {
  return strings(option, 'a glob or an array of globs', isText(value) ? [value] : value);
}

/** @throws Error if an option is unknown or of the wrong type. */
export function settingsFrom(options: Options = {}): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw pluginError('Expected an object of options');
  }
  const { include, exclude, keep, report, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw pluginError(`There is no option \`${unknown}\`: the options are include, exclude, keep and report`);
  }
  if (report !== undefined && !isText(report)) throw pluginError('Expected the path of a file as the option `report`');
  return {
    include: globs('include', include),
    exclude: globs('exclude', exclude),
    keep: strings('keep', 'an array of names', keep),
    report,
  };
}
