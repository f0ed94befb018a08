import { illegalArgument } from '../values/arguments.js';
import { rewriteEqualityMessages } from './equality-messages.js';
import { collectionEquality } from './equality-tester.js';
import { matchers } from './matchers.js';
import { snapshotSerializer } from './snapshot-serializer.js';

/** The `expect` of Jest or Vitest. Their own types for these methods differ, and one may not be installed. */
export interface ExtensibleExpect {
  extend(matchers: never): void;
  addSnapshotSerializer(serializer: never): void;
}

interface FullExpect {
  (value: unknown): unknown;
  extend(matchers: object): void;
  addSnapshotSerializer(serializer: object): void;
  addEqualityTesters(testers: unknown[]): void;
}

const extended = new WeakSet<object>();

function isFullExpect(value: unknown): value is FullExpect {
  const needed: (keyof FullExpect)[] = ['extend', 'addSnapshotSerializer', 'addEqualityTesters'];
  return typeof value === 'function' && needed.every((name) => typeof Reflect.get(value, name) === 'function');
}

/** Jest's global `expect`, or Vitest's, which is kept under a symbol even when its globals are off. */
export function runningExpect(): ExtensibleExpect | undefined {
  return ['expect', Symbol.for('expect-global')]
    .map((name): unknown => Reflect.get(globalThis, name))
    .find(isFullExpect);
}

/**
 * Adds the equality tester, its messages, the snapshot serializer and the matchers to `expect`. Importing this module
 * does that already, except under Jest with `injectGlobals: false`. A second call does nothing.
 *
 * @throws IllegalArgumentError if `expect` is not that of Jest 29.4 or later, or of Vitest.
 */
export function extendExpect(expect: ExtensibleExpect): void {
  const runner: unknown = expect;
  if (!isFullExpect(runner)) throw illegalArgument('the expect of Jest 29.4 or later, or of Vitest', runner);
  if (extended.has(runner)) return;
  extended.add(runner);
  runner.addEqualityTesters([collectionEquality]);
  runner.addSnapshotSerializer(snapshotSerializer);
  runner.extend(matchers);
  rewriteEqualityMessages(runner);
}
