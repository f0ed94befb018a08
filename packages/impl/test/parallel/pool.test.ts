import {
  ConcurrentModificationError,
  IllegalArgumentError,
  IllegalStateError,
  Interval,
  IntLists,
  LazyIterate,
  Lists,
  NoSuchElementError,
} from '@rich-collections/impl';
import { BatchExecutor } from '@rich-collections/impl/executor';
import { ParallelIterate, WorkerPool } from '@rich-collections/impl/parallel';
import { execFile } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { fixture, InProcess, newCell, poolForFile, rejection, spin, until } from './support.js';

jest.setTimeout(30_000);

const pool = poolForFile();
const numbers = Interval.oneTo(6).asParallel(pool, 1);

describe('after each fault, the pool serves the next job', () => {
  afterEach(async () => expect(await numbers.sumOf((n) => n)).toBe(21));

  test('a callback that reads an outer variable', async () => {
    const limit = 3;
    const error = await rejection(numbers.count((n) => n > limit));
    expect(error).toBeInstanceOf(IllegalArgumentError);
    expect(error.message).toMatch(/outer variable 'limit'.*selectWith.*workerFunction/);
  });

  test('a callback that throws keeps the name, message, stack, cause and fields', async () => {
    const error = await rejection(
      numbers.count(function picky(n) {
        class PickyError extends RangeError {
          override name = 'PickyError';
          code = n;
        }
        throw new PickyError(`No ${n}`, { cause: new TypeError('why') });
      }),
    );
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({ name: 'PickyError', message: 'No 1', code: 1, cause: new TypeError('why') });
    expect(error.stack).toMatch(/No 1\n\s+at picky /);
    await expect(numbers.count(() => Lists.mutable.empty<boolean>().min())).rejects.toThrow(NoSuchElementError);
  });

  test('a callback that throws something odd', async () => {
    const throwing = (make: () => unknown) =>
      numbers.countWith((_, thrown) => {
        throw thrown();
      }, make);
    await expect(throwing(() => undefined)).rejects.toBeUndefined();
    await expect(throwing(() => ({ code: 7 }))).rejects.toEqual({ code: 7 });
    await expect(throwing(() => Symbol())).rejects.toThrow('threw a value that cannot be cloned');
    const withMethod = throwing(() => Object.assign(new TypeError('kept'), { retry() {} }));
    await expect(withMethod).rejects.toStrictEqual(new TypeError('kept'));
  });

  test.each<[unknown, string]>([
    [() => 1, 'function (anonymous) to a worker as an element'],
    [{ id: 7, onLoad() {} }, 'function onLoad to a worker in {id: 7, onLoad: function onLoad}, an element'],
    [Symbol('tag'), 'Symbol(tag)'],
    [[new WeakMap()], 'an instance of WeakMap'],
    [new (class Registry extends Map {})(), 'an instance of Registry'],
    [LazyIterate.empty(), 'an instance of LazySequence'],
  ])('an element that cannot be cloned: %#', async (element, what) => {
    const error = await rejection(Lists.mutable.with(1, element).asParallel(pool, 1).count(Boolean));
    expect(error).toBeInstanceOf(IllegalArgumentError);
    expect(error.message).toContain(`Cannot send ${what}`);
    expect(error.message).toMatch(/cannot be cloned: .*plain data/);
  });

  test('a parameter that cannot be cloned', () =>
    expect(numbers.countWith(Boolean, new WeakSet())).rejects.toThrow('WeakSet to a worker as a parameter'));

  test('a callback that exits its thread, while another job shares the pool', async () => {
    const dying = rejection(numbers.count((n) => n === 2 && process.exit(3)));
    expect(await numbers.toArray()).toEqual([1, 2, 3, 4, 5, 6]);
    expect(await dying).toBeInstanceOf(IllegalStateError);
    expect((await dying).message).toMatch(/worker thread died.*code: 3.*process\.exit/);
  });

  test('aborting stops callbacks that never return, on every thread', async () => {
    const controller = new AbortController();
    const cell = newCell();
    const job = rejection(numbers.countWith(spin, cell, { signal: controller.signal }));
    await until(cell, pool.threads);
    controller.abort();
    expect(await job).toBe(controller.signal.reason);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    await numbers.toArray();
    expect(cell[0]).toBe(pool.threads);
  });

  test.each([Lists.mutable.with(1, 2, 3), IntLists.mutable.with(1, 2, 3)])('a source that changes size', (list) =>
    expect(list.asParallel(pool, 2).forEach((n) => list.add(n))).rejects.toThrow(ConcurrentModificationError),
  );
});

describe('options', () => {
  test('a signal that is aborted already starts nothing, and one aborted in forEach stops it at once', async () => {
    const executor = new InProcess();
    const elements = Interval.oneTo(9).asParallel(executor, 3);
    await expect(elements.toList({ signal: AbortSignal.abort('early') })).rejects.toBe('early');
    expect(executor.tasks).toEqual([]);
    const controller = new AbortController();
    const seen: number[] = [];
    const visit = (n: number) => seen.push(n) === 2 && controller.abort('enough');
    await expect(elements.forEach(visit, { signal: controller.signal })).rejects.toBe('enough');
    expect(seen).toEqual([1, 2]);
  });

  test("progress counts the source's elements, wherever the options stand", async () => {
    const elements = Interval.oneTo(5)
      .asParallel(pool, 2)
      .reject((n) => n < 3)
      .asUnique();
    const onProgress = jest.fn();
    const options = { onProgress };
    expect(await elements.min(options)).toBe(3);
    expect(onProgress.mock.calls).toEqual([
      [2, 5],
      [4, 5],
      [5, 5],
    ]);
    expect(await elements.max((a, b) => b - a, options)).toBe(3);
    expect(String(await elements.toSortedList(options))).toBe('[3, 4, 5]');
    expect(await elements.makeString(options)).toBe('3, 4, 5');
    expect(await elements.makeString('<', '-', '>', options)).toBe('<3-4-5>');
    expect(onProgress).toHaveBeenCalledTimes(15);
    await pool.parallelize([7].values()).toList(options);
    expect(onProgress).toHaveBeenLastCalledWith(1, undefined);
    await expect(elements.toList({ onProgress: () => JSON.parse('') })).rejects.toThrow('JSON');
  });

  test('batches in flight are bounded, and a search stops sending them', async () => {
    const executor = new InProcess();
    const window = 4 * executor.threads;
    const elements = Interval.oneTo(200).asParallel(executor, 1);
    let lead = 0;
    await elements.forEach((n) => (lead = Math.max(lead, executor.tasks.length - n)));
    expect(lead).toBeLessThanOrEqual(window);
    executor.tasks.length = 0;
    expect(await elements.anySatisfy((n) => n === 10)).toBe(true);
    expect(executor.tasks.length).toBeLessThanOrEqual(10 + window);
  });

  test('default batches shrink towards the end, and have an upper bound', async () => {
    const endsFor = async (size: number) => {
      const ends: number[] = [];
      await Interval.oneTo(size)
        .asParallel(pool)
        .count(Boolean, { onProgress: (done) => ends.push(done) });
      return ends;
    };
    expect(await endsFor(24)).toEqual([4, 8, 11, 14, 16, 18, 19, 20, 21, 22, 23, 24]);
    expect((await endsFor(200_000))[0]).toBe(16_384);
  });

  test('a large parameter is not sent with every batch', async () => {
    const executor = new InProcess();
    await Interval.oneTo(50)
      .asParallel(executor, 1)
      .countWith((n, all) => all[n], new Array(1000).fill(true));
    expect(executor.tasks.filter((task) => JSON.stringify(task).length > 1000).length).toBeLessThan(10);
  });
});

describe('bad arguments', () => {
  const bad = 7 as never;

  test.each<[() => unknown, string]>([
    [
      () => Lists.mutable.with(1).asParallel(undefined as never),
      'an executor, such as a WorkerPool, but got undefined',
    ],
    [() => Lists.mutable.with(1).asParallel(pool, 0), 'a positive integer as the batch size, but got 0'],
    [() => Lists.mutable.with(1).asParallel(pool, 1.5), 'but got 1.5'],
    [() => Lists.mutable.with(1).asParallel(pool, NaN), 'but got NaN'],
    [() => pool.parallelize(bad), 'an iterable, but got 7'],
    [() => new WorkerPool(bad), 'options such as { threads: 2 }, but got 7'],
    [() => new WorkerPool({ threads: 0 }), 'a positive integer as the number of threads, but got 0'],
    [() => new WorkerPool({ workerFile: 'worker.cjs' }), "an absolute path as workerFile, but got 'worker.cjs'"],
    [() => numbers.select(bad), 'a function, but got 7'],
    [() => numbers.collectIf(Boolean, bad), 'a function, but got 7'],
  ])('are thrown by what gives no promise: %#', (call, message) => {
    expect(call).toThrow(message);
    expect(call).toThrow(IllegalArgumentError);
  });

  test('reject a terminal call, even without elements', async () => {
    const none = Lists.mutable.empty<number>().asParallel(pool);
    const chainOnly = /^(constructor|select|reject|collect|flatCollect|asUnique)/;
    const terminals = Object.getOwnPropertyNames(Object.getPrototypeOf(none)).filter((name) => !chainOnly.test(name));
    expect(terminals).toContain('maxBy');
    for (const name of terminals) await expect(none[name](bad)).rejects.toThrow(/^Expected .* but got 7$/);
    await expect(none.toList({ signal: bad })).rejects.toThrow('an AbortSignal');
    await expect(none.toList({ onProgress: bad })).rejects.toThrow('a function');
    await expect(none.aggregateBy(String, Number, Math.max, { merge: bad })).rejects.toThrow('a function');
    await expect(ParallelIterate.collect(bad, String)).rejects.toThrow('an iterable');
    await expect(ParallelIterate.collect([], String, bad)).rejects.toThrow('options');
  });
});

describe('the life of a pool', () => {
  test('shutdown waits for the jobs under way, and refuses later ones', async () => {
    const own = new WorkerPool({ threads: 1 });
    const elements = Interval.oneTo(20).asParallel(own, 1);
    const underWay = elements.count(Boolean);
    const ended = own[Symbol.asyncDispose]();
    expect(own.isShutdown).toBe(true);
    const error = await rejection(elements.toList());
    expect(error).toBeInstanceOf(IllegalStateError);
    expect(error.message).toMatch(/has been shut down.*new pool/);
    await ended;
    expect(await underWay).toBe(20);
    await expect(Lists.mutable.empty().asParallel(own).toList()).rejects.toThrow('has been shut down');
    await own.shutdown();
  });

  test('a forced shutdown rejects a job that would never end', async () => {
    const own = new WorkerPool({ threads: 1 });
    const cell = newCell();
    const job = rejection(Interval.oneTo(9).asParallel(own, 1).countWith(spin, cell));
    await until(cell, 1);
    await Promise.all([own.shutdown(), own.shutdown({ force: true })]);
    expect((await job).message).toMatch('has been shut down');
  });

  test('a missing worker file is named', async () => {
    const own = new WorkerPool({ workerFile: fixture('absent.cjs') });
    await expect(own.parallelize([1]).toList()).rejects.toThrow(/absent\.cjs: .*workerFile/);
  });

  test('an idle pool lets the process end, even after a search that left a batch running', async () => {
    const { stdout } = await promisify(execFile)(process.execPath, [fixture('idle.cjs')], { timeout: 25_000 });
    expect(stdout).toMatch(/1.*6/);
  });
});

test('an executor over nothing but postMessage can be plugged in', async () => {
  const worker = new Worker(fixture('port-worker.cjs'));
  const pending: ((reply: unknown) => void)[] = [];
  worker.on('message', ({ id, reply }) => pending[id](reply));
  class OverPort extends BatchExecutor {
    readonly threads = 1;
    protected execute(task: unknown) {
      return new Promise((resolve) => worker.postMessage({ id: pending.push(resolve) - 1, task }));
    }
  }
  try {
    const rows = [{ n: 1 }, { n: 2 }, { n: 3 }];
    const elements = Lists.mutable.withAll(rows).asParallel(new OverPort(), 2);
    expect(await elements.maxBy((row) => row.n)).toBe(rows[2]);
  } finally {
    await worker.terminate();
  }
});
