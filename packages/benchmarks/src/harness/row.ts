/** One library's way of doing a row's work. */
export type Contender = () => unknown;

/** A row's work, set up for one size. */
export interface Trial {
  /** How many elements the work covers. */
  readonly size: number;
  /**
   * In a `time` row each contender gives a small result, such as a checksum, or a promise of one; they must all be
   * deeply equal, so that no work is skipped. In a `bytes` row each builds and gives the structure to be weighed. In
   * a `figure` row each gives a number that it has found itself.
   */
  readonly ours: Contender;
  readonly peers: Readonly<Record<string, Contender>>;
  dispose?(): unknown;
}

/** One line of the results. Each file in `rows` exports an array named `rows`; each row runs in a process of its own. */
export interface Row {
  readonly name: string;
  readonly measure: 'time' | 'bytes' | 'figure';
  /** The unit of a `figure` row. */
  readonly unit?: string;
  /** How many times a `figure` row is taken, for the median; once unless given. */
  readonly rounds?: number;
  /** Makes the data at `scale` times the usual size, and warms up every contender's library (see `samples.ts`). */
  prepare(scale: number): Trial | Promise<Trial>;
}

/** What a row's process reports: the median for each contender, in milliseconds, bytes or the row's own unit. */
export interface Measurement {
  readonly size: number;
  readonly ours: number;
  readonly peers: Readonly<Record<string, number>>;
}
