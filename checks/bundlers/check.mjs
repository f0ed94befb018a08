// Parallel iteration in bundled programs: WorkerPool under Node.js, and WebWorkerPool in Chromium.
import './node.mjs';
import './web.mjs';
