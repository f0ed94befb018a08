// A Rollup plugin for impl's CommonJS files, by which `require` does not build some 250 primitive classes that few programs
// use. Each primitive name becomes a property that is worked out when it is first read, and is an ordinary one from then on.
// No file is loaded late, because after Jest's `resetModules` that would bring a second copy of the library.

/** The chunk that holds `collections/primitive/names.ts` and nothing else. */
export const NAMES_CHUNK = 'primitive-names';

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

export const lazyNames = {
  name: 'lazy-names',
  // Each line stays where it was, so the source maps stay right.
  renderChunk(code, chunk) {
    let lazy;
    if (chunk.name === NAMES_CHUNK) {
      lazy = code
        .replace(/^exports\.(\w+) = \1;$/gm, '')
        .replace(/^const (\w+) = \/\* @__PURE__ \*\/ (.+);$/gm, (_, name, value) => lazyExport(name, value));
    } else if (chunk.name === 'index' && chunk.imports.some((file) => file.includes(NAMES_CHUNK))) {
      lazy = code.replace(/^exports\.(\w+) = (primitiveNames\.\1);$/gm, (_, name, value) => lazyExport(name, value));
    } else return null;
    if (!lazy.includes('defineLazily')) this.error(`Expected primitive names in the chunk ${chunk.name}`);
    return { code: lazy + DEFINE_LAZILY, map: null };
  },
};
