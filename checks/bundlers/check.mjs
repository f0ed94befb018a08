// Bundled programs: on other engines, with a WorkerPool under Node.js, and with a WebWorkerPool in Chromium.
import './engines.mjs';
import './node.mjs';
import './web.mjs';
