import * as api from '@rich-collections/api';
import * as impl from '@rich-collections/impl';
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sep } from 'node:path';
import { test } from 'node:test';

const require = createRequire(import.meta.url);
const { Bags, FastList, IntLists, Lists, Maps, Sets, SortedSets, Stacks, Tuples } = impl;
const isPiscinaLoaded = () => Object.keys(require.cache).some((file) => file.includes(`${sep}piscina${sep}`));

async function assertOneCopy(specifier) {
  const imported = { ...(await import(specifier)) };
  const required = require(specifier);
  assert.notDeepEqual(imported, {});
  assert.deepEqual(Object.keys(imported), Object.keys(required).sort());
  for (const name of Object.keys(imported)) assert.equal(imported[name], required[name], name);
}

test('import and require give the same objects, and only the parallel entry loads piscina', async () => {
  await assertOneCopy('@rich-collections/api');
  await assertOneCopy('@rich-collections/impl');
  await assertOneCopy('@rich-collections/impl/devtools');
  await assertOneCopy('@rich-collections/impl/executor');
  await assertOneCopy('@rich-collections/testutils');
  await assertOneCopy('@rich-collections/testutils/jest');
  await assertOneCopy('@rich-collections/testutils/contracts');
  assert.equal(isPiscinaLoaded(), false);
  await assertOneCopy('@rich-collections/impl/parallel');
  assert.equal(isPiscinaLoaded(), true);
});

test('conversions give the exported classes, and errors are those of api', () => {
  assert.ok(Sets.mutable.with(1).toList() instanceof FastList);
  assert.throws(() => Lists.mutable.empty().get(0), api.IndexOutOfBoundsError);
});

test('stack traces lead to sources that were installed', () => {
  assert.throws(
    () => Stacks.mutable.empty().pop(),
    ({ stack }) => {
      const [, file] = /\((.+\.ts):\d+:\d+\)/.exec(stack) ?? assert.fail(`No TypeScript file in ${stack}`);
      return existsSync(file);
    },
  );
});

test('two loaded copies agree', () => {
  const other = createRequire(new URL('second-copy/', import.meta.url))('@rich-collections/impl');
  assert.notEqual(other.FastList, FastList);
  assert.notEqual(other.IllegalArgumentError, impl.IllegalArgumentError);

  const token = {};
  const samples = (copy) => [
    copy.Lists.mutable.with('a', token, NaN),
    copy.Sets.immutable.with('a', new Date(1), copy.Lists.immutable.with(1)),
    copy.Bags.mutable.with('a', 'a'),
    copy.Stacks.immutable.with(1, 2),
    copy.Maps.immutable.with(copy.Tuples.pair('a', 1), 2),
    copy.Multimaps.mutable.list.with('a', 1),
    copy.SortedSets.mutable.with('b', 'a'),
    copy.IntLists.mutable.with(1, 2),
    copy.Tuples.pair('a', 1),
  ];
  const ours = samples(impl);
  const theirs = samples(other);
  ours.forEach((value, index) => {
    assert.ok(value.equals(theirs[index]) && theirs[index].equals(value), String(value));
    assert.equal(value.hashCode(), theirs[index].hashCode(), String(value));
    assert.ok(!value.equals(theirs.at(index - 1)), String(value));
  });
  assert.equal(Sets.immutable.withAll(ours).newWithAll(theirs).size(), ours.length);

  assert.equal(Maps.mutable.withAll(other.Maps.mutable.with('a', 1)).get('a'), 1);
  assert.equal(Bags.mutable.withAll(other.Bags.immutable.with('a', 'a')).occurrencesOf('a'), 2);
  assert.equal(IntLists.mutable.withAll(other.IntLists.mutable.with(1, 2)).sum(), 3);
  assert.equal(SortedSets.mutable.with(Tuples.pair(2, 0), other.Tuples.pair(1, 0)).getFirst().getOne(), 1);
  assert.ok(impl.isCollection(theirs[0]) && impl.isRecord(other.Records.of({ a: 1 })));
  assert.ok(other.deserialize(impl.serialize(theirs[1])).equals(ours[1]));
});
