// The direction of imports between source folders, as ESLint rules. docs/architecture.md says what each folder is for.
import { posix } from 'node:path';

const within = (parent, names) => names.split(' ').map((name) => posix.join(parent, name));

/** For each package, its folders in order. A file imports from its own folder and from earlier ones, types included. */
const FOLDERS = {
  impl: [
    ...within('.', 'support ordering arithmetic traversal text'),
    ...within('values', '. records'),
    ...within(
      'storage',
      'deep-comparison trees draft list ring heap table vector typed trie hash adapted btree open-table bi-table tally multimap',
    ),
    ...within('core', '. factories views'),
    ...within('collections', 'list set bag stack map lazy interval bimap queue sorted multimap primitive .'),
    'blocks',
    ...within('data', '. diff plain reconcile patch format'),
    'incremental',
    'async',
    'devtools',
    ...within('parallel', 'callbacks encoding protocol worker caller'),
    '.',
    ...within('parallel', 'executor pool node web web-worker'),
  ],
  testutils: ['values', 'verify', '.', 'jest', ...within('contracts', 'engine clauses .')],
};

/** These folders run on Node.js alone. All others run in browsers too, with no dependency. */
const NODE_ONLY = ['packages/impl/src/parallel/node'];

const NO_NODE = { regex: '^(node:|piscina$)', message: 'The core runs in browsers too, with no dependency.' };

function restricting(files, patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function rulesFor(packageName, folders) {
  const src = `packages/${packageName}/src`;
  const unlisted = { regex: '^\\.', message: 'Give this folder its place in scripts/import-order.mjs.' };
  return [
    restricting(`${src}/**/*.ts`, [unlisted]),
    ...folders.map((folder, index) => {
      const path = posix.join(src, folder);
      const allowed = folders.slice(0, index + 1).map((earlier) => posix.relative(folder, earlier));
      const prefixes = allowed.map((relative) => (relative.startsWith('..') ? relative : `./${relative}`));
      const alternatives = prefixes.map((prefix) => prefix.replace(/\/$/, '').replaceAll('.', '\\.')).join('|');
      const direction = {
        regex: `^(?!(${alternatives})/[^/]+$)\\.`,
        message: `${folder} may import only the folders before it in scripts/import-order.mjs.`,
      };
      return restricting(`${path}/*.ts`, NODE_ONLY.includes(path) ? [direction] : [direction, NO_NODE]);
    }),
  ];
}

export const importOrderRules = [
  restricting('packages/api/src/**/*.ts', [NO_NODE]),
  ...Object.entries(FOLDERS).flatMap(([packageName, folders]) => rulesFor(packageName, folders)),
];
