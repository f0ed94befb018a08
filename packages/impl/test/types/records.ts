import { expectTypeOf } from 'expect-type';
import type { FieldsOf, ImmutableList, ImmutableMap, Pair, ValueObject, ValueRecord } from '@rich-collections/api';
import { Lists, Maps, Records, Tuples } from '@rich-collections/impl';

const person = Records.of({
  name: 'Ada',
  age: 36,
  address: Records.of({ city: 'London', geo: { lat: 51.5 } }),
  pets: Lists.immutable.with(Records.of({ name: 'Tom', lives: 9 })),
  scores: Maps.immutable.with('maths', Lists.immutable.with(1)),
  routes: Maps.immutable.with(Tuples.pair('a', 'b'), true),
  drafts: Lists.mutable.with('x'),
  array: [1],
  born: new Date(),
});
type Person = typeof person;

expectTypeOf(person.name).toEqualTypeOf<string>();
expectTypeOf(person).toExtend<ValueObject>();
expectTypeOf(person.address.toJSON()).toEqualTypeOf<{ city: string; geo: { lat: number } }>();
// @ts-expect-error fields are read-only
person.name = 'Jack';

// @ts-expect-error a field named like a method
Records.of({ with: 1 });
// @ts-expect-error a field named like a method, even with that method's type
Records.of({ toString: () => '' });
const seat = Records.of({ row: 12 });
expectTypeOf(Records.of(seat)).toEqualTypeOf<ValueRecord<{ row: number }>>();
expectTypeOf(Records.of({ ...seat, letter: 'A' })).toEqualTypeOf<ValueRecord<{ row: number; letter: string }>>();
expectTypeOf(Records.of({ ...seat, row: 'last' }).toJSON()).toEqualTypeOf<{ row: string }>();
const booked: ValueRecord<{ row: number; side: 'aisle' | 'window' }> = Records.of({ ...seat, side: 'aisle' });
// @ts-expect-error a field named like a method, beside the fields of a record
Records.of({ ...seat, with: 1 });
// @ts-expect-error an array has no fields
Records.of([1]);
// @ts-expect-error nor has a string
Records.of('text');

expectTypeOf(person.with({ name: 'Jack', age: 3 })).toEqualTypeOf<Person>();
declare const patch: { name?: string; age?: number };
person.with(patch);
// @ts-expect-error wrong type
person.with({ age: '3' });
// @ts-expect-error unknown field
person.with({ name: 'Jack', nmae: 'Jack' });
// @ts-expect-error a required field cannot be undefined
person.with({ name: undefined });
// @ts-expect-error a method is no field
person.with({ hashCode: () => 1 });

expectTypeOf(person.withIn(['address', 'geo', 'lat'], 0)).toEqualTypeOf<Person>();
person.withIn(['pets', 0, 'name'], 'Kit');
person.withIn(['scores', 'art'], Lists.immutable.empty());
person.withIn(['routes', Tuples.pair('b', 'c')], false);
person.updateIn(['address', 'city'], (city) => (expectTypeOf(city).toEqualTypeOf<string>(), city));
person.updateIn(['pets', 0, 'lives'], (lives) => (expectTypeOf(lives).toEqualTypeOf<number>(), lives));
person.updateIn(['scores', 'maths'], (all) => (expectTypeOf(all).toEqualTypeOf<ImmutableList<number>>(), all));
person.updateIn(['scores', 'maths', 0], (one) => (expectTypeOf(one).toEqualTypeOf<number>(), one));
person.updateIn(['routes'], (routes) => {
  expectTypeOf(routes).toEqualTypeOf<ImmutableMap<Pair<string, string>, boolean>>();
  return routes;
});
// @ts-expect-error an empty path
person.withIn([], person);
// @ts-expect-error an unknown step
person.updateIn(['address', 'town'], (town) => town);
// @ts-expect-error wrong value
person.withIn(['address', 'city'], 1);
// @ts-expect-error wrong result
person.updateIn(['age'], String);
// @ts-expect-error a list takes an index
person.updateIn(['pets', 'size'], (size) => size);
// @ts-expect-error wrong key type
person.updateIn(['scores', 1], (all) => all);
// @ts-expect-error a method is no step
person.updateIn(['address', 'hashCode'], (method) => method);
// @ts-expect-error no path leads into a mutable list
person.updateIn(['drafts', 0], (each) => each);
// @ts-expect-error nor a string
person.updateIn(['name', 'length'], (length) => length);
// @ts-expect-error nor a Date
person.updateIn(['born', 'getTime'], (method) => method);

declare const either: 'name' | 'age';
// @ts-expect-error the value must suit both fields
person.withIn([either], 'text');
declare const loose: string[];
// @ts-expect-error a path must have a known length
person.withIn(loose, 'text');

const task = Records.of<{ state: 'open' | 'done'; note?: string; owner: { id: number } | null }>({
  state: 'open',
  owner: null,
});
task.with({ state: 'done', note: 'soon' }).withIn(['state'], 'open').withIn(['owner', 'id'], 1).withIn(['owner'], null);
task.updateIn(['state'], () => 'done');
task.updateIn(['note'], (note) => (expectTypeOf(note).toEqualTypeOf<string | undefined>(), note));
// @ts-expect-error not one of the literals
task.with({ state: 'lost' });

declare const prices: Record<string, number>;
Records.of({ prices }).withIn(['prices', 'tea'], 2);
expectTypeOf(Records.of(prices).tea).toEqualTypeOf<number>();

interface Folder extends ValueRecord<{ name: string; children: ImmutableList<Folder> }> {}
const folder: Folder = Records.of({ name: '/', children: Lists.immutable.empty<Folder>() });
expectTypeOf(
  folder.withIn(['children', 0, 'children', 1, 'children', 2, 'children', 3, 'children', 4, 'name'], 'deep'),
).toEqualTypeOf<Folder>();

const wider: ValueRecord<{ name: string | number }> = person;
// @ts-expect-error records are covariant, not bivariant
const narrower: ValueRecord<{ name: string }> = wider;

function boxed<T>(value: T): ValueRecord<{ value: T; count: number }> {
  return Records.of({ value, count: 0 }).with({ value }).withIn(['count'], 1);
}

const sheet = Records.of<{
  rows: readonly { cells: number[]; title?: string }[];
  origin: [x: number, label: string];
  corner: Pair<number, number>;
  visits: ImmutableMap<string, number>;
  notes: ImmutableMap<string, ImmutableList<string> | undefined>;
  tags: ImmutableList<string>;
  prices: Record<string, number>;
  count?: number;
}>(undefined!);
type Sheet = typeof sheet;

sheet.updateIn(['rows', 0, 'cells', 1], (cell) => (expectTypeOf(cell).toEqualTypeOf<number>(), cell));
sheet.updateIn(['origin', 1], (label) => (expectTypeOf(label).toEqualTypeOf<string>(), label));
// @ts-expect-error an array takes an index
sheet.withIn(['rows', 'length'], 0);
// @ts-expect-error wrong element
sheet.withIn(['rows', 0, 'cells', 1], 'text');
// @ts-expect-error past the end of a tuple
sheet.withIn(['origin', 2], 0);
// @ts-expect-error a pair is no plain array
sheet.withIn(['corner', 0], 0);

expectTypeOf(sheet.updateIn(['visits', 'Ada'], (count) => count + 1, 0)).toEqualTypeOf<Sheet>();
sheet.updateIn(['count'], (count) => (expectTypeOf(count).toEqualTypeOf<number>(), count), 0);
sheet.updateIn(['prices', 'tea'], (price) => (expectTypeOf(price).toEqualTypeOf<number>(), price), 0);
sheet.updateIn(['visits', 'Ada'], (n) => (expectTypeOf(n).toEqualTypeOf<number | undefined>(), 1), undefined);
sheet.updateIn(['notes', 'Ada'], (all) => all?.newWith('hello'), Lists.immutable.empty());
person.updateIn(['scores', 'art'], (all) => all.newWith(1), Lists.immutable.empty());
// @ts-expect-error a key that is present may hold undefined
sheet.updateIn(['notes', 'Ada'], (all) => all.newWith('hello'), Lists.immutable.empty());
// @ts-expect-error wrong default
sheet.updateIn(['visits', 'Ada'], () => 1, 'none');

expectTypeOf(sheet.withoutIn(['visits', 'Ada'])).toEqualTypeOf<Sheet>();
sheet.withoutIn(['count']).withoutIn(['tags', 0]).withoutIn(['prices', 'tea']);
sheet.withoutIn(['rows', 0]).withoutIn(['rows', 0, 'title']).withoutIn(['rows', 0, 'cells', 1]);
// @ts-expect-error a required field
sheet.withoutIn(['visits']);
// @ts-expect-error a required field of a plain object
sheet.withoutIn(['rows', 0, 'cells']);
// @ts-expect-error a tuple keeps its length
sheet.withoutIn(['origin', 0]);
// @ts-expect-error wrong key type
sheet.withoutIn(['visits', 1]);
// @ts-expect-error a method is no field
sheet.withoutIn(['withoutIn']);

const hiding = Records.of({ withoutIn: 1, n: 1 });
const hidden: number = hiding.with({ withoutIn: 2 }).withIn(['withoutIn'], 3).withoutIn;
const hiddenFields: { withoutIn: number; n: number } = hiding.toJSON();
// @ts-expect-error where it is no field, it is a method
person.with({ withoutIn: 1 });

function ageOf<F extends { age: number }>(record: ValueRecord<F>): number {
  return record.toJSON().age;
}

function fieldOf<R extends Person, Name extends keyof FieldsOf<R> & keyof R>(record: R, name: Name): R[Name] {
  return record.toJSON()[name];
}
