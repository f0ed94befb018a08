import { spawnSync } from 'node:child_process';
import { IllegalArgumentError, LazyIterate, Lists } from '@rich-collections/impl';

it.each([0, 1, 1023, 1024, 1025, 5000])('joins %i elements as the native join does', (length) => {
  const samples = [1.5, 'é漢', '', { a: 1 }, [1, [2]], 3n, true];
  const elements = Array.from({ length }, (_, i) => samples[i % samples.length]);
  const list = Lists.mutable.withAll(elements);
  for (const separator of ['', ', '])
    expect(list.makeString('<', separator, '>')).toBe(`<${elements.join(separator)}>`);
  expect(Lists.mutable.withAll(elements.map(() => '')).makeString('')).toBe('');
});

it.each([2, 33, 4096, 4097])('joins %i numbers and strings in any storage and direction', (length) => {
  const elements = Array.from({ length }, (_, i) => (i % 3 === 0 ? `w${i}` : i / 2));
  for (const list of [Lists.mutable.withAll(elements), Lists.immutable.withAll(elements)]) {
    expect([list.makeString(), list.asReversed().makeString(), list.subList(0, length - 1).makeString()]).toEqual(
      [elements, elements.toReversed(), elements.slice(0, -1)].map((each) => each.join(', ')),
    );
  }
  expect(Lists.mutable.with(1, null, undefined, Symbol('s')).makeString()).toBe('1, null, undefined, Symbol(s)');
});

it('refuses text that is too long for a string, and can then be used again', () => {
  const list = Lists.mutable.withAll(Array(600).fill('x'.repeat(1e6)));
  for (const join of [() => list.makeString(), () => String(list), () => list.makeString()]) {
    expect(join).toThrow(IllegalArgumentError);
  }
});

it('refuses an endless source, even of empty texts', () => {
  const empties = LazyIterate.iterate('', (text) => text);
  expect(() => empties.makeString('')).toThrow(IllegalArgumentError);
});

it('needs little more memory than the text itself', () => {
  // The text has 15 MB. Its pieces, if they were kept apart, would have 170 MB.
  const script = "require('@rich-collections/impl').Interval.oneTo(2e6).makeString(',').length.toString()";
  const options = { cwd: __dirname, encoding: 'utf8' };
  expect(spawnSync(process.execPath, ['--max-old-space-size=48', '-p', script], options).stdout).toBe('14888895\n');
});
