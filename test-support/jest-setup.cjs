// Runs before each test file, in that file's sandbox.
const { uniformFloat64 } = require('pure-rand/distribution/uniformFloat64');
const { mersenne } = require('pure-rand/generator/mersenne');
const { SEED } = require('./seed.cjs');

require('./preload.cjs');

// shuffleThis() draws from Math.random.
const generator = mersenne(SEED);
Math.random = () => uniformFloat64(generator);

// A thread reads the preload in NODE_OPTIONS only if it is given an environment explicitly.
jest.doMock('node:worker_threads', () => {
  const threads = jest.requireActual('node:worker_threads');
  class Worker extends threads.Worker {
    constructor(file, options) {
      super(file, { ...options, env: options?.env ?? { ...process.env } });
    }
  }
  return { ...threads, Worker };
});
