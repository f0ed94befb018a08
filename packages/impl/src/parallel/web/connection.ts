import { illegal } from '../../support/checks.js';
import type { Connection } from '../pool/thread.js';
import { FAILURE, HELLO, onMessage, postEnvelope, READY, REPLY, TASK } from '../protocol/web-messages.js';

/** A script that loads but never answers gives no event, so only time can tell. */
const START_SECONDS = 30;

const REMEDY = "give WebWorkerPool a createWorker whose script imports '@rich-collections/impl/web-worker'";

/** Two connections to one worker would take each other's replies. */
const connected = new WeakSet<WebWorker>();

/** The part of a browser's `Worker` that the pool uses. */
export interface WebWorker {
  postMessage(message: unknown): void;
  addEventListener(type: string, listener: (event: object) => void): void;
  terminate(): void;
}

/** The part of an `ErrorEvent` that is used. A script that could not be fetched gives an event without these fields. */
interface ErrorEvent {
  readonly message?: string;
  preventDefault?(): void;
}

/** Talks to a Web Worker that has loaded, or is loading, the `web-worker` entry. */
export class WebConnection implements Connection {
  #isReady: boolean = false;
  #failure: Error | undefined;
  /** The task that has no reply yet. It is posted once the worker is ready, since an earlier message could be lost. */
  #pending: { readonly task: unknown; resolve(reply: unknown): void; reject(cause: unknown): void } | undefined;
  readonly #startTimer: ReturnType<typeof setTimeout>;

  constructor(
    private readonly worker: WebWorker,
    onNotice: (notice: unknown) => void,
  ) {
    if (typeof worker?.terminate !== 'function' || connected.has(worker)) {
      throw illegal('a new Worker from each call of createWorker', worker);
    }
    connected.add(worker);
    onMessage(worker, (type, content) => {
      if (type === READY) this.#onReady();
      else if (type === REPLY) this.#onReply(content);
      else if (type === FAILURE) this.#fail(String(content));
      else onNotice(type);
    });
    worker.addEventListener('messageerror', () => this.#fail('its reply could not be read'));
    worker.addEventListener('error', (event) => this.#onError(event));
    // Whoever made the worker can end it, and that gives no event either.
    const { terminate } = worker;
    worker.terminate = () => {
      this.#fail('it was terminated');
      terminate.call(worker);
    };
    worker.postMessage(HELLO);
    this.#startTimer = setTimeout(
      () => this.#fail(`it did not answer within ${START_SECONDS} seconds: ${REMEDY}`),
      START_SECONDS * 1000,
    );
  }

  send(task: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#failure !== undefined) return reject(this.#failure);
      this.#pending = { task, resolve, reject };
      if (this.#isReady) this.#postPending();
    });
  }

  async terminate(): Promise<void> {
    this.worker.terminate();
  }

  #postPending(): void {
    try {
      if (this.#pending !== undefined) postEnvelope(this.worker, TASK, this.#pending.task);
    } catch (error) {
      this.#pending?.reject(error);
    }
  }

  #onReady(): void {
    if (this.#isReady) return;
    this.#isReady = true;
    clearTimeout(this.#startTimer);
    this.#postPending();
  }

  #onReply(reply: unknown): void {
    this.#pending?.resolve(reply);
    this.#pending = undefined;
  }

  /** Once the worker is ready, an error comes from a timer that a callback left behind. The browser reports that. */
  #onError(event: ErrorEvent): void {
    if (this.#isReady) return;
    event.preventDefault?.();
    this.#fail(event.message || `its script could not be loaded: ${REMEDY}`);
  }

  #fail(reason: string): void {
    clearTimeout(this.#startTimer);
    this.#failure ??= new Error(reason);
    this.#pending?.reject(this.#failure);
    this.#pending = undefined;
  }
}
