import { Multimaps } from '@rich-collections/impl';
import { upTo } from '../../storage/btree/trees.js';

const SIZES = [1, 63, 64, 65, 128, 2, 129, 1, 1, 3];
const entries = SIZES.flatMap((size, key) => upTo(size).map((value) => [key, value]));

describe.each(['mutable', 'immutable'])('a %s multimap', (form) => {
  it.each(['list', 'set', 'bag', 'sortedSet', 'sortedBag'])(
    'of %ss gives short and long groups in every way',
    (kind) => {
      const multimap = Multimaps[form][kind].withAll(entries);
      const visited: number[][] = [];
      multimap.forEachKeyValue((key, value) => visited.push([key, value]));
      expect([visited, Array.from(multimap, ([key, value]) => [key, value])]).toEqual([entries, entries]);
      const values = entries.map(([, value]) => value);
      expect([multimap.valuesView().toArray(), [...multimap.valuesView()]]).toEqual([values, values]);
    },
  );
});

it('starts on a huge bag without spelling it out', () => {
  const multimap = Multimaps.mutable.bag.empty();
  multimap.putAll('key', Multimaps.mutable.bag.with('key', 'a').removeAll('key').withOccurrences('b', 1e15));
  expect(multimap.valuesView().take(3).toArray()).toEqual(['a', 'b', 'b']);
});

it('is deeply equal to a like multimap, whether or not its groups have been asked for', () => {
  const [asked, untouched] = [1, 2].map(() => Multimaps.mutable.list.with('a', 1, 'a', 2));
  asked.get('a');
  expect(asked).toStrictEqual(untouched);
  expect(asked).not.toEqual(Multimaps.mutable.list.with('a', 2, 'a', 1));
});
