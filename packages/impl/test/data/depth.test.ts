import { execFileSync } from 'node:child_process';

// Code that has not yet been optimised has the largest stack frames, so this needs a process of its own.
it('walks 1,000 levels of each container in a fresh process, with some of the stack to spare', () => {
  const program = `
    const { fromPlain, JsonPatches, Lists, Maps, Patches, reconcile } = require('@rich-collections/impl');
    const nest = (wrap, inner) => Array.from({ length: 1000 }).reduce(wrap, inner);
    for (const wrap of [(a) => [a], (a) => ({ a }), (a) => Lists.immutable.with(a), (a) => Maps.immutable.with('k', a)]) {
      const [before, after] = [nest(wrap, 1), nest(wrap, 2)];
      const results = [
        Patches.apply(before, Patches.between(before, after)),
        JsonPatches.apply(before, JsonPatches.between(before, after)),
      ];
      for (const result of results) console.log(Patches.between(result, after).length);
      console.log(Patches.between(reconcile(fromPlain(before), after), fromPlain(after)).length);
    }`;
  const output = execFileSync(process.execPath, ['--stack-size=850', '--jitless', '--no-expose-wasm', '-e', program], {
    encoding: 'utf8',
  });
  expect(output).toBe('0\n'.repeat(12));
}, 60_000);
