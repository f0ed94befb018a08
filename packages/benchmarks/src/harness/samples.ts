/** Elements of one type, with callbacks of their own. */
export interface Sample<T = unknown> {
  readonly elements: T[];
  predicate(this: void, each: T): boolean;
  /** Gives a number. */
  measure(this: void, each: T): number;
  /** Gives one of a few keys. */
  key(this: void, each: T): string | number | boolean;
}

function sample<T>(
  make: (index: number) => T,
  predicate: Sample<T>['predicate'],
  measure: Sample<T>['measure'],
  key: Sample<T>['key'],
): Sample {
  return { elements: Array.from({ length: 2000 }, (_, index) => make(index)), predicate, measure, key };
}

// prettier-ignore
export const SAMPLES: readonly Sample[] = [
  sample((i) => i, (n) => n % 2 === 0, (n) => n + 1, (n) => n % 7),
  sample((i) => i / 3, (n) => n > 100, (n) => n * 2, (n) => n > 300),
  sample((i) => `word${i}`, (s) => s.endsWith('1'), (s) => s.length, (s) => s[4]),
  sample((i) => BigInt(i), (n) => n % 3n === 0n, (n) => Number(n), (n) => `${n % 5n}`),
  sample((i) => i % 3 === 0, (b) => b, (b) => (b ? 1 : 0), (b) => b),
  sample((i) => [i, i + 1], (a) => a[0] > 9, (a) => a[1], (a) => a[0] % 4),
  sample((i) => ({ id: i }), (o) => o.id < 900, (o) => o.id, (o) => o.id % 11),
  sample((i) => ({ x: i, y: -i }), (p) => p.x % 5 > 0, (p) => p.x * p.y, (p) => p.y < -50),
  sample((i) => ({ name: `n${i % 9}`, age: i % 90 }), (p) => p.age > 17, (p) => p.age, (p) => p.name),
  sample((i) => ({ price: i / 7, sold: i % 2 > 0 }), (o) => o.sold, (o) => o.price, (o) => o.sold),
  sample((i) => new Date(i * 1e9), (d) => d.getTime() > 1e11, (d) => d.getTime(), (d) => d.getUTCDay()),
  sample((i) => (i % 4 === 0 ? null : i), (n) => n !== null, (n) => n ?? 0, (n) => typeof n),
];

/**
 * Calls `use` repeatedly with a dozen element types and sets of callbacks, as an application would. A library whose
 * call sites have seen only one callback gets inlining that its users don't.
 */
export function warmUp(use: (sample: Sample) => unknown): void {
  for (let round = 0; round < 5; round++) SAMPLES.forEach((each) => use(each));
}
