export default { test: { globals: true, setupFiles: ['./set-up.mjs'] } };
