// Splits impl's CommonJS files so that `require` reads only the `core` chunk, with the everyday collections. What the
// index and the core take from the late chunks are properties that are worked out when they are first read:
//
// - `sorted` has the sorted collections and BiMap, and `extras` all else that the core does not need at once.
// - `primitive-names` names some 250 classes and factories, and builds each one when it is read.
//
// So the core may use the late chunks within its functions, but not while it loads.
//
// After Jest's `resetModules`, a late `require` of the core would give a second copy of the library. So the late chunks
// require nothing themselves. Each is a function that is given the core's `load`, which has one instance of every chunk.
import { join, sep } from 'node:path';
import { packageFolder } from './packages.mjs';

const src = join(packageFolder('impl'), 'src');
const [CORE, SORTED, EXTRAS, NAMES] = ['core', 'sorted', 'extras', 'primitive-names'];

/** The files and folders that start each late chunk. The first match counts. */
const LATE_PATHS = {
  [NAMES]: ['collections/primitive/names.ts'],
  [SORTED]: ['collections/bimap', 'collections/sorted', 'storage/bi-table', 'storage/btree'],
  [EXTRAS]: ['async', 'blocks', 'collections/primitive', 'collections/queue', 'data', 'storage/typed'],
};

const fileOf = (chunkName) => `./shared-${chunkName}.cjs`;
const LATE_FILES = Object.keys(LATE_PATHS).map(fileOf);
const LATE_REQUIRE = new RegExp(`^(?:const ([\\w$]+) = )?require\\('(${LATE_FILES.join('|')})'\\);$`, 'gm');

function lateChunkOf(id) {
  const holds = (path) => (id + sep).startsWith(join(src, path) + sep);
  return Object.keys(LATE_PATHS).find((name) => LATE_PATHS[name].some(holds));
}

/** Whether the index reaches the module `id` through no late chunk but `allowed`. */
function isReached(id, getModuleInfo, allowed) {
  const reached = new Set([join(src, 'index.ts')]);
  for (const member of reached) {
    for (const each of getModuleInfo(member).importedIds) {
      if ([undefined, allowed].includes(lateChunkOf(each))) reached.add(each);
    }
  }
  return reached.has(id);
}

/** The chunk of a module outside `parallel`. One that several chunks need goes in the earliest. */
export function chunkOfModule(id, getModuleInfo) {
  return lateChunkOf(id) ?? [CORE, SORTED].find((name) => isReached(id, getModuleInfo, name)) ?? EXTRAS;
}

const LOAD = `
const chunks = { '${fileOf(CORE)}': exports, '@rich-collections/api': api };
const lateChunks = { ${LATE_FILES.map((file) => `'${file}': () => require('${file}')`).join(', ')} };
exports.load = (file) => (chunks[file] ??= lateChunks[file]()(exports.load));

function importLazily(file, names) {
  const imports = {};
  for (const name of names) defineLazily(imports, name, () => exports.load(file)[name]);
  return imports;
}

function defineLazily(object, name, compute) {
  const set = (value) => void Reflect.defineProperty(object, name, { value, writable: true });
  const get = () => {
    const value = compute();
    set(value);
    return value;
  };
  Object.defineProperty(object, name, { get, set, enumerable: true, configurable: true });
}
exports.defineLazily = defineLazily;
`;

function withLazyImports(code, { importedBindings }) {
  const lazily = (_, variable, file) =>
    `const ${variable} = importLazily('${file}', ${JSON.stringify(importedBindings[`cjs/${file.slice(2)}`])});`;
  return code.replace(LATE_REQUIRE, lazily) + LOAD;
}

/** Node finds the names for `import` by looking for `exports.name =` in the text, even where that never runs. */
function lazyExport(core, name, value) {
  return `${core}.defineLazily(exports, '${name}', () => ${value}); 0 && (exports.${name} = 0);`;
}

function index(code) {
  const files = new Map(Array.from(code.matchAll(LATE_REQUIRE), ([, variable, file]) => [variable, file]));
  const lazily = (line, name, variable, member) =>
    files.has(variable) ? lazyExport('core', name, `core.load('${files.get(variable)}').${member}`) : line;
  return code.replace(LATE_REQUIRE, '').replace(/^exports\.(\w+) = (\w+)\.([\w$]+);$/gm, lazily);
}

function names(code) {
  const lazily = (_, name, value) => lazyExport(`load('${fileOf(CORE)}')`, name, value);
  const declarations = code.replace(/^exports\.(\w+) = \1;$/gm, '');
  return declarations.replace(/^const (\w+) = \/\* @__PURE__ \*\/ (.+);$/gm, lazily);
}

/** The engine inlines a call through a constant, but not one through a property of an object as large as the core. */
function withCoreConstants(code, { importedBindings }) {
  const imported = new Set(importedBindings[`cjs/shared-${CORE}.cjs`]);
  const used = new Set();
  const direct = code.replace(/(?<![\w$/-])core\.([\w$]+)/g, (text, name) => {
    if (!imported.has(name)) return text;
    used.add(name);
    return `core$${name}`;
  });
  const constants = `const { ${Array.from(used, (name) => `${name}: core$${name}`).join(', ')} } = core;`;
  return direct.replace(`require('${fileOf(CORE)}');`, (text) => text + constants);
}

/** The parentheses tell V8 to compile the function at once, rather than parse it twice. */
function asFunction(code) {
  const body = code.replace(/^(const \w+ = )?require\(/gm, '$1load(');
  return `module.exports = (function (load) { ${body.replace("'use strict';", '$& const exports = {};')}\nreturn exports; });\n`;
}

/** Any other chunk, such as the parallel entry, loads the late chunks that it needs at once. */
function loadingThroughCore(code) {
  return code.replace(LATE_REQUIRE, (line) => line.replace('require', `require('${fileOf(CORE)}').load`));
}

const lateChunk = (code, chunk) => asFunction(withCoreConstants(code, chunk));
const REWRITERS = {
  [CORE]: withLazyImports,
  [SORTED]: lateChunk,
  [EXTRAS]: lateChunk,
  [NAMES]: (code) => asFunction(names(code)),
};

export const loadOnUse = {
  name: 'load-on-use',
  renderChunk(code, chunk) {
    const rewrite = REWRITERS[chunk.name] ?? (chunk.name === 'index' ? index : loadingThroughCore);
    // Each line stays where it was, so the source maps stay right.
    return { code: rewrite(code, chunk), map: null };
  },
};

/** The core and the late chunks need each other, which `load` allows for. */
export function isExpectedCycle({ code, ids }) {
  return code === 'CIRCULAR_CHUNK' && ids.every((name) => name in REWRITERS);
}
