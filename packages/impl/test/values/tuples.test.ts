import { equals, hash, IllegalArgumentError, Lists, Maps, Tuples } from '@rich-collections/impl';

const { pair, triple, twin } = Tuples;

describe('tuples', () => {
  it('are arrays that destructure, serialise and feed a native Map', () => {
    const [one, two] = pair('a', 1);
    expect([one, two, Array.isArray(pair(1, 2))]).toEqual(['a', 1, true]);
    expect(new Map([pair('a', 1)]).get('a')).toBe(1);
    expect(JSON.stringify([twin(1, 2), triple(1, 2, 3)])).toBe('[[1,2],[1,2,3]]');
  });

  it('name their values', () => {
    const three = triple('a', 'b', 'c');
    expect([three.getOne(), three.getTwo(), three.getThree()]).toEqual(['a', 'b', 'c']);
    expect(pair('a', 1).swap().equals(pair(1, 'a'))).toBe(true);
  });

  it('cannot be changed', () => {
    const array = pair(1, 2) as unknown as number[];
    for (const change of [() => (array[0] = 9), () => array.push(3), () => array.reverse()]) expect(change).toThrow();
    expect([...array]).toEqual([1, 2]);
  });

  it('give plain arrays from array methods', () => {
    expect(pair(1, 2).map((n) => n * 2)).toStrictEqual([2, 4]);
    expect(triple(1, 2, 3).slice(2)).toStrictEqual([3]);
  });

  it('are equal by their values, under the equality rule', () => {
    const make = () => triple(NaN, new Date(1), pair(Lists.mutable.with(0), undefined));
    expect([equals(make(), make()), hash(make())]).toEqual([true, hash(make())]);
    const others = [
      pair(2, 1),
      pair(1, 3),
      pair(0, 2),
      triple(1, 2, undefined),
      [1, 2],
      Lists.mutable.with(1, 2),
      null,
    ];
    expect(others.filter((other) => pair(1, 2).equals(other) || equals(other, pair(1, 2)))).toEqual([]);
  });

  it('hash every value, in order', () => {
    const tuples = [pair(1, 2), pair(2, 1), pair(1, 1), pair(2, 2), triple(1, 2, 3), triple(1, 2, 4)];
    expect(new Set(tuples.map(hash)).size).toBe(tuples.length);
  });

  it('serve as compound keys', () => {
    expect(Maps.mutable.with(pair('BMI', 'ORD'), 522).get(pair('BMI', 'ORD'))).toBe(522);
  });

  it('compare value by value, and only as far as they must', () => {
    expect(triple(1, 2, 3).compareTo(triple(1, 2, 4))).toBeLessThan(0);
    expect(pair(2, null).compareTo(pair(1, null))).toBeGreaterThan(0);
    expect(pair(1, 'a').compareTo(pair(1, 'a'))).toBe(0);
    for (const other of [pair(1, null), triple(1, 2, 3), [1, 2]])
      expect(() => pair(1, 2).compareTo(other as never)).toThrow(IllegalArgumentError);
  });

  it('print with colons', () => {
    expect([String(pair('a', null)), String(triple(1, Object.create(null), Symbol('s')))]).toEqual([
      'a:null',
      '1:[object Object]:Symbol(s)',
    ]);
  });
});
