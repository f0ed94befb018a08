import { AbstractListIterable, Lists, UnsupportedOperationError } from '@rich-collections/impl';

class Squares extends AbstractListIterable<number> {
  size() {
    return 6;
  }
  protected elementAt(index: number) {
    return index * index;
  }
}

describe("the subList of a user's own list", () => {
  const middle = new Squares().subList(2, 5);

  it('reads through to the list', () => {
    expect([middle.get(0), middle.toArray()]).toEqual([4, [4, 9, 16]]);
  });

  it('refuses changes, but gives results that take them', () => {
    expect(() => middle.set(0, 1)).toThrow(UnsupportedOperationError);
    expect(middle.clone().toArray()).toEqual([4, 9, 16]);
    expect(middle.take(2).with(1)).toEqual(Lists.mutable.with(4, 9, 1));
  });
});
