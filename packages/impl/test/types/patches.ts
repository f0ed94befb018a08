// The options of fromPlain and toPlain, reconcile, and both kinds of patch.
import { expectTypeOf } from 'expect-type';
import { applyPatch } from 'fast-json-patch';
import type * as api from '@rich-collections/api';
import type { FromPlain, ImmutableList, ImmutableMap, ImmutableSet, ValueRecord } from '@rich-collections/api';
import * as rich from '@rich-collections/impl';
import { fromPlain, JsonPatches, Maps, Patches, reconcile, Records, Sets, toPlain } from '@rich-collections/impl';
import { exactly } from './exactly.js';

type Json = string | number | boolean | null | Json[] | { [name: string]: Json };
interface Row {
  id: number;
  tags: string[];
  notes: { text: string }[];
}
interface Folder {
  name: string;
  children: Folder[];
}
declare const [json, rows, folder, unknownData]: [Json, Row[], Folder, unknown];
declare const counts: Record<string, number[]>;

// fromPlain

exactly<ImmutableMap<string, ImmutableList<number>>>()(fromPlain(counts, { objects: 'maps' }));
exactly<ImmutableMap<string, number | Date>>()(fromPlain({ with: 1, equals: new Date() }, { objects: 'maps' }));
exactly<ImmutableSet<ImmutableMap<string, number>>>()(fromPlain(new Set([{ a: 1 }]), { objects: 'maps' }));
exactly<ValueRecord<{ a: number }>>()(fromPlain(Records.of({ a: 1 }), { objects: 'maps' }));
exactly<ValueRecord<{ a: number }>>()(fromPlain({ a: 1 }, { objects: 'records' }));
exactly<ValueRecord<{ a: number }>>()(fromPlain({ a: 1 }, {}));
exactly<FromPlain<Json, 'maps'>>()(fromPlain(json, { objects: 'maps' }));
exactly<FromPlain<Folder, 'maps'>>()(fromPlain<Folder, 'maps'>(JSON.parse(''), { objects: 'maps' }));
declare const either: api.FromPlainOptions;
exactly<ValueRecord<{ a: number }> | ImmutableMap<string, number>>()(fromPlain({ a: 1 }, either));
// @ts-expect-error the result would be typed as a record
fromPlain<Folder>(folder, { objects: 'maps' });
// @ts-expect-error no such form
fromPlain(counts, { objects: 'sets' });
// @ts-expect-error no such option
fromPlain(counts, { object: 'maps' });
// @ts-expect-error nor is this one
fromPlain(counts, 'maps');

// Both still serve as callbacks, whatever else those are passed.
exactly<FromPlain<Row>[]>()(rows.map(fromPlain));
exactly<number[][]>()([fromPlain([1])].map(toPlain));
exactly<Promise<FromPlain<Row[]>>>()(Promise.resolve(rows).then(fromPlain));
declare function mapValues<R>(fn: (row: Row, key: string, all: object) => R): R;
declare function transform<R>(fn: (row: Row, context: { issues: string[] }) => R): R;
exactly<FromPlain<Row>>()(mapValues(fromPlain));
exactly<FromPlain<Row>>()(transform(fromPlain));

// toPlain

const state = Records.of({
  byId: Maps.immutable.with(1, Sets.immutable.with('a')),
  groups: rich.Multimaps.mutable.set.with('a', 1),
  native: [new Map([['a', new Set([new Date()])]])],
  pair: rich.Tuples.pair(1, Sets.mutable.with(1)),
});
expectTypeOf(toPlain(state, { json: true })).toEqualTypeOf<{
  byId: Record<string, string[]>;
  groups: Record<string, number[]>;
  native: Record<string, Date[]>[];
  pair: [number, number[]];
}>();
exactly<Map<number, Set<string>>>()(toPlain(state.byId, { json: false }));
expectTypeOf(toPlain(Sets.mutable.with(1), { json: rows.length > 0 })).toEqualTypeOf<Set<number> | number[]>();
const folderAgain: Folder = toPlain(fromPlain(folder), { json: true });
const jsonAgain: Json = toPlain(fromPlain(json, { objects: 'maps' }), { json: true });
// @ts-expect-error it is a boolean
toPlain(state, { json: 'yes' });

// reconcile

const previous = fromPlain(rows);
exactly<typeof previous>()(reconcile(previous, rows));
exactly<typeof previous>()(reconcile(undefined, previous, { key: 'id' }));
exactly<typeof previous>()(reconcile(previous, rows, { key: (row) => row.id }));
exactly<FromPlain<Row[], 'maps'>>()(reconcile(previous, rows, { objects: 'maps', key: (row) => row.get('id') }));
exactly<unknown>()(reconcile(unknownData, unknownData, { key: (row: { id: number }) => row.id }));
reconcile(undefined, [{ id: 1 }], { key: (row) => exactly<ValueRecord<{ id: number }>>()(row) });
reconcile(undefined, { rows }, { key: (row) => exactly<number | undefined>()(row.id) });
reconcile(undefined, folder, { key: (child) => exactly<string>()(child.name) });
reconcile(undefined, json, { key: 'id', objects: 'maps' });
reconcile(undefined, JSON.parse(''), { key: (row) => row.id });
function refreshed<T extends { id: number }>(old: FromPlain<T[]>, next: T[]): FromPlain<T[]> {
  return reconcile(old, next, { key: 'id' });
}
// @ts-expect-error no element has that field
reconcile(previous, rows, { key: (row) => row.code });
// @ts-expect-error a key is a name or a function
reconcile(previous, rows, { key: 1 });

// Patches

const patch = Patches.between(previous, previous);
exactly<api.PatchOperation[]>()(patch);
exactly<typeof previous>()(Patches.apply(previous, patch));
exactly<Row[]>()(Patches.apply(rows, [{ op: 'remove', path: [0] }]));
// @ts-expect-error an addition needs a value
Patches.apply(rows, [{ op: 'add', path: [0] }]);

const document = JsonPatches.between(previous, previous);
exactly<string>()(document[0].path);
applyPatch(rows, document);
exactly<typeof previous>()(JsonPatches.apply(previous, document, { objects: 'records' }));
JsonPatches.apply(rows, [{ op: 'move', from: '/0', path: '/-' }]);
// @ts-expect-error a move needs a source
JsonPatches.apply(rows, [{ op: 'move', path: '/-' }]);
// @ts-expect-error the two kinds have other paths
JsonPatches.apply(rows, patch);
