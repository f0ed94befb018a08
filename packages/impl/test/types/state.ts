import { expectTypeOf } from 'expect-type';
import type * as api from '@rich-collections/api';
import type { FromPlain, ImmutableList, ImmutableMap, ImmutableSet, Pair, ValueRecord } from '@rich-collections/api';
import * as rich from '@rich-collections/impl';
import { Bags, diff, fromPlain, Lists, Maps, Records, Sets, toPlain, Tuples } from '@rich-collections/impl';
import { exactly } from './exactly.js';

// diff

const stock = Maps.immutable.with('tea', 3);
const changes = diff(stock, stock);
exactly<ImmutableMap<string, number>>()(changes.added);
exactly<ImmutableMap<string, number>>()(changes.removed);
exactly<ImmutableMap<string, Pair<number, number>>>()(changes.changed);
const named: api.MapDiff<ImmutableMap<string, number>> = changes;

const mixed = diff(Maps.mutable.with('tea', 3), rich.SortedMaps.mutable.with('tea', 'out'));
exactly<api.ImmutableSortedMap<string, string>>()(mixed.added);
exactly<ImmutableMap<string, number>>()(mixed.removed);
exactly<api.ImmutableSortedMap<string, Pair<number, string>>>()(mixed.changed);

const codes = rich.BiMaps.mutable.with('tea', 3);
exactly<api.ImmutableBiMap<string, number>>()(diff(codes, codes).added);
exactly<ImmutableMap<string, Pair<number, number>>>()(diff(codes, codes).changed);
const ints = rich.IntIntMaps.mutable.empty();
exactly<ImmutableMap<number, Pair<number, number>>>()(diff(ints, ints).changed);
exactly<number>()(diff(ints, ints).added.sum());

const tags = Sets.mutable.with('new');
exactly<ImmutableSet<string>>()(diff(tags, tags).added);
exactly<api.ImmutableSortedSet<string>>()(diff(tags.toSortedSet(), tags).removed);
exactly<api.ImmutableBag<string>>()(diff(tags.toBag(), tags.toBag()).added);
exactly<api.ImmutableSortedBag<string>>()(diff(tags.toBag(), tags.toSortedBag()).added);

function changesOf<K, V>(before: api.MapIterable<K, V>, after: ImmutableMap<K, V>): ImmutableMap<K, Pair<V, V>> {
  return diff(before, after).changed;
}
function addedTo<T>(before: api.SetIterable<T>, after: api.SetIterable<T>): api.ImmutableSetIterable<T> {
  return diff(before, after).added;
}

// @ts-expect-error sets have no values to change
diff(tags, tags).changed;
// @ts-expect-error the kinds differ
diff(tags, Bags.mutable.with('new'));
// @ts-expect-error lists have no diff
diff(Lists.mutable.with(1), Lists.mutable.with(1));
// @ts-expect-error nor have native Maps
diff(new Map(), new Map());

// fromPlain

const order = fromPlain({ id: 7, lines: [{ item: 'tea' }], tags: new Set(['a']), at: new Map([[1, [new Date()]]]) });
exactly<number>()(order.id);
exactly<ImmutableList<ValueRecord<{ item: string }>>>()(order.lines);
exactly<ImmutableSet<string>>()(order.tags);
exactly<ImmutableMap<number, ImmutableList<Date>>>()(order.at);
exactly<typeof order>()(order.withIn(['lines', 0, 'item'], 'rice'));
// @ts-expect-error fields are read-only
order.id = 8;
exactly<{ id: number; lines: { item: string }[]; tags: Set<string>; at: Map<number, Date[]> }>()(toPlain(order));

interface Task {
  readonly state: 'open' | 'done';
  note?: string;
  owner: { id: number } | null;
  range: readonly [number, string];
  prices: Record<string, number[]>;
}
declare const taskData: Task;
const task = fromPlain(taskData);
exactly<'open' | 'done'>()(task.state);
exactly<string | undefined>()(task.note);
exactly<ValueRecord<{ id: number }> | null>()(task.owner);
exactly<ImmutableList<number | string>>()(task.range);
exactly<ImmutableList<number>>()(task.prices.tea);
exactly<number[]>()(toPlain(task).prices.tea);
task.withoutIn(['note']).withoutIn(['prices', 'tea']);

class Money {
  cents = 0;
  negated(): Money {
    return this;
  }
}
class Token {
  private secret = '';
  name = '';
}
class Registry extends Map<string, number[]> {
  title = '';
}
type Id = string & { readonly brand: 'id' };
type Others = Date | RegExp | Error | Money | Token | Registry | Id | Uint8Array | Promise<number[]> | (() => number[]);
declare const other: Others | URL | WeakMap<object, 1> | undefined;
exactly<typeof other>()(fromPlain(other));
exactly<typeof other>()(toPlain(other));
declare const converted:
  Pair<number[], 1> | ImmutableList<number[]> | ValueRecord<{ a: number[] }> | api.LazyIterable<1>;
exactly<typeof converted>()(fromPlain(converted));
expectTypeOf(fromPlain(JSON.parse('1'))).toBeAny();
expectTypeOf(toPlain(JSON.parse('1'))).toBeAny();
exactly<unknown>()(fromPlain(1 as unknown));
exactly<object>()(fromPlain({} as object));
exactly<ImmutableList<boolean>>()(fromPlain([true]));
exactly<ImmutableSet<string>>()(fromPlain(tags.asReadonlySet()));
exactly<() => void>()(fromPlain({ onClick() {} }).onClick);
exactly<ValueRecord<{ name: string; message: string }>>()(fromPlain<{ name: string; message: string }>(new Error()));

interface Folder {
  name: string;
  children: Folder[];
  parent?: Folder;
}
declare const folderData: Folder;
const folder = fromPlain(folderData);
exactly<FromPlain<Folder>>()(folder.children.get(0).children.get(0));
exactly<string | undefined>()(folder.parent?.parent?.name);
folder.updateIn(['children', 0, 'children', 1, 'name'], (name) => name.trim());
folder.updateIn(['children'], (children) => children.newWith(fromPlain<Folder>({ name: 'new', children: [] })));
const folderAgain: Folder = toPlain(folder);
exactly<string>()(toPlain(folder).children[0].children[0].name);

interface Node extends ValueRecord<{ next: Node | null; children: ImmutableList<Node> }> {}
declare const node: Node;
interface NodeData {
  next: NodeData | null;
  children: NodeData[];
}
const nodeData: NodeData = toPlain(node);
const nodeAgain: Node = fromPlain(nodeData);

type Json = string | number | boolean | null | Json[] | { [name: string]: Json };
declare const json: Json;
const jsonAgain: Json = toPlain(fromPlain(json));
const jsonCopy: Json = toPlain(json);

// toPlain

const row = Records.of({ n: 1 });
exactly<{ n: number }[]>()(toPlain(Lists.mutable.with(row)));
exactly<{ n: number }[]>()(toPlain(rich.Stacks.immutable.with(row)));
exactly<{ n: number }[]>()(toPlain(Bags.mutable.with(row)));
exactly<{ n: number }[]>()(toPlain(Lists.mutable.with(row).asLazy()));
exactly<number[]>()(toPlain(rich.Interval.oneTo(3)));
exactly<{ n: number }[]>()(toPlain(rich.Deques.mutable.with(row)));
exactly<number[]>()(toPlain(rich.PriorityQueues.mutable.with(1)));
exactly<bigint[]>()(toPlain(rich.LongLists.mutable.empty()));
exactly<Set<string>>()(toPlain(tags.toSortedSet()));
exactly<Map<number, number>>()(toPlain(ints));
exactly<Map<string, number>>()(toPlain(codes));
exactly<Map<string, { n: number }[]>>()(toPlain(rich.Multimaps.mutable.list.with('a', row)));
exactly<Map<string, Set<number>>>()(toPlain(rich.Multimaps.immutable.set.with('a', 1)));
exactly<[string, { n: number }]>()(toPlain(Tuples.pair('a', row)));
exactly<[string, number, { n: number }]>()(toPlain(Tuples.triple('a', 1, row)));
exactly<[{ n: number }]>()(toPlain([row] as const));
exactly<{ n: number }[]>()(toPlain([row] as readonly (typeof row)[]));
exactly<{ selected: Set<string>; rejected: Set<string> }>()(toPlain(tags.partition(Boolean as (s: string) => boolean)));
exactly<{ rows: { n: number }[]; kind: 'map' }>()(toPlain({ rows: [row], kind: 'map' as const }));
exactly<Map<string, [number, number]>>()(toPlain(changes).changed);
declare const anyKind: api.RichIterable<string>;
expectTypeOf<string[] | Set<string> | Map<unknown, string>>().toEqualTypeOf(toPlain(anyKind));
