// Installs what is missing, builds the library and the board, and serves the board. Arguments go to `vite preview`.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const [board, root] = [new URL('.', import.meta.url), new URL('../../', import.meta.url)];
const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' });

for (const folder of [root, board]) {
  if (!existsSync(new URL('node_modules', folder))) run('npm ci --no-audit --no-fund', folder);
}
run('npm run build', root);
run('npx vite build', board);
run(['npx vite preview', ...process.argv.slice(2)].join(' '), board);
