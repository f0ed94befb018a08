import type { Contender } from '../harness/row.js';
import type { Data } from './data.js';

export const SMALL = 8;
export const USUAL_SIZES: readonly number[] = [SMALL, 1000, 100_000];

/** The peers' ways of doing one job, by the name of the peer. */
export type Peers = Readonly<Record<string, Contender>>;

/**
 * Our way of doing a job, and the peers'. Each gives the job's result, which must have the same contents as the others
 * (see `digest.ts`), and leaves its inputs as it found them, because it is called many times.
 */
export type Operation = Peers & { readonly ours: Contender };

/** Operations by name. One whose name starts with `bytes` is not timed: what it gives is weighed. */
export type Table = Readonly<Record<string, Operation>>;

/** One form of one family. Each file in `families` exports an array of these, named `subjects`. */
export interface Subject {
  readonly name: string;
  /** {@link USUAL_SIZES} unless given. */
  readonly sizes?: readonly number[];
  /** Set where a peer has another order than ours, so that results are compared without regard to order. */
  readonly unordered?: boolean;
  /** Measures for this many times as long as usual. */
  readonly effort?: number;
  /** Builds the inputs, untimed. It gives the same operations whatever the size of the data. */
  readonly table: (data: Data) => Table;
}

/** Some of the operations that `Ours` defines, each with its peers. */
export type PeersOf<Ours> = { readonly [Name in keyof Ours]?: Peers };

/** The table of the operations that `peers` names, with our side of each taken from `ours`. */
export function against<Name extends string>(
  ours: Readonly<Record<Name, Contender>>,
  peers: NoInfer<PeersOf<Record<Name, Contender>>>,
): Table {
  // Object.keys forgets the type of the keys.
  const names = Object.keys(peers) as Name[];
  return Object.fromEntries(names.map((name) => [name, { ours: ours[name], ...peers[name] }]));
}

/** Times the making of a collection, under the name `make`, and weighs what is made. */
export function madeAndWeighed(operation: Operation): Table {
  return { make: operation, bytes: operation };
}

/** Only the named operations of `table`. */
export function only(table: Table, ...names: string[]): Table {
  const missing = names.find((name) => !(name in table));
  if (missing !== undefined) throw new Error(`The table has no operation '${missing}'`);
  return Object.fromEntries(names.map((name) => [name, table[name]]));
}
