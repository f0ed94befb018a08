import { spawnSync } from 'node:child_process';
import { hash } from '@rich-collections/api';
import { Interval } from '@rich-collections/impl';
import { WorkerPool } from '@rich-collections/impl/parallel';
import { checkProperty, randomSource } from '@rich-collections/test-support';
import fc from 'fast-check';
import { SEED } from '../seed.cjs';

const seedInUse = () => globalThis[Symbol.for('rich-collections.hash-state')].seed;

/** Hashes a string with the built library, in a new process with these changes to the environment. */
function hashInChild(changes = {}) {
  const args = ['-p', "require('@rich-collections/api').hash('text').toString()"];
  const env = { ...process.env, ...changes };
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: __dirname, env, encoding: 'utf8' });
  return { code: stdout.trim(), stderr };
}

describe('the hash seed', () => {
  it('is that of the run in a test file and in a child process', () => {
    expect(seedInUse()).toBe(SEED);
    expect(hashInChild().code).toBe(String(hash('text')));
  });

  it('is that of the run in a worker thread', async () => {
    const pool = new WorkerPool({ threads: 1 });
    try {
      expect(await Interval.oneTo(1).asParallel(pool).collect(seedInUse).toArray()).toEqual([SEED]);
    } finally {
      await pool.shutdown();
    }
  }, 30_000);

  it('is printed when it is random, and the printed one gives the same hash codes', () => {
    const { code, stderr } = hashInChild({ TEST_SEED: 'random' });
    const [, printed] = /TEST_SEED=(\d+)/.exec(stderr)!;
    expect(hashInChild({ TEST_SEED: printed }).code).toBe(code);
    expect(hashInChild({ TEST_SEED: String(Number(printed) ^ 1) }).code).not.toBe(code);
  });

  it('differs from process to process outside the tests', () => {
    expect(hashInChild({ NODE_OPTIONS: '' }).code).not.toBe(hashInChild({ NODE_OPTIONS: '' }).code);
  });

  it.each(['soon', '1.5', '2147483648'])('cannot be %s', (setting) => {
    expect(hashInChild({ TEST_SEED: setting }).stderr).toContain(`below 2147483648, but got '${setting}'`);
  });
});

describe('random inputs', () => {
  it('repeat within a stream, differ between streams, and cover their range', () => {
    const draws = (stream: number) => Array(200).fill(3).map(randomSource(stream));
    expect(draws(1)).toEqual(draws(1));
    expect(draws(1)).not.toEqual(draws(2));
    expect(new Set(draws(1))).toEqual(new Set([0, 1, 2]));
    expect(() => randomSource(1)(0)).toThrow('a bound of at least 1');
  });

  it('of a failing property are reported with the seed of the run', () => {
    const property = fc.property(fc.nat(), () => false);
    expect(() => checkProperty(property, 1)).toThrow(`seed: ${SEED},`);
  });
});
