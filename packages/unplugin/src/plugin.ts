// Joins the plan to the hooks of each bundler.
import { readFileSync, realpathSync } from 'node:fs';
import { join, normalize, resolve } from 'node:path';
import type { UnpluginBuildContext, UnpluginContextMeta, UnpluginOptions } from 'unplugin';
import type { Graph } from './graph.js';
import { LibraryFiles } from './library.js';
import { settingsFrom, type Options } from './options.js';
import { folderWith } from './packages.js';
import { Plan } from './plan.js';
import { isSource, Scanner } from './scanning.js';

/** What a bundler's configuration says about a build. */
interface Build {
  /** It is the working directory by default. */
  readonly root?: string;
  readonly output?: string;
  readonly mode?: string;
}

/** As much of the compilers of webpack and Rspack as the plugin reads. */
interface Compiler {
  readonly context: string;
  readonly options: { readonly mode?: string; readonly output: { readonly path?: string } };
}

const COMMON_JS =
  "The bundle has the library's CommonJS build, from which nothing can be removed. Resolve the export condition 'module'";

let graph: Graph | undefined;

/** The file of a module, without the query by which a loader asks for a part of it. */
function fileOf(id: string): string {
  return normalize(id.split('?')[0].replaceAll('\0', ''));
}

/** What is done to a module depends on other files, so webpack and Rspack must not take it from their caches. */
function forbidCaching(context: UnpluginBuildContext): void {
  const native = context.getNativeBuildContext?.();
  if (native !== undefined && 'loaderContext' in native) native.loaderContext?.cacheable(false);
}

export function pluginFor(options: Options | undefined, { framework }: UnpluginContextMeta): UnpluginOptions {
  const settings = settingsFrom(options);
  const scanner = new Scanner();
  const library = new LibraryFiles();
  let build: Build = {};
  /** Undefined in a development build. */
  let plan: Plan | undefined;
  let hasWarned = false;

  function buildStart(): void {
    plan = undefined;
    if (build.mode === 'development') return;
    graph ??= JSON.parse(readFileSync(join(__dirname, 'graph.json'), 'utf8'));
    const root = realpathSync.native(build.root ?? '.');
    const project = folderWith('package.json', root) ?? root;
    const scan = scanner.scan(project, build.output && resolve(root, build.output), settings);
    plan = new Plan(graph!, project, scan, settings);
    if (settings.report !== undefined) plan.writeReport(settings.report);
  }

  /** Checks a module from outside the library, and tells whether the verdict depends on the plan. */
  function check(file: string, code: string): boolean {
    if (!plan?.isUnscannedCaller(file, code)) return false;
    plan.checkUnscanned(file, code);
    return true;
  }

  const transform: UnpluginOptions['transform'] = function (code, id) {
    if (plan === undefined) return undefined;
    const file = fileOf(id);
    const own = library.identify(file);
    if (own === undefined && check(file, code)) forbidCaching(this);
    // Other plugins make up modules that are named after ours, such as `index.mjs?commonjs-proxy`.
    if (own?.role !== 'impl' || id.startsWith('\0') || id.includes('?')) return undefined;
    if (own.module === undefined) {
      if (!hasWarned) this.warn(COMMON_JS);
      hasWarned = true;
      return undefined;
    }
    forbidCaching(this);
    return { code: plan.prune(file, own.module, own.release, code), map: null };
  };

  /** unplugin would take over the loading of every module that esbuild is asked to transform. */
  function transformInclude(id: string): boolean {
    const file = fileOf(id);
    if (framework === 'esbuild') return isSource(file) && library.identify(file)?.role === 'impl';
    // A loader of webpack gets its module as text, which would spoil an image.
    return framework === 'webpack' || framework === 'rspack' ? build.mode !== 'development' && isSource(file) : true;
  }

  const configure = ({ context, options: { mode, output } }: Compiler): void => {
    build = { root: context, output: output.path, mode };
  };
  /** In watch mode Rollup would reuse what was made of a module under an earlier plan. */
  const shouldTransformCachedModule = ({ id, code }: { id: string; code: string }): boolean | undefined =>
    library.identify(fileOf(id))?.role === 'impl' || plan?.isUnscannedCaller(fileOf(id), code) || undefined;

  return {
    name: 'rich-collections',
    enforce: 'pre',
    buildStart,
    transformInclude,
    transform,
    rollup: { shouldTransformCachedModule },
    rolldown: {
      options({ cwd }: { cwd?: string }): void {
        build = { root: cwd };
      },
    },
    vite: {
      apply: 'build',
      shouldTransformCachedModule,
      configResolved(config: { root: string; mode: string; build: { outDir: string } }): void {
        build = { root: config.root, output: config.build.outDir, mode: config.mode };
      },
      // Vite bundles each worker apart, with plugins of its own. They share the page's plan.
      config: () => ({
        worker: { plugins: () => [{ name: 'rich-collections', enforce: 'pre', transform }] },
      }),
    },
    webpack: configure,
    rspack: configure,
    esbuild: {
      setup(esbuild): void {
        const { absWorkingDir, outdir, outfile } = esbuild.initialOptions;
        build = { root: absWorkingDir, output: outdir ?? outfile };
        esbuild.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => {
          if (isSource(path) && library.identify(path) === undefined) check(path, readFileSync(path, 'utf8'));
          return undefined;
        });
      },
    },
  };
}
