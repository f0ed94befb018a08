import { expectTypeOf } from 'expect-type';
import type * as api from '@rich-collections/api';
import {
  AbstractListIterable,
  Bags,
  FastList,
  LazyIterate,
  Lists,
  Maps,
  Multimaps,
  Sets,
  Stacks,
  Tuples,
} from '@rich-collections/impl';
import { contractSuites, type TestRunner } from '@rich-collections/testutils/contracts';
import { exactly } from './exactly.js';

// Element types are inferred, and literals widened.
exactly<api.MutableList<number>>()(Lists.mutable.with(1, 2));
exactly<api.ImmutableList<string>>()(Lists.immutable.withAll(new Set(['a'])));
exactly<api.FixedSizeList<boolean>>()(Lists.fixedSize.of(true));
exactly<api.MutableList<number[]>>()(Lists.mutable.with([1, 2]));
exactly<api.ImmutableSet<string>>()(Sets.immutable.ofAll('abc'));
exactly<api.MutableBag<Date>>()(Bags.mutable.empty<Date>());
exactly<api.ImmutableStack<string>>()(Stacks.immutable.empty<string>().push('a'));
exactly<api.LazyIterable<number>>()(LazyIterate.iterate(1, (n) => n * 2));
exactly<FastList<number>>()(FastList.newListWith(1));

// An empty collection takes its types from where it goes.
const names: api.MutableList<string> = Lists.mutable.empty();
const ages: api.ImmutableMap<string, number> = Maps.immutable.empty();
const owners: api.MutableSetMultimap<string, Date> = Multimaps.mutable.set.empty();

// Keys and values.
exactly<api.MutableMap<string, number>>()(Maps.mutable.with('a', 1, 'b', 2));
exactly<api.FixedSizeMap<string, number>>()(Maps.fixedSize.withAll([['a', 1]]));
exactly<api.MutableMap<Date, boolean>>()(Maps.mutable.withAll(new Map<Date, boolean>()));
exactly<api.MutableMap<string, number>>()(Maps.mutable.withAll(ages));
exactly<api.ImmutableMap<string, number>>()(Maps.immutable.withAll(names.zipWithIndex()));
exactly<api.ImmutableMap<string, number | boolean>>()(Maps.immutable.fromObject({ a: 1, b: true }));
exactly<api.ImmutableBagMultimap<string, Date>>()(Multimaps.immutable.bag.withAll(owners));
// @ts-expect-error The last key has no value.
Maps.mutable.with('a', 1, 'b');
// @ts-expect-error A key stands where a value should.
Maps.mutable.with('a', 1, 2, 'b');
// @ts-expect-error These are no entries.
Maps.mutable.withAll(names);

// A hashing strategy fixes the element or key type.
declare const caseBlind: api.HashingStrategy<string>;
exactly<api.MutableSet<string>>()(Sets.mutable.usingStrategy(caseBlind).empty());
exactly<api.ImmutableMap<string, number>>()(Maps.immutable.usingStrategy(caseBlind).with('a', 1));
// @ts-expect-error The strategy takes strings.
Sets.mutable.usingStrategy(caseBlind).with(1);

// Tuples destructure with exact types, and are read-only.
const [word, count, flag] = Tuples.triple('a', 1, true);
expectTypeOf(word).toEqualTypeOf<string>();
expectTypeOf(count).toEqualTypeOf<number>();
expectTypeOf(flag).toEqualTypeOf<boolean>();
exactly<api.Pair<number, string>>()(Tuples.pair('a', 1).swap());
exactly<Map<string, number>>()(new Map(names.zipWithIndex()));
// @ts-expect-error A pair is frozen.
Tuples.pair('a', 1)[0] = 'b';

// A list of one's own is a ListIterable, and the contract suites infer its types.
class Letters extends AbstractListIterable<string> {
  size(): number {
    return 26;
  }

  protected elementAt(index: number): string {
    return String.fromCharCode(97 + index);
  }
}
const letters: api.ListIterable<string> = new Letters();
exactly<api.MutableList<number>>()(new Letters().collect((letter) => letter.length));

declare const runner: TestRunner;
const suites = contractSuites(runner);
suites.list({
  name: 'Letters',
  form: 'mutable',
  samples: ['a', 'b'],
  create: (elements) => (exactly<string[]>()(elements), new Letters()),
  disturb: (list) => exactly<Letters>()(list),
});
suites.map({
  name: 'Maps',
  form: 'mutable',
  keys: ['a', 'b'],
  values: [1, 2],
  create: (entries) => Maps.mutable.withAll(entries),
});
// @ts-expect-error A set is no list.
suites.list({ name: 'Sets', form: 'mutable', samples: [1, 2], create: (elements) => Sets.mutable.withAll(elements) });
