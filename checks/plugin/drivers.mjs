// How each bundler turns a project's main.mjs into dist/main.mjs, with source maps, once and in watch mode.
import forEsbuild from '@rich-collections/unplugin/esbuild';
import forRolldown from '@rich-collections/unplugin/rolldown';
import forRollup from '@rich-collections/unplugin/rollup';
import forRspack from '@rich-collections/unplugin/rspack';
import forVite from '@rich-collections/unplugin/vite';
import forWebpack from '@rich-collections/unplugin/webpack';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import { promisify } from 'node:util';
import * as rolldown from 'rolldown';
import * as rollup from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';

const NAMES = { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' };
const outputOf = (project) => ({ dir: project.path('dist'), format: 'es', sourcemap: true, ...NAMES });

/** Calls `onBuilt` after each build of a watcher like Rollup's, with its error if it has one. Gives a way to stop. */
function follow(watcher, onBuilt) {
  watcher.on('event', ({ code, error, result }) => {
    if (code === 'ERROR') onBuilt(error);
    if (code === 'BUNDLE_END') result?.close().then(() => onBuilt());
  });
  return () => watcher.close();
}

function likeRollup(plugin, bundle, watch, optionsOf) {
  return {
    plugin,
    async build(project, plugins) {
      const result = await bundle(optionsOf(project, plugins));
      await result.write(outputOf(project));
      await result.close();
    },
    watch: (project, plugins, onBuilt) =>
      follow(watch({ ...optionsOf(project, plugins), output: outputOf(project) }), onBuilt),
  };
}

function likeWebpack(plugin, create) {
  const compilerOf = (project, plugins, more) =>
    create({
      context: project.folder,
      entry: './main.mjs',
      mode: 'production',
      target: 'node',
      devtool: 'source-map',
      optimization: { minimize: false },
      experiments: { outputModule: true },
      output: { path: project.path('dist'), module: true, filename: '[name].mjs', chunkFilename: '[id].mjs' },
      plugins,
      ...more,
    });
  const errorOf = (stats) => (stats.hasErrors() ? new Error(stats.toString('errors-only')) : undefined);
  return {
    plugin,
    async build(project, plugins, more) {
      const compiler = compilerOf(project, plugins, more);
      try {
        const error = errorOf(await promisify(compiler.run).call(compiler));
        if (error) throw error;
      } finally {
        await promisify(compiler.close).call(compiler);
      }
    },
    watch(project, plugins, onBuilt) {
      const compiler = compilerOf(project, plugins, { cache: true });
      const watching = compiler.watch({}, (error, stats) => onBuilt(error ?? errorOf(stats)));
      return () => promisify(watching.close).call(watching);
    },
  };
}

const viteBuild = (project, plugins, { mode, watch } = {}) =>
  vite.build({
    root: project.folder,
    configFile: false,
    logLevel: 'silent',
    mode,
    plugins,
    build: {
      watch,
      minify: false,
      modulePreload: false,
      sourcemap: true,
      rollupOptions: { input: project.path('main.mjs'), output: NAMES },
    },
  });

const esbuildOptions = (project, plugins) => ({ ...project.esbuildOptions(plugins), splitting: true, sourcemap: true });

export const BUNDLERS = {
  Vite: {
    plugin: forVite,
    build: viteBuild,
    watch: async (project, plugins, onBuilt) => follow(await viteBuild(project, plugins, { watch: {} }), onBuilt),
  },
  Rollup: likeRollup(forRollup, rollup.rollup, rollup.watch, (project, plugins) => {
    process.chdir(project.folder); // Rollup has no other notion of a project's folder.
    return { input: 'main.mjs', plugins: [...plugins, nodeResolve()] };
  }),
  Rolldown: likeRollup(forRolldown, rolldown.rolldown, rolldown.watch, (project, plugins) => ({
    cwd: project.folder,
    input: 'main.mjs',
    plugins,
  })),
  webpack: likeWebpack(forWebpack, webpack),
  Rspack: likeWebpack(forRspack, rspack),
  esbuild: {
    plugin: forEsbuild,
    build: (project, plugins) => esbuild.build(esbuildOptions(project, plugins)),
    async watch(project, plugins, onBuilt) {
      const observer = { name: 'observer', setup: (build) => build.onEnd(({ errors }) => onBuilt(errors[0])) };
      const context = await esbuild.context(esbuildOptions(project, [...plugins, observer]));
      await context.watch();
      return () => context.dispose();
    },
  },
};
