// What each worker of a WebWorkerPool loads. Importing it makes a worker serve the pool; anywhere else it does nothing.
import { textOf } from '../../text/join.js';
import { runBatch } from '../executor/index.js';
import { ENDING_OUTSIDE_BATCH, RECEIVED } from '../protocol/notices.js';
import { FAILURE, HELLO, onMessage, postEnvelope, READY, REPLY, TASK, type Port } from '../protocol/web-messages.js';
import { isInBatch } from '../worker/run-task.js';

interface WorkerScope extends Port {
  close(): void;
}

function isWorkerScope(scope: object): scope is WorkerScope {
  return 'postMessage' in scope && 'addEventListener' in scope && !('document' in scope);
}

function serve(scope: WorkerScope): void {
  const fail = (reason: string): void => postEnvelope(scope, FAILURE, reason);

  // The page gets no event when a worker closes itself, so it has to be told.
  const { close } = scope;
  scope.close = () => {
    if (!isInBatch()) scope.postMessage(ENDING_OUTSIDE_BATCH);
    fail('it called close()');
    close.call(scope);
  };

  scope.addEventListener('messageerror', () => fail('it could not read its task'));
  onMessage(scope, (type, task) => {
    if (type === HELLO) scope.postMessage(READY);
    if (type !== TASK) return;
    scope.postMessage(RECEIVED);
    runBatch(task)
      .then((reply) => postEnvelope(scope, REPLY, reply))
      .catch((error) => fail(textOf(error)));
  });
  scope.postMessage(READY);
}

const globalScope: object = globalThis;
if (isWorkerScope(globalScope)) serve(globalScope);
