import * as impl from '@rich-collections/impl';

const { isCollection, isRecord, AbstractListIterable, FastList, LazyIterate, Lists, Maps, Records, Sets, Tuples } =
  impl;

let secondCopy;
jest.isolateModules(() => (secondCopy = jest.requireActual('@rich-collections/impl')));

class Letters extends AbstractListIterable<string> {
  size = () => 26;
  elementAt = (index) => String.fromCharCode(97 + index);
}

function collectionsOf(copy) {
  const families = ['Lists', 'Sets', 'Bags', 'Stacks', 'Maps', 'BiMaps', 'SortedSets', 'SortedBags', 'SortedMaps'];
  return [
    ...[...families, 'IntLists', 'IntSets', 'IntIntMaps'].flatMap((name) => [
      copy[name].mutable.with(1, 2),
      copy[name].mutable.with(1, 2).asUnmodifiable(),
      copy[name].immutable.empty(),
    ]),
    copy.Multimaps.mutable.list.with(1, 2),
    copy.Multimaps.immutable.set.empty(),
    copy.Interval.oneTo(1e10),
    copy.Lists.mutable.with(1, 2).subList(0, 1),
    copy.Maps.mutable.with(1, 2).keySet(),
  ];
}

it.each([
  ['this copy', impl],
  ['another loaded copy', secondCopy],
])('recognises the collections and records of %s', (_, copy) => {
  expect(secondCopy.FastList).not.toBe(FastList);
  expect(collectionsOf(copy).filter((each) => !isCollection(each) || isRecord(each))).toEqual([]);
  const record = copy.Records.of({ kind: 'list', size: () => 0, notEmpty: () => false });
  expect([isRecord(record), isCollection(record)]).toEqual([true, false]);
});

it("recognises a user's list, and a collection that can no longer be read", () => {
  let draft;
  Lists.immutable.with(1).withMutations((each) => void (draft = each));
  expect([new Letters(), draft].map(isCollection)).toEqual([true, true]);
});

it.each<[string, unknown]>([
  ['undefined', undefined],
  ['null', null],
  ['a string', 'list'],
  ['a class', FastList],
  ['a prototype', FastList.prototype],
  ['an array', [1]],
  ['a native Set', new Set()],
  ['a pair', Tuples.pair(1, 2)],
  ['a partition', Lists.mutable.with(1).partition(Boolean)],
  ['a lazy iterable', LazyIterate.iterate(1, (n) => n + 1)],
  ['a ReadonlySet view', Sets.mutable.with(1).asReadonlySet()],
  ['a ReadonlyMap view', Maps.mutable.with(1, 2).asReadonlyMap()],
  ['an object without a prototype', Object.create(null)],
  ['an object with the members of a list', { kind: 'list', form: 'mutable', size: () => 0, notEmpty: () => false }],
  ['a spread list', { ...Lists.mutable.with(1) }],
  ['a spread record', { ...Records.of({ a: 1 }) }],
  ['parsed data with a brand', JSON.parse('{"rich-collections.record":true,"__proto__":{"kind":"list"}}')],
])('takes %s for neither', (_, value) => {
  expect([isCollection(value), isRecord(value)]).toEqual([false, false]);
});

it('runs no getter of plain data', () => {
  const get = jest.fn();
  const data = Object.defineProperties({}, { kind: { get }, size: { get }, constructor: { get } });
  expect([isCollection(data), isRecord(data)]).toEqual([false, false]);
  expect(get).not.toHaveBeenCalled();
});
