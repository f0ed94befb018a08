// A user's suite under Chai, which calls the inspection hook with other arguments than Node's.
import * as impl from '@rich-collections/impl';
import { expect } from 'chai';
import { test } from 'node:test';
import { samplesOf } from './samples.cjs';

for (const [name, holding] of samplesOf(impl)) {
  test(name, () => {
    const value = holding(7001);
    expect([value]).to.include(value);
    expect(() => expect(value).to.equal(holding(8001))).to.throw(/^expected .+ to equal /);
    expect(() => expect(value).to.deep.equal(holding(8001))).to.throw(/^expected .+ to deeply equal /);
  });
}

test('a message shows contents', () => {
  expect(() => expect(impl.Lists.mutable.with(1)).to.equal(impl.Maps.mutable.with('a', 2))).to.throw(
    "expected FastList(1) [ 1 ] to equal UnifiedMap(1) { 'a' => 2 }",
  );
});

test('a message shows only the start of a huge collection', () => {
  expect(() => expect(impl.Interval.oneTo(1e10)).to.equal(0)).to.throw('100, ... 9999999900 more ] to equal');
});
