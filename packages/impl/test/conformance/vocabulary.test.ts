// Calls every name that the library promises, on every collection that should have it. The contract suites check the answers.
import { readFileSync } from 'node:fs';
import * as rich from '@rich-collections/impl';
import { WorkerPool } from '@rich-collections/impl/parallel';
import { Verify } from '@rich-collections/testutils';

const vocabulary = JSON.parse(readFileSync(`${__dirname}/fixtures/vocabulary.json`, 'utf8'));
const pool = new WorkerPool({ threads: 1 });
afterAll(() => pool.shutdown());

const SAMPLES = { Boolean: true, Byte: 1, Char: 'a', Short: 1, Int: 1, Long: 1n, Float: 1, Double: 1 };
const yes = () => true;
const one = () => 1;

/** The arguments for each method of a collection whose only element, key and value is `x`. The first match counts. */
function argumentsFor(name, x, kind) {
  const same = () => x;
  const keyed = kind === 'map' || kind === 'multimap';
  const table = [
    [/^collect(Boolean|Byte|Char|Short|Int|Long|Float|Double)$/, [() => SAMPLES[name.slice('collect'.length)]]],
    [/^sumOfLong$/, [() => 1n]],
    [/^(flatCollect|groupByEach|countByEach|collectKeysValues)/, [() => [x, x], x]],
    [/^(sum(Of.*|By)|summarize)$/, [one, one]],
    [
      /^(min|max)(Optional)?$|^to(Immutable)?Sorted(List|Set|Bag)$|^(sortThis|shuffleThis|distinct|makeString|peek|pop|zipWithIndex)$/,
      [],
    ],
    [/^(aggregate.*|toSortedMapBy)$/, [same, same, same]],
    [
      /^(collectIf|detectIfNone|groupByAndCollect|reduceBy|to(Bi|Sorted|Immutable)?Map|collectKeyMultiValues)$/,
      [same, same],
    ],
    [/^detectWithIfNone$/, [yes, x, same]],
    [/^(updateValue|newWithUpdatedValue)/, [x, same, same, x]],
    [/^(getIfAbsent(With|PutBy|PutWith|PutWithKey)?|ifPresentApply|injectInto.*)$/, [x, same, x]],
    [/^(corresponds|forEachInBoth)$/, [[x], yes]],
    [/^selectInstancesOf$/, [Object]],
    [/^into$/, [new Set()]],
    [/^asParallel$/, [pool]],
    [/^(chunk|take|drop|topOccurrences|bottomOccurrences)$/, [1]],
    [/^(add|remove|set|with|without)Occurrences$/, [x, 1]],
    [/^subList$/, [0, 1]],
    [/^addAllAtIndex$/, [0, [x]]],
    [keyed ? /^at$/ : /^(get|at|set|peekAt|.*AtIndex|newWithInsertedAt)$/, [0, x]],
    [keyed ? /^(add|putPair)$/ : /^$/, [[x, x]]],
    [kind === 'multimap' ? /^(putAll|replaceValues|getIfAbsentPutAll|newWithAll)$/ : /^$/, [x, [x]]],
    [/^(putAll.*|.*AllKeyValues)$/, [[[x, x]]]],
    [
      /All(Keys)?$|^(contains(Any|None)|zip|concatenate|union|intersect|.*[dD]ifference|is.*SubsetOf|cartesianProduct)$/,
      [[x]],
    ],
    [
      /^(count|detect|select|reject|collect|partition|group|each|forEach|reverseForEach|tap|reduce|removeIf|withMutations)|Satisfy|While$|By(Optional)?$/,
      [same],
    ],
    [/^(binarySearch|with|head.*|tail.*)$/, [x]],
  ];
  const found = table.find(([pattern]) => pattern.test(name))?.[1] ?? [x, x];
  return name === 'flatCollect' || name.endsWith('Each') ? found.slice(0, 1) : found;
}

const subjects = Object.entries(vocabulary.factories).flatMap(([path, groups]) => {
  if (!path.startsWith('Int')) return [[path, 1, groups]];
  return Object.entries(SAMPLES).flatMap(([type, x]) => {
    if (type === 'Boolean' && path.includes('Maps')) return [];
    const isNumeric = type !== 'Boolean' && type !== 'Char';
    return [[path.replaceAll('Int', type), x, groups.filter((group) => isNumeric || !group.startsWith('numeric'))]];
  });
});

it.each(subjects)('%s', (path, x, groups) => {
  const factory = path.split('.').reduce((owner, name) => owner[name], rich);
  const create = () =>
    path === 'LazyIterate' ? factory.adapt([x]) : factory.withAll(/[mM]aps/.test(path) ? [[x, x]] : [x]);
  const failures = groups
    .flatMap((group) => vocabulary.methods[group])
    .flatMap((name) => {
      const collection = create();
      try {
        collection[name](...argumentsFor(name, x, collection.kind));
        return [];
      } catch (error) {
        return [`${name}: ${error}`];
      }
    });
  expect(failures).toEqual([]);
});

function staticArguments(owner, name) {
  if (/Interval/.test(owner)) return [1, 3, 1];
  if (owner === 'Records') return [{ a: 1 }];
  if (/^(newWithKeysValues|new(List|Set|Bag|Stack)With|pair|twin|triple|between.*)$/.test(name)) return [1, 2];
  if (name === 'newMapWith') return [[1, 2]];
  if (name.startsWith('new')) return [];
  if (name === 'iterate') return [1, one];
  if (owner === 'LazyIterate' || /^(in|notIn)$/.test(name)) return [[1]];
  if (name.startsWith('attribute')) return [one, name === 'attributeIn' ? [1] : yes];
  if (owner === 'HashingStrategies' && name === 'chain') return [rich.HashingStrategies.structural()];
  return [name === 'instanceOf' ? Date : one];
}

it.each(Object.entries(vocabulary.statics))('%s', (owner, names) => {
  for (const name of names)
    expect([name, rich[owner][name](...staticArguments(owner, name))]).toEqual([name, expect.anything()]);
});

// Each assertion is called, passing and failing, in the tests of testutils.
it('Verify', () => {
  expect(vocabulary.Verify.filter((name) => typeof Verify[name] !== 'function')).toEqual([]);
});
