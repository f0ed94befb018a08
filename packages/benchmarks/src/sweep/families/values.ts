// Tuples and records are immutable and compare by value, so their peers are Immutable.js's List and Record.
import { Lists, Maps, Records, Sets, Tuples } from '@rich-collections/impl';
import { produce } from 'immer';
import * as Im from 'immutable';
import { create } from 'mutative';
import type { Data } from '../data.js';
import { madeAndWeighed, type Subject, type Table } from '../table.js';

// prettier-ignore
function pairs({ words: [one, two] }: Data): Table {
  const [pair, twin] = [Tuples.pair(one, two), Tuples.pair(one, two)];
  const [peer, peerTwin] = [Im.List([one, two]), Im.List([one, two])];
  const [set, peerSet] = [Sets.immutable.with(pair), Im.Set([peer])];
  return {
    ...madeAndWeighed({ ours: () => Tuples.pair(one, two), Immutable: () => Im.List([one, two]) }),
    destructure: { ours: () => { const [a, b] = pair; return a.length + b.length; }, Immutable: () => { const [a, b] = peer; return a.length + b.length; } },
    equals: { ours: () => pair.equals(twin), Immutable: () => peer.equals(peerTwin) },
    'as a key': { ours: () => set.contains(Tuples.pair(one, two)), Immutable: () => peerSet.has(Im.List([one, two])) },
  };
}

// prettier-ignore
function records({ trips: [{ name, origin, delay, distance }] }: Data): Table {
  const fields = { name, origin, delay, distance };
  const PeerRecord = Im.Record({ name: '', origin: '', delay: 0, distance: 0 });
  const [record, twin, peer, peerTwin] = [Records.of(fields), Records.of(fields), PeerRecord(fields), PeerRecord(fields)];
  return {
    ...madeAndWeighed({ ours: () => Records.of(fields), Immutable: () => PeerRecord(fields) }),
    read: { ours: () => record.delay + record.distance, Immutable: () => peer.delay + peer.distance },
    with: {
      ours: () => record.with({ delay: -1 }),
      Immutable: () => peer.set('delay', -1),
      Immer: () => produce(fields, (draft) => { draft.delay = -1; }),
      Mutative: () => create(fields, (draft) => { draft.delay = -1; }),
    },
    equals: { ours: () => record.equals(twin), Immutable: () => peer.equals(peerTwin) },
    'make+hashCode': { ours: () => typeof Records.of(fields).hashCode(), Immutable: () => typeof PeerRecord(fields).hashCode() },
    toJSON: { ours: () => record.toJSON(), Immutable: () => peer.toObject() },
  };
}

/** Paths through a list and a map of the given size. */
// prettier-ignore
function paths({ size, trips }: Data): Table {
  const lines = trips.map(({ name, delay }) => ({ name, delay }));
  const delays = trips.map(({ name, delay }): [string, number] => [name, delay]);
  const [index, key] = [size >> 1, trips[size >> 1].name];
  const order = Records.of({ lines: Lists.immutable.withAll(lines.map((line) => Records.of(line))) });
  const [peerOrder, plainOrder] = [Im.fromJS({ lines }), { lines }];
  const board = Records.of({ delays: Maps.immutable.withAll(delays) });
  const peerBoard = Im.Map({ delays: Im.Map(delays) });
  return {
    'withIn listed': {
      ours: () => order.withIn(['lines', index, 'delay'], -99),
      Immutable: () => peerOrder.setIn(['lines', index, 'delay'], -99),
      Immer: () => produce(plainOrder, (draft) => { draft.lines[index].delay = -99; }),
      Mutative: () => create(plainOrder, (draft) => { draft.lines[index].delay = -99; }),
    },
    'updateIn keyed': {
      ours: () => board.updateIn(['delays', key], (delay) => delay + 1),
      Immutable: () => peerBoard.updateIn(['delays', key], (delay) => Number(delay) + 1),
    },
  };
}

export const subjects: readonly Subject[] = [
  { name: 'tuple', sizes: [2], table: pairs },
  { name: 'record', sizes: [4], table: records },
  { name: 'record', table: paths },
];
