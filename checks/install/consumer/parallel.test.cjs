const { Lists } = require('@rich-collections/impl');
const { WorkerPool } = require('@rich-collections/impl/parallel');

const pool = new WorkerPool({ threads: 2 });
afterAll(() => pool.shutdown());

test('a chain runs on worker threads', async () => {
  const strings = await Lists.mutable
    .with(1, 2, 3, 4, 5, 6, 7, 8, 9)
    .asParallel(pool, 2)
    .select((n) => n % 2 === 0)
    .collect((n) => n.toString())
    .toList();
  expect(strings).toStrictEqual(Lists.mutable.with('2', '4', '6', '8'));
}, 30_000);

test("a callback's error is one of the sandbox's own", async () => {
  const parsed = Lists.mutable.with('{').asParallel(pool).collect(JSON.parse);
  await expect(parsed.toList()).rejects.toThrow(SyntaxError);
}, 30_000);
