// A thread needs two files on disk: this package's worker, and piscina's, which piscina finds beside itself. Neither can
// be in a bundle. So piscina is loaded from the installed package, in a way that bundlers do not follow.
import { existsSync, realpathSync } from 'node:fs';
import { Module } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Piscina } from 'piscina';

/** The build replaces this by `import.meta.url`, which Jest could not parse, as it runs the sources as CommonJS. */
declare const IMPORT_META_URL: string | undefined;
declare const __webpack_require__: unknown;

const WORKER_NAME = 'parallel-worker.cjs';
/** The way to the built worker from the sources and from the ES modules. It is beside the CommonJS files. */
const WAY_TO_WORKER: Readonly<Record<string, string>> = { '.ts': '../../../dist/cjs', '.mjs': '../../../cjs' };

export interface InstalledFiles {
  readonly workerFile: string;
  readonly Piscina: typeof Piscina;
}

function loadBeside(workerFile: string): InstalledFiles {
  // Under pnpm, a package's dependencies are found only from its real path.
  return { workerFile, Piscina: Module.createRequire(realpathSync(workerFile))('piscina').Piscina };
}

function locateOwnFile(): string | undefined {
  // webpack would give the path at the time of the build, and the program would then fail only once it is deployed.
  if (typeof __webpack_require__ === 'function') return undefined;
  if (typeof __filename === 'string') return __filename;
  return typeof IMPORT_META_URL === 'string' ? fileURLToPath(IMPORT_META_URL) : undefined;
}

/** Undefined if a bundler has moved this code away from the package. */
function loadOwnFiles(): InstalledFiles | undefined {
  const ownFile = locateOwnFile();
  if (ownFile === undefined) return undefined;
  const way = WAY_TO_WORKER[extname(ownFile)];
  // A file tracer, such as @vercel/nft, can evaluate only the first of these paths. It then deploys the worker.
  const isBeside = way === undefined && typeof __dirname === 'string';
  const workerFile = isBeside ? join(__dirname, WORKER_NAME) : join(dirname(ownFile), way ?? '.', WORKER_NAME);
  return existsSync(workerFile) ? loadBeside(workerFile) : undefined;
}

const ownFiles = loadOwnFiles();

/** What a thread is started with, given the pool's `workerFile` option. */
export function installedFiles(workerFile: string | undefined = ownFiles?.workerFile): InstalledFiles {
  if (workerFile === undefined || !existsSync(workerFile)) {
    throw new Error(
      `The pool cannot find its worker, ${workerFile ?? WORKER_NAME}: mark this package as external in your bundler, ` +
        `or give WorkerPool the workerFile option, with the absolute path of ${WORKER_NAME} in the installed package. ` +
        'A deployment that copies only some files must include that one, the files beside it, and piscina',
    );
  }
  return ownFiles === undefined ? loadBeside(workerFile) : { ...ownFiles, workerFile };
}
