// What a WebWorkerPool and its workers post to each other, besides notices. The names keep these apart from any
// messages that the user's own worker script exchanges.

/** Asks the worker to say `READY` again, in case it had started before the pool listened. */
export const HELLO = 'rich-collections.hello';
/** The worker has loaded, and is listening. */
export const READY = 'rich-collections.ready';

export const TASK = 'rich-collections.task';
export const REPLY = 'rich-collections.reply';
/** The worker will never reply. The content is the reason. */
export const FAILURE = 'rich-collections.failure';

interface Envelope {
  readonly type: typeof TASK | typeof REPLY | typeof FAILURE;
  readonly content: unknown;
}

/** A worker as the page sees it, or the worker's own global object. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: string, listener: (event: object) => void): void;
}

export function postEnvelope(port: Port, type: Envelope['type'], content: unknown): void {
  port.postMessage({ type, content } satisfies Envelope);
}

/** Calls `listener` with each message that comes from `port`. A message that is only a string is given as the type. */
export function onMessage(port: Port, listener: (type: unknown, content: unknown) => void): void {
  port.addEventListener('message', ({ data }: { data?: string | Envelope }) =>
    typeof data === 'string' ? listener(data, undefined) : listener(data?.type, data?.content),
  );
}
