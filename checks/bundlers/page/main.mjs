// Runs in the page. Each scenario gives a text, which web.mjs matches against what it expects.
import { Interval, Lists, NoSuchElementError, Tuples } from '@rich-collections/impl';
import { WebWorkerPool, workerFunction } from '@rich-collections/impl/web';

const pool = new WebWorkerPool();
const numbers = Interval.oneTo(6).asParallel(pool, 1);

const scriptUrl = (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
const ownWorker = () => new Worker(new URL('./own-worker.mjs', import.meta.url), { type: 'module' });
const sumOn = (executor) =>
  executor
    .parallelize([1, 2, 3], 1)
    .sumOf((n) => n)
    .catch(String);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function spin() {
  for (;;);
}

/** Gives the text of a job that a pool of one thread runs, and then that of its next job. */
async function onOneThread(job, createWorker) {
  const own = new WebWorkerPool({ threads: 1, createWorker });
  const texts = [await job(own.parallelize([1]), own).catch(String), await sumOn(own)];
  await own.shutdown();
  return texts.join(' | ');
}

/** Like `onOneThread`, but the pool's first worker comes from `createFirst`. */
function withFirstWorker(createFirst) {
  let count = 0;
  return onOneThread(
    (one) => one.toList(),
    () => (count++ === 0 ? createFirst() : ownWorker()),
  );
}

globalThis.scenarios = {
  chain: () =>
    numbers
      .select((n) => n % 3 === 0)
      .collectWith((n, { Tuples }) => Tuples.pair(n, n), { Tuples })
      .toList(),
  async identity() {
    const rows = [{ n: 1 }, { n: 2 }];
    return (
      (await Lists.mutable
        .withAll(rows)
        .asParallel(pool)
        .maxBy((row) => row.n)) === rows[1]
    );
  },
  globals: () => numbers.collect((n) => atob(btoa(structuredClone(n)))).makeString(''),
  hiddenGlobal: () => numbers.count(() => name),
  workerFunction: () => numbers.sumOf(workerFunction(scriptUrl('export default (n) => 2 * n'))),
  async throws() {
    const error = await numbers.countWith((_, lists) => lists.mutable.empty().min(), Lists).catch((error) => error);
    return `${error instanceof NoSuchElementError} | ${await sumOn(pool)}`;
  },
  closes: () => onOneThread((one) => one.count(() => self.close())),
  closesWhenIdle: () => onOneThread((one) => one.count(() => setTimeout(() => self.close())).finally(() => sleep(50))),
  failsWhenIdle: () => onOneThread((one) => one.count(() => setTimeout(() => JSON.parse(''))).finally(() => sleep(50))),
  terminated() {
    let worker;
    const job = async (one) => {
      await one.toList();
      setTimeout(() => worker.terminate(), 100);
      return one.count(spin);
    };
    return onOneThread(job, () => (worker = ownWorker()));
  },
  aborted: () =>
    onOneThread(async (one) => {
      await one.toList();
      return one.count(spin, { signal: AbortSignal.timeout(100) });
    }),
  shutDown: () =>
    onOneThread((one, own) => Promise.all([one.count(spin), sleep(100).then(() => own.shutdown({ force: true }))])),
  throwsAtStart: () => withFirstWorker(() => new Worker(scriptUrl('throw new Error("broken")'))),
  missingScript() {
    const url = scriptUrl('');
    URL.revokeObjectURL(url);
    return withFirstWorker(() => new Worker(url, { type: 'module' }));
  },
  notAWorker: () => withFirstWorker(() => ({})),
  async startedEarlier() {
    const worker = ownWorker();
    await new Promise((resolve) => worker.addEventListener('message', resolve));
    return withFirstWorker(() => worker);
  },
  async badOption() {
    return new WebWorkerPool({ createWorker: 'worker.js' });
  },
};
