import type {
  ImmutableBag,
  ImmutableList,
  ImmutableListMultimap,
  ImmutableMap,
  ImmutableSortedMap,
  IncrementalChain,
  Pair,
  Selector,
} from '@rich-collections/api';
import { BiMaps, Incremental, IntObjectMaps, Lists, Maps, SortedMaps } from '@rich-collections/impl';
import { exactly } from './exactly.js';

interface Ticket {
  open: boolean;
  due: number;
  owner: string;
  note?: string | null;
}
interface User {
  name: string;
  team: number;
}
declare const tickets: ImmutableMap<string, Ticket>;
declare const sortedTickets: ImmutableSortedMap<string, Ticket>;
declare const users: ImmutableMap<string, User>;
declare const teams: ImmutableSortedMap<number, Date>;

// Terminals

const open = Incremental.over<string, Ticket>().select((ticket) => ticket.open);
exactly<IncrementalChain<string, Ticket>>()(open);
exactly<Selector<string, Ticket, number>>()(open.size());
exactly<ImmutableList<Ticket>>()(open.toImmutableList()(tickets));
exactly<ImmutableList<Ticket>>()(open.toImmutableSortedList((a, b) => a.due - b.due)(sortedTickets));
exactly<ImmutableList<Ticket>>()(open.toImmutableSortedListBy((ticket) => ticket.due)(tickets));
exactly<ImmutableList<Ticket>>()(open.topBy(3, (ticket) => ticket.due)(tickets));
exactly<ImmutableList<Ticket>>()(open.bottomBy(3, (ticket) => ticket.due)(tickets));
exactly<Ticket | undefined>()(open.minByOptional((ticket) => ticket.due)(tickets));
exactly<Ticket | undefined>()(open.maxByOptional((ticket) => ticket.due)(tickets));
exactly<ImmutableListMultimap<string, Ticket>>()(open.groupBy((ticket) => ticket.owner)(tickets));
exactly<ImmutableBag<string>>()(open.countBy((ticket) => ticket.owner)(tickets));
const duePerOwner = open.sumBy(
  (ticket) => ticket.owner,
  (ticket) => ticket.due,
);
exactly<ImmutableMap<string, number>>()(duePerOwner(tickets));
exactly<number>()(open.sumOf((ticket) => ticket.due)(tickets));
const dues = open.collect((ticket) => ticket.due).toImmutableMap();
exactly<ImmutableMap<string, number>>()(dues(tickets));
exactly<ImmutableSortedMap<string, number>>()(dues(sortedTickets));
exactly<number>()(Incremental.over<string, number>().size()(dues(tickets)));
const asPlainFunction: (map: ImmutableMap<string, Ticket>) => number = open.size();

// Steps

const notes = open.collect((ticket) => ticket.note);
const isText = (note: unknown): note is string => typeof note === 'string';
exactly<IncrementalChain<string, Ticket, string | null | undefined>>()(notes);
exactly<IncrementalChain<string, Ticket, string>>()(notes.select(isText));
exactly<IncrementalChain<string, Ticket, string>>()(notes.select(Boolean));
exactly<IncrementalChain<string, Ticket, null | undefined>>()(notes.reject(isText));
exactly<IncrementalChain<string, Ticket, string>>()(open.collectNotNull((ticket) => ticket.note));
exactly<IncrementalChain<string, Ticket>>()(open.selectKeysValues((key, ticket) => key > ticket.owner));
exactly<IncrementalChain<string, Ticket, number>>()(open.collectValues((key, ticket) => key.length + ticket.due));

// Look-ups

const owned = open.lookUp<string, User>((ticket) => ticket.owner);
type Owned = Pair<Ticket, User | undefined>;
exactly<ImmutableList<Owned>>()(owned.toImmutableSortedListBy(([, user]) => user?.name ?? '')(tickets, users));
const teamed = owned.lookUp<number, Date>(([, user]) => user?.team ?? 0);
exactly<ImmutableList<Pair<Owned, Date | undefined>>>()(teamed.toImmutableList()(tickets, users, teams));
exactly<ImmutableSortedMap<string, Owned>>()(owned.toImmutableMap()(sortedTickets, users));
// @ts-expect-error Each look-up adds a parameter.
teamed.size()(tickets, users);
// @ts-expect-error The maps come in the order of the look-ups.
teamed.size()(tickets, teams, users);
// @ts-expect-error The key is of another type.
open.lookUp<number, User>((ticket) => ticket.owner);

// Arguments

open.size()(BiMaps.immutable.empty<string, Ticket>());
open.size()(SortedMaps.immutable.empty<string, Ticket>());
Incremental.over<number, Ticket>().size()(IntObjectMaps.immutable.empty<Ticket>());
// @ts-expect-error It is mutable.
open.size()(Maps.mutable.empty<string, Ticket>());
// @ts-expect-error It is no map.
open.size()(Lists.immutable.empty<Ticket>());
// @ts-expect-error Its values are of another type.
open.size()(users);
// @ts-expect-error Its keys are of another type.
open.size()(Maps.immutable.empty<number, Ticket>());
// @ts-expect-error A promise is no answer.
open.select(async (ticket) => ticket.open);
// @ts-expect-error A term is a number.
open.sumOf((ticket) => ticket.owner);
