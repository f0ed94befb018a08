const { Lists } = require('@rich-collections/impl');
const { WorkerPool } = require('@rich-collections/impl/parallel');
const assert = require('node:assert/strict');

async function main() {
  const pool = new WorkerPool({ threads: 2 });
  const strings = await Lists.mutable
    .with(1, 2, 3, 4, 5, 6, 7, 8, 9)
    .asParallel(pool, 2)
    .select((n) => n % 2 === 0)
    .collect((n) => n.toString())
    .toList();
  await pool.shutdown();
  assert.deepEqual(strings, Lists.mutable.with('2', '4', '6', '8'));
}

// A promise that never settled would otherwise end the process with success.
process.exitCode = 1;
main().then(() => (process.exitCode = 0));
