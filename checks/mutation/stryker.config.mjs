// Run from the repository's root, by `npm run mutation`.
import { shareSeedWithChildProcesses } from '../../test-support/seed.cjs';

shareSeedWithChildProcesses();

export default {
  mutate: ['{traversal,storage,core,collections/lazy}/**/*.ts', 'ordering/order.ts', 'arithmetic/sums.ts'].map(
    (files) => `packages/impl/src/${files}`,
  ),
  ignorePatterns: [
    '/*',
    '/*/**',
    '!/tsconfig.json',
    '!/test-support/**',
    '!/packages/{api,impl,testutils}/{src,test}/**',
  ],
  plugins: ['./checks/mutation/runner.mjs', './checks/mutation/sample.mjs'],
  testRunner: 'resident',
  ignorers: ['sample'],
  coverageAnalysis: 'perTest',
  ignoreStatic: true,
  disableTypeChecks: false,
  symlinkNodeModules: false,
  concurrency: 2,
  dryRunTimeoutMinutes: 15,
  timeoutMS: 60_000, // A last resort: the runner stops endless loops itself.
  testRunnerNodeArgs: ['--max-old-space-size=2048'],
  tempDirName: '.build/mutation/sandboxes',
  incrementalFile: '.build/mutation/incremental.json',
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, logTests: false, reportMutants: false },
  htmlReporter: { fileName: '.build/mutation/report.html' },
  jsonReporter: { fileName: '.build/mutation/report.json' },
};
