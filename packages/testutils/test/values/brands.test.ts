import { join } from 'node:path';
import * as loaded from '@rich-collections/impl';
import { Verify } from '@rich-collections/testutils';
import '@rich-collections/testutils/jest';
import { buildSync } from 'esbuild';
import { show } from '../../src/values/show.js';
import { expectFailure } from '../support/failures.js';

/** A second copy of the library, in which the classes have lost their names. */
function loadMinified(): typeof loaded {
  const { outputFiles } = buildSync({
    entryPoints: [join(__dirname, '../../../impl/src/index.ts')],
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'library',
    write: false,
  });
  return new Function(`${outputFiles[0].text}; return library;`)();
}

const minified = loadMinified();

it('has a minified copy to test with', () => {
  expect(minified.Sets.mutable.with(1).asReadonlySet().constructor.name.length).toBeLessThan(4);
});

describe.each([
  ['the library', loaded],
  ['a minified copy', minified],
])('the branded values of %s', (_, { Interval, Lists, Maps, Records, Sets }) => {
  const setView = (...elements) => Sets.mutable.withAll(elements).asReadonlySet();
  const mapView = (value) => Maps.mutable.with('a', value).asReadonlyMap();
  const partition = Lists.mutable.with(1, 2).partition((n) => n > 1);

  it('are named in messages', () => {
    expect([setView(1), mapView(1), partition, Records.of({ x: 1 })].map((each) => show(each))).toEqual([
      'ReadonlySetView {1}',
      "ReadonlyMapView {'a' => 1}",
      'Partition {selected: list [2], rejected: list [1]}',
      'Record {x: 1}',
    ]);
    expectFailure(
      () => Verify.assertInstanceOf(Date, Interval.oneTo(2)),
      'Expected an instance of Date, but found Interval: list [1, 2]',
    );
  });

  it('are read as sets and maps', () => {
    Verify.assertContainsKeyValue('a', 1, mapView(1));
    expectFailure(() => Verify.assertListsEqual([1], setView(1)), 'Expected a list, but found ReadonlySetView {1}');
    expect(setView(1, 2)).toEqual(setView(2, 1));
    expect(mapView(1)).not.toEqual(mapView(2));
  });
});

it('takes neither a class of the same name nor a field named like a brand for a branded value', () => {
  class ReadonlySetView {
    has() {}
  }
  expect(show(new ReadonlySetView())).toBe('ReadonlySetView {}');
  expect(show({ 'rich-collections.set-view': true })).toBe('{rich-collections.set-view: true}');
});
