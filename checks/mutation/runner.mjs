// A Stryker test runner that keeps the library and the tests loaded from one mutant to the next. Jest takes seconds to
// load them; here most mutants die in milliseconds.
import { createContext, Script } from 'node:vm';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';

/** These run the same clauses over hundreds of subjects. A mutant gets only so much of them, and all of the rest. */
const REPETITIVE = /contracts\/(core|sorted|primitive)\.test/;
const CONTRACTS_BUDGET_MS = 1000;

const stryker = (globalThis.__stryker__ ??= {});
const call = new Script('body()');
const context = createContext();

/** Runs a test, and gives what it threw. A test that takes far longer than it did unmutated is stopped. */
async function failureOf({ body, setUps, cleanups }, usualMs, activeMutant, hitLimit) {
  for (const setUp of setUps) setUp();
  Object.assign(stryker, { activeMutant, hitLimit, hitCount: hitLimit === undefined ? undefined : 0 });
  try {
    await call.runInContext(Object.assign(context, { body }), { timeout: Math.ceil(2000 + 20 * usualMs) });
    return undefined;
  } catch (error) {
    const endless = error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' || stryker.hitCount > hitLimit;
    return { endless, message: String(error?.message).slice(0, 300) };
  } finally {
    stryker.activeMutant = undefined;
    for (const cleanup of cleanups) cleanup();
  }
}

/** The tests to try, cheapest first, with a head start for `killers`. */
function queueOf(testIds, killers) {
  const usualMs = (id) => Number(id.split('#')[2]);
  const rank = (id) => usualMs(id) / (killers.has(id) ? 20 : 1);
  let contractsMs = 0;
  return testIds
    .toSorted((one, other) => rank(one) - rank(other))
    .filter((id) => !REPETITIVE.test(id) || (contractsMs += usualMs(id)) <= CONTRACTS_BUDGET_MS);
}

class ResidentRunner {
  #suites;
  /** For each source file, the tests that have killed its mutants. They are tried first. */
  #killers = new Map();

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    this.#suites = await import('./suites.mjs'); // Only now is the sandbox the working directory.
  }

  async dryRun() {
    try {
      for (const file of this.#suites.testFiles) await this.#suites.testsOf(file);
    } catch (error) {
      return { status: 'error', errorMessage: error.stack };
    }
    const tests = [];
    for (const file of this.#suites.testFiles) {
      for (const [index, test] of (await this.#suites.testsOf(file)).entries()) {
        const key = `${file}#${index}`;
        stryker.currentTestId = key;
        const began = performance.now();
        const failure = await failureOf(test, 10_000);
        const timeSpentMs = performance.now() - began;
        stryker.currentTestId = undefined;
        // The id is all that other runner processes learn of a test, so it carries the time too.
        const id = `${key}#${timeSpentMs.toFixed(1)}`;
        const { perTest } = (stryker.mutantCoverage ??= { static: {}, perTest: {} });
        // A test that needs more of Jest than this runner has, or a shallower stack, fails unmutated. It is left out.
        if (key in perTest && !failure) perTest[id] = perTest[key];
        delete perTest[key];
        if (!failure) tests.push({ id, name: test.name, timeSpentMs, status: 0 });
      }
    }
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    const killers = this.#killers.get(activeMutant.fileName) ?? new Set();
    this.#killers.set(activeMutant.fileName, killers);
    const queue = queueOf(testFilter, killers);
    for (const [position, id] of queue.entries()) {
      const failure = await this.#failureCausedBy(activeMutant.id, id, hitLimit);
      if (failure === undefined) continue;
      killers.add(id);
      if (failure.endless) return { status: 'timeout', reason: failure.message };
      return { status: 'killed', killedBy: [id], failureMessage: failure.message, nrOfTests: position + 1 };
    }
    return { status: 'survived', nrOfTests: queue.length };
  }

  /** A failure counts only if the test passes without the mutant: straight afterwards, or else in a fresh load. */
  async #failureCausedBy(mutantId, testId, hitLimit) {
    const [file, index, usualMs] = testId.split('#');
    const run = async (...mutant) => failureOf((await this.#suites.testsOf(file))[index], Number(usualMs), ...mutant);
    const runAfresh = async (...mutant) => {
      this.#suites.unload();
      return run(...mutant).finally(this.#suites.unload);
    };
    const failure = await run(mutantId, hitLimit);
    if (failure === undefined || (await run()) === undefined) return failure;
    return (await runAfresh()) === undefined ? runAfresh(mutantId, hitLimit) : undefined;
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'resident', ResidentRunner)];
