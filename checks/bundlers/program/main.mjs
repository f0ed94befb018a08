// Prints what its jobs give. The argument, if there is one, is the pool's workerFile.
import { IllegalArgumentError, Interval, Lists, NoSuchElementError, Tuples } from '@rich-collections/impl';
import { WorkerPool } from '@rich-collections/impl/parallel';

async function main() {
  const pool = new WorkerPool({ threads: 1, workerFile: process.argv[2] });
  const numbers = Interval.oneTo(2).asParallel(pool);
  const pairs = await numbers.collectWith((n, { Tuples }) => Tuples.pair(n, n), { Tuples }).toList();
  const errorOf = (job) => job.catch((error) => error);
  const fromWorker = await errorOf(numbers.countWith((_, lists) => lists.mutable.empty().min(), Lists));
  const sent = await pool
    .parallelize([new NoSuchElementError('sent')])
    .countWith((each, type) => each instanceof type, NoSuchElementError);
  const renamed = await errorOf(numbers.collect((n) => Tuples.pair(n, n)).toList());
  await pool.shutdown();
  return {
    pairs: String(pairs),
    hasOneCopy: pairs.constructor === Lists.mutable.empty().constructor,
    keepsErrorClass: fromWorker instanceof NoSuchElementError,
    sendsErrorClass: sent === 1,
    // A minifier may or may not rename the import.
    worksOrNamesRemedy:
      renamed instanceof IllegalArgumentError ? renamed.message.includes('{ Tuples }') : pairs.equals(renamed),
  };
}

main().then(
  (results) => console.log(JSON.stringify(results)),
  (error) => console.log(error.message),
);
