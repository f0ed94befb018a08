import { Lists, Tuples } from '@rich-collections/impl';
import { ParallelIterate, WorkerPool } from '@rich-collections/impl/parallel';
import assert from 'node:assert/strict';

const pool = new WorkerPool({ threads: 2 });
const strings = await Lists.mutable
  .with(1, 2, 3, 4, 5, 6, 7, 8, 9)
  .asParallel(pool, 2)
  .select((n) => n % 2 === 0)
  .collect((n) => n.toString())
  .toList();
await pool.shutdown();
assert.deepEqual(strings, Lists.mutable.with('2', '4', '6', '8'));

// The shared pool is never shut down, and the process must end all the same.
const squares = await ParallelIterate.collect([3], (n) => Tuples.pair(n, n * n));
assert.deepEqual(squares, Lists.mutable.with(Tuples.pair(3, 9)));
