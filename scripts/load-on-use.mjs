// Splits impl's CommonJS files so that `require` reads only the everyday collections. The other exports are properties
// that are worked out when they are first read, and are ordinary ones from then on:
//
// - The `extras` chunk has the code that only they need.
// - The `primitive-names` chunk names some 250 classes and factories, and builds each one when it is read.
//
// After Jest's `resetModules`, a late `require` of the core would give a second copy of the library. So these two chunks
// require nothing themselves. Each is a function that is given the core's `load`, which has one instance of every chunk.
import { join, sep } from 'node:path';
import { packageFolder } from './packages.mjs';

const src = join(packageFolder('impl'), 'src');
const NAMES_MODULE = join(src, 'collections', 'primitive', 'names.ts');
const EXTRA_FOLDERS = ['async', 'blocks', 'collections/primitive', 'collections/queue', 'data'];

const CORE = './shared-core.cjs';
const [EXTRAS, NAMES] = ['extras', 'primitive-names'];
const LATE_FILES = [EXTRAS, NAMES].map((name) => `./shared-${name}.cjs`);

const isInExtraFolder = (id) => EXTRA_FOLDERS.some((folder) => id.startsWith(join(src, folder) + sep));

/** The chunk of a module outside `parallel`. The core has all that the index reaches without going through an extra. */
export function chunkOfModule(id, getModuleInfo) {
  if (id === NAMES_MODULE) return NAMES;
  const core = new Set(getModuleInfo(join(src, 'index.ts')).importedIds.filter((each) => !isInExtraFolder(each)));
  for (const member of core) getModuleInfo(member).importedIds.forEach((each) => core.add(each));
  return core.has(id) ? 'core' : EXTRAS;
}

const LOAD = `
const chunks = { '${CORE}': exports, '@rich-collections/api': api };
const lateChunks = { ${LATE_FILES.map((file) => `'${file}': () => require('${file}')`).join(', ')} };
exports.load = (file) => (chunks[file] ??= lateChunks[file]()(exports.load));
`;

const DEFINE_LAZILY = `
function defineLazily(name, compute) {
  const set = (value) => void Reflect.defineProperty(exports, name, { value, writable: true });
  const get = () => {
    const value = compute();
    set(value);
    return value;
  };
  Object.defineProperty(exports, name, { get, set, enumerable: true, configurable: true });
}
`;

/** Node finds the names for `import` by looking for `exports.name =` in the text, even where that never runs. */
function lazyExport(name, value) {
  return `defineLazily('${name}', () => ${value}); 0 && (exports.${name} = 0);`;
}

const LATE_REQUIRE = new RegExp(`^(?:const (\\w+) = )?require\\('(${LATE_FILES.join('|')})'\\);$`, 'gm');

function index(code) {
  const files = new Map(Array.from(code.matchAll(LATE_REQUIRE), ([, variable, file]) => [variable, file]));
  const lazily = (line, name, variable, member) =>
    files.has(variable) ? lazyExport(name, `core.load('${files.get(variable)}').${member}`) : line;
  return code.replace(LATE_REQUIRE, '').replace(/^exports\.(\w+) = (\w+)\.([\w$]+);$/gm, lazily) + DEFINE_LAZILY;
}

function names(code) {
  const lazily = (_, name, value) => lazyExport(name, value);
  const declarations = code.replace(/^exports\.(\w+) = \1;$/gm, '');
  return declarations.replace(/^const (\w+) = \/\* @__PURE__ \*\/ (.+);$/gm, lazily) + DEFINE_LAZILY;
}

/** The engine inlines a call through a constant, but not one through a property of an object as large as the core. */
function extras(code, { importedBindings }) {
  const imported = new Set(importedBindings['cjs/shared-core.cjs']);
  const used = new Set();
  const direct = code.replace(/(?<![\w$/-])core\.([\w$]+)/g, (text, name) => {
    if (!imported.has(name)) return text;
    used.add(name);
    return `core$${name}`;
  });
  const constants = `const { ${Array.from(used, (name) => `${name}: core$${name}`).join(', ')} } = core;`;
  return direct.replace(`require('${CORE}');`, (text) => text + constants);
}

/** The parentheses tell V8 to compile the function at once, rather than parse it twice. */
function asFunction(code) {
  const body = code.replace(/^(const \w+ = )?require\(/gm, '$1load(');
  return `module.exports = (function (load) { ${body.replace("'use strict';", '$& const exports = {};')}\nreturn exports; });\n`;
}

export const loadOnUse = {
  name: 'load-on-use',
  // Each line stays where it was, so the source maps stay right.
  renderChunk(code, chunk) {
    const rewritten = (text) => ({ code: text, map: null });
    if (chunk.name === 'core') return rewritten(code + LOAD);
    if (chunk.name === EXTRAS) return rewritten(asFunction(extras(code, chunk)));
    if (chunk.name === NAMES) return rewritten(asFunction(names(code)));
    if (code.search(LATE_REQUIRE) < 0) return null;
    if (chunk.name === 'index') return rewritten(index(code));
    return rewritten(code.replace(LATE_REQUIRE, (line) => line.replace('require', `require('${CORE}').load`)));
  },
};
