// "A terminal call rejects, and the pool serves the next job", whatever goes wrong and whenever.
import { IllegalArgumentError, IllegalStateError, Interval } from '@rich-collections/impl';
import { WorkerPool, workerFunction } from '@rich-collections/impl/parallel';
import { checkProperty } from '@rich-collections/test-support';
import fc from 'fast-check';
import { execFile } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { fixture, InProcess, newCell, poolForFile, rejection, spin, until } from './support.js';

jest.setTimeout(60_000);

const runNode = (...args: string[]) => promisify(execFile)(process.execPath, args, { timeout: 25_000 });

/** With one thread, each job meets whatever the job before it left behind. */
const pool = poolForFile(1);
const one = pool.parallelize([1]);
const expectToServe = async (executor = pool) =>
  expect(await executor.parallelize([1, 2, 3], 1).sumOf((n) => n)).toBe(6);

describe('workers that cannot start', () => {
  test.each([
    ['chdir.cjs', 'process.chdir\\(\\) is not supported'],
    ['exit-in-workers.cjs', 'exited with code: 0'],
  ])('with the preload %s, every job rejects with the cause', async (preload, cause) => {
    const { stdout } = await runNode('-r', fixture(preload), fixture('three-jobs.cjs'));
    const rejected = expect.stringMatching(`^IllegalStateError \\| .*could not start.*${cause}.* \\| .*${cause}`);
    expect(stdout.trim().split('\n')).toEqual([rejected, rejected, rejected, 'shut down']);
  });

  test('a pool recovers once they can start again', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'worker-'));
    const workerFile = join(folder, 'worker.cjs');
    const working = `module.exports = require(${JSON.stringify(join(__dirname, '../../dist/cjs/parallel-worker.cjs'))})`;
    const own = new WorkerPool({ threads: 1, workerFile });
    try {
      for (const broken of ['throw new Error("broken")', 'process.exit(1)']) {
        writeFileSync(workerFile, broken);
        await expect(own.parallelize([1]).toList()).rejects.toThrow(/could not start.*(broken|code: 1)/);
        writeFileSync(workerFile, working);
        await expectToServe(own);
        await expect(own.parallelize([1]).count(() => process.exit(2))).rejects.toThrow('died during');
      }
    } finally {
      await own.shutdown({ force: true });
      rmSync(folder, { recursive: true });
    }
  });
});

describe('what a callback leaves behind', () => {
  test('a rejected promise fails no later job, and is shown once', async () => {
    const { stdout, stderr } = await runNode(fixture('late-failure.cjs'));
    expect(stdout).toBe('IllegalArgumentError\nfirst\nsecond\nthird\n');
    expect(stderr.match(/failed after it had returned\nError: \w+/g)).toEqual([expect.stringMatching(/late$/)]);
  });

  test.each<[string, () => unknown]>([
    ['throws', () => JSON.parse('')],
    ['rejects a promise', () => Promise.reject(null)],
    ['throws a DataCloneError', () => structuredClone(Symbol())],
    ['exits', () => process.exit(1)],
    ['never returns', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)],
  ])('a timer that %s, just as the next task arrives, does not fail that job', async (_, fail) => {
    const cell = newCell();
    // The timer says that it has begun, and holds the thread until the next task has been sent.
    await one.countWith(
      (_, { cell, fail }) => {
        process.emitWarning = () => {};
        return !setTimeout(() => {
          Atomics.store(cell, 0, 1);
          Atomics.wait(cell, 0, 1);
          fail();
        }, 20);
      },
      { cell, fail },
    );
    await until(cell, 1);
    const next = one.toArray();
    await new Promise(setImmediate);
    Atomics.store(cell, 0, 2);
    Atomics.notify(cell, 0);
    expect(await next).toEqual([1]);
  });

  test('output that it holds back does not hold back the reply', async () => {
    expect(await one.count(() => (process.stderr.cork(), process.stderr.write('held')))).toBe(1);
    await expectToServe();
  });

  test('a task that ends its own thread is not run again', async () => {
    await expectToServe();
    const cell = newCell();
    await expect(one.countWith((_, runs) => process.exit(Atomics.add(runs, 0, 1)), cell)).rejects.toThrow('died');
    expect(cell[0]).toBe(1);
  });
});

describe('after each of these, the pool serves the next job', () => {
  afterEach(() => expectToServe());

  test.each<[string, () => Promise<unknown>]>([
    ['collect', () => one.collect((n) => Promise.resolve(n)).toList()],
    ['collect, within a result', () => one.collect((n) => ({ later: Promise.resolve(n) })).toList()],
    [
      'collect, as a thenable',
      () =>
        one
          .collect(
            () =>
              new (class Later {
                then() {}
              })(),
          )
          .toList(),
    ],
    ['select', () => one.select((() => Promise.resolve(false)) as never).toList()],
    ['allSatisfy', () => one.allSatisfy((() => Promise.resolve(false)) as never)],
    ['detectWith', () => one.detectWith((() => Promise.reject(new Error('late'))) as never, 0)],
    ['collectIf', () => one.collectIf((() => ({ then() {} })) as never, String).toList()],
    ['groupBy', () => one.groupBy((n) => Promise.resolve(n))],
    ['toMap', () => one.toMap(String, (n) => Promise.resolve(n))],
    ['an async function', () => one.collect(async (n) => n).toList()],
    ['an async workerFunction', () => one.collect(workerFunction(fixture('functions.mjs'), 'later')).toList()],
  ])('a promise from a callback of %s', async (_, job) => {
    const error = await rejection(job());
    expect(error).toBeInstanceOf(IllegalArgumentError);
    expect(error.message).toMatch(/ at once.*AsyncIterate/);
  });

  test('a thenable element, which no promise can give', async () => {
    class Query {
      id = 1;
      then() {}
    }
    const queries = pool.parallelize([new Query()]);
    await expect(queries.detect((each) => each.id === 1)).rejects.toThrow('would call its then method');
    await expect(queries.maxBy((each) => each.id)).rejects.toThrow('would call its then method');
    expect(await queries.toArray()).toHaveLength(1);
  });

  test.each<[string, () => unknown]>([
    [
      'a revoked proxy',
      () => {
        const { proxy, revoke } = Proxy.revocable({}, {});
        return (revoke(), proxy);
      },
    ],
    [
      'an error whose message throws it again',
      () =>
        Object.defineProperty(new Error(), 'message', {
          get() {
            throw this;
          },
        }),
    ],
  ])('a callback that throws %s', async (_, make) => {
    const throwing = one.countWith((_, thrown) => {
      throw thrown();
    }, make);
    await expect(throwing).rejects.toThrow('threw a value that cannot be cloned');
  });

  test('a result whose getter throws', () =>
    expect(
      one
        .collect(() => ({
          get field() {
            return JSON.parse('');
          },
        }))
        .toList(),
    ).rejects.toThrow('JSON'));

  test('a source that throws as it is closed does not hide the error of a callback', async () => {
    const source = {
      [Symbol.iterator]: () => ({
        next: () => ({ value: 1, done: false }),
        return: () => JSON.parse('') as never,
      }),
    };
    const endless = pool.parallelize(source, 1);
    await expect(endless.count((n) => n.toFixed(-1) === '')).rejects.toThrow(RangeError);
    await expect(endless.detect(Boolean)).rejects.toThrow('JSON');
  });

  test.each<[string, Iterable<unknown>]>([
    ['as it is opened', { [Symbol.iterator]: () => JSON.parse('') }],
    ['as it is read', { [Symbol.iterator]: () => ({ next: () => JSON.parse('') }) }],
    ['as its size is read', Object.defineProperty(new Set([1]), 'size', { get: () => JSON.parse('') })],
    [
      'as an element is read',
      [
        {
          get field() {
            return JSON.parse('');
          },
        },
      ],
    ],
  ])('a source that throws %s', (_, source) => expect(pool.parallelize(source).toList()).rejects.toThrow('JSON'));

  test('an onProgress that throws stops the batch that is running', async () => {
    const job = pool.parallelize([0, 1], 1).countWith((n, cell) => Atomics.wait(cell, 0, 1 - n) === 'ok', newCell(), {
      onProgress: () => JSON.parse(''),
    });
    await expect(job).rejects.toThrow('JSON');
  });
});

describe('signals', () => {
  test('twenty jobs share one without a warning', async () => {
    expect(await runNode(fixture('shared-signal.cjs'))).toEqual({ stdout: `${'1'.repeat(20)}\n`, stderr: '' });
  });

  test('a shared one still aborts the jobs that outlive the first, and keeps no listener', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const first = one.toList({ signal });
    const rest = [1, 2, 3].map(() => rejection(one.countWith(spin, newCell(), { signal })));
    await first;
    controller.abort('enough');
    expect(await Promise.all(rest)).toEqual(['enough', 'enough', 'enough']);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('an abort is not missed while an executor delays the job', async () => {
    class Delaying extends InProcess {
      protected override supervise = <R>(job: () => Promise<R>) => Promise.resolve().then(job);
    }
    const controller = new AbortController();
    const job = new Delaying().parallelize([1]).toList({ signal: controller.signal });
    controller.abort('early');
    await expect(job).rejects.toBe('early');
  });

  test('half of one is refused', () =>
    expect(one.toList({ signal: { addEventListener() {} } as never })).rejects.toThrow('an AbortSignal'));
});

test('jobs that exit, throw, are aborted or meet a shutdown at any moment all settle, and spare the others', () => {
  const fate = fc.constantFrom('succeeds', 'succeeds', 'exits', 'exits later', 'throws', 'is aborted');
  const shutdownAt = fc.option(fc.nat(12));
  const property = fc.asyncProperty(
    fc.array(fate, { minLength: 4, maxLength: 6 }),
    shutdownAt,
    async (fates, limit) => {
      const own = new WorkerPool({ threads: 2 });
      let batches = 0;
      const jobs = fates.map((fate) => {
        const controller = new AbortController();
        const onProgress = () => {
          if (fate === 'is aborted') controller.abort('aborted');
          if (batches++ === limit) void own.shutdown({ force: true });
        };
        const step = (n: number, fate: string) => {
          if (n === 2 && fate === 'exits') process.exit(1);
          if (n === 2 && fate === 'exits later') setTimeout(() => process.exit(1), 1);
          if (n === 2 && fate === 'throws') throw 'thrown';
          return true;
        };
        return Interval.oneTo(4).asParallel(own, 1).countWith(step, fate, { signal: controller.signal, onProgress });
      });
      const outcomes = await Promise.all(jobs.map((job) => job.catch((error) => error)));
      const expected = {
        succeeds: /^4$/,
        exits: /died during/,
        'exits later': /^4$|died during/,
        throws: /thrown/,
        'is aborted': /aborted/,
      };
      outcomes.forEach((outcome, at) => {
        const wasShutDown = own.isShutdown && outcome instanceof IllegalStateError && /shut down/.test(outcome.message);
        if (!wasShutDown) expect(String(outcome)).toMatch(expected[fates[at]]);
      });
      await own.shutdown();
    },
  );
  return checkProperty(property, 4);
});
