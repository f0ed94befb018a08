import type { Row } from './row.js';
import type { Version } from './version.js';

/**
 * What a terminal learns of a new version. A row that was edited or moved is removed, and its successor added. The rows
 * that stay are in the same order in both versions, so a removed row is placed by `before` and an added one by `after`.
 */
export interface Change {
  readonly removed: Row[];
  /** In the source's order. */
  readonly added: Row[];
  /** Undefined at the first call. */
  readonly before: Version | undefined;
  readonly after: Version;
  /** Whether the rows that stay may have new stamps. */
  readonly isUnrelated: boolean;
}

/** What a terminal remembers. */
export interface State<R = unknown> {
  readonly result: R;
}

/**
 * Gives the state after a change, starting from undefined. It leaves the old state as it is, so it may throw. A `result`
 * that has not changed must be the same instance.
 */
export type Fold<S extends State> = (state: S | undefined, change: Change) => S;
