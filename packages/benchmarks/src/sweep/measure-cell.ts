import { runInThisContext } from 'node:vm';
import _ from 'lodash';
import { liveBytes } from '../harness/heap.js';
import type { Contender } from '../harness/row.js';
import { median } from '../harness/statistics.js';
import { digest } from './digest.js';
import type { Operation } from './table.js';

/** A contender's turn repeats it for about this long. */
const TURN_MS = 1;
const WARM_UP = { ms: 50, mostRounds: 12 };
const TIMING = { ms: 80, leastRounds: 3, mostRounds: 9 };
/** V8 optimises a small function after some 20,000 calls, which for a call this quick is within two seconds. */
const HOT_CALL_MS = 0.1;
/** After the warm-up, a peer that takes this many times as long as another is not timed further. */
const HOPELESS = 2.5;
const COPIES_WEIGHED = 20_000;

/** Nanoseconds for a call, or bytes for a collection, by the name of the contender. */
export type Figures = Record<string, number>;

/** Results are stored here, so that the compiler cannot leave out the work of making them. */
const escaped: unknown[] = [undefined];

/** This and the next need `--allow-natives-syntax`. */
const optimise: (contender: Contender) => void = runInThisContext(
  '(f) => { %PrepareFunctionForOptimization(f); f(); f(); %OptimizeFunctionOnNextCall(f); f(); }',
);

/** Waits for the compiler's thread, so that the state of the code depends on the work done and not on a race. */
const finishCompiling: () => void = runInThisContext('() => { %FinalizeOptimization(); }');

class Runner {
  /** The least time that a call has taken so far. */
  bestMs = Infinity;
  private repetitions = 1;

  constructor(
    readonly name: string,
    readonly contender: Contender,
  ) {}

  /** Gives the milliseconds for one call, and calibrates the next turn. */
  takeTurn(): number {
    const { contender, repetitions } = this;
    const start = performance.now();
    for (let i = 0; i < repetitions; i++) escaped[0] = contender();
    const ms = (performance.now() - start) / repetitions;
    this.bestMs = Math.min(this.bestMs, ms);
    this.repetitions = Math.min(Math.ceil(TURN_MS / this.bestMs), repetitions * 16);
    return ms;
  }
}

/** Gives each contender a first turn, and throws unless their results have the same contents. */
function checkedRunners({ ours, ...peers }: Operation, unordered: boolean): Runner[] {
  const runners = Object.entries({ ours, ...peers }).map(([name, contender]) => new Runner(name, contender));
  const digests = runners.map((runner) => {
    runner.takeTurn();
    return digest(escaped[0], unordered);
  });
  const dissenter = runners.find((_runner, index) => digests[index] !== digests[0]);
  if (dissenter !== undefined) throw new Error(`${dissenter.name} disagrees with us`);
  return runners;
}

/** How many rounds fit in a time. It goes by the best calls, so that a pause for compiling costs no round. */
function roundsIn(ms: number, runners: readonly Runner[]): number {
  return Math.floor(ms / _.sumBy(runners, ({ bestMs }) => Math.max(bestMs, TURN_MS)));
}

function warmUp(runners: readonly Runner[], effort: number): void {
  for (let round = 0; round < Math.min(roundsIn(WARM_UP.ms * effort, runners), WARM_UP.mostRounds * effort); round++) {
    finishCompiling();
    for (const runner of runners) runner.takeTurn();
  }
  // There is no time to wait until V8 finds the call sites hot, as it would in an application.
  if (runners.some(({ bestMs }) => bestMs < HOT_CALL_MS)) {
    for (const runner of runners) {
      optimise(runner.contender);
      runner.takeTurn();
      runner.takeTurn();
    }
  }
  finishCompiling();
}

/** The contenders take turns, each round starting with another, and the figures are the medians. */
export function time(operation: Operation, unordered: boolean, effort: number): Figures {
  const [ours, ...peers] = checkedRunners(operation, unordered);
  warmUp([ours, ...peers], effort);
  const bestPeerMs = Math.min(...peers.map(({ bestMs }) => bestMs));
  const runners = [ours, ...peers.filter(({ bestMs }) => bestMs <= bestPeerMs * HOPELESS)];
  const rounds = _.clamp(roundsIn(TIMING.ms, runners), TIMING.leastRounds, TIMING.mostRounds) * effort;
  const times = runners.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < runners.length; turn++) {
      const index = (round + turn) % runners.length;
      times[index].push(runners[index].takeTurn());
    }
  }
  return Object.fromEntries(runners.map(({ name }, index) => [name, median(times[index]) * 1e6]));
}

/** Weighs what is freed when many results are dropped, which leaves out whatever else the making of them allocated. */
export function weigh(operation: Operation, unordered: boolean): Figures {
  const figures: Figures = {};
  // Some of what earlier cells left takes several collections to go.
  liveBytes();
  for (const { name, contender } of checkedRunners(operation, unordered)) {
    const copies = _.times(COPIES_WEIGHED, () => contender());
    escaped[0] = copies;
    const loaded = liveBytes();
    copies.fill(undefined);
    figures[name] = (loaded - liveBytes()) / COPIES_WEIGHED;
  }
  return figures;
}
