import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Without the second flag, V8 drops the type feedback of idle functions, and with it the effect of the warm-up. */
const FLAGS = ['--expose-gc', '--no-flush-bytecode', '--min-semi-space-size=16'];

/** Runs `script` in a fresh process, and gives what it passes to {@link answer}, or undefined if it fails. */
export async function ask<T>(script: URL, args: readonly string[], flags: readonly string[]): Promise<T | undefined> {
  const child = fork(script, args, { execArgv: [...FLAGS, ...flags] });
  let reply: T | undefined;
  child.on('message', (message: T) => (reply = message));
  await once(child, 'close');
  return reply;
}

export function answer(reply: object): void {
  process.send?.(reply, () => process.disconnect());
}
