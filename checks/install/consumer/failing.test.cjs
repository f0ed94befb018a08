// Runs under Jest and Vitest. Each `toEqual` fails on purpose, and the check looks for its two numbers in the runner's diff.
const impl = require('@rich-collections/impl');
const { samplesOf } = require('./samples.cjs');

samplesOf(impl).forEach(([name, holding], index) => {
  test(`${name} is found`, () => {
    const value = holding(1);
    expect([value]).toContain(value);
    expect([value]).not.toContain(holding(2));
  });

  test(`${name} differs`, () => {
    expect(holding(7000 + index)).toEqual(holding(8000 + index));
  });
});
