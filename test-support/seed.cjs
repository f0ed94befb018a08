// The seed of a test run, from which all of its hash codes and random inputs follow. TEST_SEED chooses it.
// This folder's .cjs files are plain JavaScript, so that Node.js can preload them in any process or thread.

const DEFAULT_SEED = 1;
const SEED_LIMIT = 2 ** 31;

function chooseSeed(setting) {
  if (setting === undefined || setting === '') return DEFAULT_SEED;
  if (/^\d+$/.test(setting) && Number(setting) < SEED_LIMIT) return Number(setting);
  if (setting !== 'random') {
    throw new Error(`Expected TEST_SEED to be 'random' or a whole number below ${SEED_LIMIT}, but got '${setting}'`);
  }
  const seed = Math.floor(Math.random() * SEED_LIMIT);
  process.stderr.write(`\nTo replay this run, set TEST_SEED=${seed}\n`);
  return seed;
}

const SEED = chooseSeed(process.env.TEST_SEED);

/**
 * Makes the library use `seed` for its hash codes, if it is loaded after this call. The library still creates and
 * shares its hash state itself, and only the seed in it is replaced. The function refers to nothing outside itself, so
 * that it can be sent to a browser.
 */
function pinHashSeed(seed) {
  let state;
  Object.defineProperty(globalThis, Symbol.for('rich-collections.hash-state'), {
    configurable: true,
    get: () => state,
    set(created) {
      state = Object.assign(created, { seed });
    },
  });
}

/** Makes the Node.js processes that this one starts from now on pin the same seed. */
function shareSeedWithChildProcesses() {
  const preload = `--require ${JSON.stringify(require.resolve('./preload.cjs'))}`;
  const { NODE_OPTIONS = '' } = process.env;
  if (!NODE_OPTIONS.includes(preload)) process.env.NODE_OPTIONS = `${NODE_OPTIONS} ${preload}`.trim();
  process.env.TEST_SEED = String(SEED);
}

module.exports = { SEED, pinHashSeed, shareSeedWithChildProcesses };
