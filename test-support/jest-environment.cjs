// Jest makes an AsyncLocalStorage for each test file, and never disables it. Each one then slows every later promise in
// that worker, and keeps its file's whole sandbox in memory. This environment disables them when their file ends.
const { AsyncLocalStorage } = require('node:async_hooks');
const { setFlagsFromString } = require('node:v8');
const { TestEnvironment } = require('jest-environment-node');

// Each test file loads the library anew and ends in seconds, so inlining costs the compiler more than it saves.
setFlagsFromString('--no-turbo-inlining');

const used = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  used.add(this);
  return run.apply(this, args);
};

module.exports = class extends TestEnvironment {
  async teardown() {
    for (const storage of used) storage.disable();
    used.clear();
    await super.teardown();
  }
};
