// Works out, for the bundler plugin, which parts of impl need which others. packages/unplugin/src/graph.ts describes
// the result.
//
// The graph goes by names, not types, and errs towards keeping. `x.select` mentions the `select` of every class, and so
// does the string 'select', since `x[name]` may follow. So impl must never put the name of a method together from pieces.
import { createHash } from 'node:crypto';
import { entries } from '../packages.mjs';
import { declaredNames, Modules } from './modules.mjs';
import { childrenOf, isCompared, isVariable, keyOf, keyReadFrom, stringOf, testedName } from './syntax.mjs';

/** What the language and other libraries call without the program naming it. Symbols and public getters stay too. */
const ALWAYS_KEPT = [
  ...['toJSON', 'toString', 'toLocaleString', 'valueOf', 'inspect', 'equals', 'hashCode', 'compareTo'],
  ...['forEach', 'size', 'has', 'keys', 'values', 'entries'],
  ...['next', 'return', 'throw', 'then', 'catch', 'finally'],
];
/** Their members are none of ours. A class that extends one keeps all its own, since they may be overrides. */
const BUILT_INS = [
  'Array',
  'BigInt',
  'Date',
  'Error',
  'JSON',
  'Map',
  'Math',
  'Number',
  'Object',
  'Promise',
  'Reflect',
  'Set',
  'String',
  'Symbol',
];
/** The native views are made to be handed to other code, so all their members stay. */
const VIEWS = 'core/views/';

const WIRING = 'collections/wiring.mjs';
/** The tables of core/makers.ts, each with the object in the wiring that holds its entries. */
const MAKERS = new Map([
  ['make', 'mutable'],
  ['makeImmutable', 'immutable'],
]);
/** The getter by which a collection reaches one of those tables. */
const BUILDERS = 'builders';
/** A worker imports this entry for its effect, so its specifier stands in for the name of an export. */
const WORKER = { word: '/web-worker', path: 'parallel/web-worker/index.mjs' };

const THROWING = '() { throw new TypeError("Removed by the rich-collections plugin: list this name in `keep`"); }';

const word = (name) => `'${name}'`;
const declarationId = ({ path, name }) => `${path}#${name}`;

class GraphBuilder {
  parts = [];
  names = new Set();
  /** The names that impl tests objects for. Another loaded copy makes the same tests, of our collections. */
  tested = new Set();
  /** The methods, with their names. Their cuts wait until `tested` is complete. */
  methods = [];
  /** By the id of its declaration, each object whose entries are kept one by one: its name, and the entries. */
  tables = new Map();

  constructor(folder, internalNames) {
    this.modules = new Modules(folder);
    this.longNames = new Map([...internalNames].map(([name, short]) => [short, `_${name}`]));
    this.builders = internalNames.get(BUILDERS);
    if (this.builders === undefined) throw new Error(`Expected impl to have the internal member ${BUILDERS}`);
  }

  add(id, when, mentions = []) {
    const part = { id, when, mentions: new Set(mentions) };
    this.parts.push(part);
    return part;
  }

  member(name) {
    return `.${this.longNames.get(name) ?? name}`;
  }

  /** The entries of the object literals that the declaration of `name` is made of. */
  entriesOf({ path, name }) {
    const statement = this.modules.byPath.get(path).statements.find((each) => declaredNames(each).includes(name));
    const init = statement.declarations?.[0].init;
    const literals = init?.callee?.name === 'formsWith' ? init.arguments : [init];
    if (!literals.every((each) => each?.type === 'ObjectExpression')) return [];
    return literals.flatMap(({ properties }) => properties).filter((each) => each.kind === 'init' && keyOf(each));
  }

  addMakers() {
    for (const [name, holder] of MAKERS) {
      const table = { name, entries: this.entriesOf({ path: WIRING, name: holder }) };
      if (table.entries.length === 0) throw new Error(`Expected ${WIRING} to have the object ${holder}`);
      this.tables.set(declarationId({ path: 'core/makers.mjs', name }), table);
      this.tables.set(declarationId({ path: WIRING, name: holder }), table);
      for (const key of table.entries.map(keyOf)) {
        this.add(`${name}.${key}`, [`${name} as ${BUILDERS}`, `${BUILDERS}.${key}`]);
        this.add(`${name}.${key}`, [`${name} as ${BUILDERS}`, `all of ${BUILDERS}`]);
      }
    }
  }

  /** A program reaches an export by its name, and an entry of `Lists` or `Predicates` by both names. */
  addExports(path, when) {
    for (const name of this.modules.exportNames(path)) {
      this.names.add(name);
      const target = this.modules.exported(path, name);
      const named = [...when, word(name)];
      this.add(path, named);
      if (target === undefined) continue;
      if (target.name === undefined) {
        this.addExports(target.path, named);
        continue;
      }
      this.add(declarationId(target), named);
      const original = isWired(target.path) ? this.modules.binding(target.path, `${target.name}$`) : target;
      const table = { name: original.name, entries: this.entriesOf(original), isPublic: true };
      this.tables.set(declarationId(original), table);
      for (const key of table.entries.map(keyOf)) this.add(`${table.name}.${key}`, [word(key)]);
    }
  }

  addModule({ path, statements, bareImports }) {
    this.add(path, [path], bareImports);
    for (const statement of statements) {
      const names = declaredNames(statement);
      const ids = names.map((name) => declarationId({ path, name }));
      // Naming a class is no use of it. Any other statement runs for the sake of its module.
      const named = statement.expression?.callee?.name === 'nameClass' && statement.expression.arguments[0].name;
      const owner = named ? declarationId({ path, name: named }) : path;
      const part = this.add(ids[0] ?? owner, [ids[0] ?? owner], [path]);
      for (const other of ids.slice(1)) this.add(ids[0], [other]);
      part.cut = [path, statement.start, statement.end, names.length > 0 ? `var ${names.join(', ')};` : ''];
      this.visit(statement, {}, { path, part, table: this.tables.get(ids[0]) });
    }
  }

  /** All that code may do with `target`, once it holds it as a value. */
  everythingIn(target) {
    if (target === undefined) return [];
    if (target.name === undefined) {
      const exported = this.modules.exportNames(target.path).map((name) => this.modules.exported(target.path, name));
      return [target.path, ...exported.flatMap((each) => this.everythingIn(each))];
    }
    const table = this.tables.get(declarationId(target));
    return [declarationId(target), ...(table?.entries.map((entry) => `${table.name}.${keyOf(entry)}`) ?? [])];
  }

  mentionsOfVariable(node, parent, { path, isInBuilders }) {
    const target = this.modules.binding(path, node.name);
    if (target?.name === undefined) return this.everythingIn(target);
    const id = declarationId(target);
    const table = this.tables.get(id);
    // The wiring and the wired modules only pass the tables on, and those who get them are followed here.
    const isPassedOn = isWired(path) || (path === WIRING && parent.callee?.object?.name === 'Object');
    if (table === undefined || parent.id === node || isPassedOn || isCompared(node, parent)) return [id];
    const key = keyReadFrom(node, parent);
    if (key !== undefined) return [id, `${table.name}.${key}`];
    return isInBuilders && !table.isPublic ? [id, `${table.name} as ${BUILDERS}`] : this.everythingIn(target);
  }

  mentionsOfProperty(node, parent, { path }) {
    const name = keyOf(node);
    if (name === undefined) return [];
    if (name === this.builders && !isCompared(node, parent)) {
      const key = keyReadFrom(node, parent);
      return [this.member(name), key === undefined ? `all of ${BUILDERS}` : `${BUILDERS}.${key}`];
    }
    // `Math.max` is no `max` of ours, and `make.set` is an entry, which the variable has mentioned.
    const target = node.object?.name && this.modules.binding(path, node.object.name);
    const isEntry = target && this.tables.get(declarationId(target))?.entries.length > 0;
    return isEntry || isBuiltIn(node.object) || keyOf(node.object ?? {}) === this.builders ? [] : [this.member(name)];
  }

  mentionsOf(node, parent, place) {
    if (node.type === 'Identifier') return isVariable(node, parent) ? this.mentionsOfVariable(node, parent, place) : [];
    if (node.type === 'MemberExpression' || parent.type === 'ObjectPattern') {
      return this.mentionsOfProperty(node, parent, place);
    }
    const text = stringOf(node);
    if (text === undefined || isCompared(node, parent) || parent.operator === 'in') return [];
    return [text.includes(WORKER.word) ? word(WORKER.word) : this.member(text)];
  }

  /** Adds what `node` mentions to `place.part`. A method or an entry of a table is a part of its own. */
  visit(node, parent, place) {
    this.tested.add(testedName(node));
    if (node.type === 'ThisExpression' && place.isInEntry) {
      throw new Error(`${place.part.id} must name its object, as the graph cannot follow \`this\` to another entry`);
    }
    if (node.type === 'Property' || node.type === 'MethodDefinition') this.names.add(keyOf(node));
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      const isHandedOver = place.path.startsWith(VIEWS) || isBuiltIn(node.superClass);
      place = { ...place, className: node.id?.name ?? 'class', isHandedOver };
    } else if (node.type === 'MethodDefinition') place = this.enterMethod(node, place);
    else if (place.table?.entries.includes(node)) place = this.enterEntry(node, place);
    for (const mention of this.mentionsOf(node, parent, place)) place.part.mentions.add(mention);
    for (const child of childrenOf(node)) this.visit(child, node, place);
  }

  enterMethod(node, place) {
    const name = keyOf(node);
    if (name === undefined || node.kind === 'constructor') return place;
    // A missing getter would read as undefined rather than throw.
    if (node.kind !== 'method' && !this.longNames.has(name)) return place;
    const member = this.member(name);
    if (place.isHandedOver) place.part.mentions.add(member);
    const part = this.add(`${place.path}#${place.className}${member}`, [place.part.id, member]);
    this.methods.push({ part, name, node, path: place.path });
    return { ...place, part, isInBuilders: name === this.builders };
  }

  /** The entry keeps its key, so that the object has the same keys with the plugin as without. */
  enterEntry(node, place) {
    const { path, table } = place;
    const name = `${table.name}.${keyOf(node)}`;
    const part = this.add(`${path}#${name}`, [place.part.id, name]);
    const isLast = node === table.entries.at(-1);
    const { code } = this.modules.byPath.get(path);
    part.cut = table.isPublic
      ? [path, node.start, node.end, `${keyOf(node)}${THROWING}`]
      : [path, node.start, isLast ? node.end : code.indexOf(',', node.end) + 1, ''];
    return { ...place, part, isInEntry: true };
  }

  build() {
    this.addMakers();
    for (const { module } of entries.filter(({ packageName }) => packageName === 'impl')) {
      this.addExports(`${module}.mjs`, []);
    }
    this.add(WORKER.path, [word(WORKER.word)]);
    for (const module of this.modules.byPath.values()) this.addModule(module);

    for (const { part, name, node, path } of this.methods) {
      // A test must not take a removed method for an absent feature, so that method stays, and throws.
      const isTested = this.tested.has(name) && !this.longNames.has(name);
      part.cut = [path, node.start, node.end, isTested ? `${node.static ? 'static ' : ''}${name}${THROWING}` : ''];
    }
    for (const name of new Set(this.methods.map(({ name }) => name))) {
      if (!this.longNames.has(name)) this.add(this.member(name), ALWAYS_KEPT.includes(name) ? [] : [word(name)]);
    }

    const conditions = new Set(this.parts.flatMap(({ when }) => when));
    return {
      names: [...this.names].filter((name) => name !== undefined && !this.longNames.has(name)).sort(),
      digests: Object.fromEntries([...this.modules.byPath].map(([path, { code }]) => [path, digestOf(code)])),
      parts: this.parts.map(({ id, when, mentions, cut }) => ({
        id,
        when,
        mentions: [...mentions].filter((each) => each !== id && conditions.has(each)),
        cut,
      })),
    };
  }
}

/** Whether `path` is one of the modules that wire-on-use.mjs adds, which declare exports anew. */
function isWired(path) {
  return path.startsWith('wired/');
}

function isBuiltIn(node) {
  return node?.type === 'Identifier' && BUILT_INS.includes(node.name);
}

/** It leaves out the comment that names the source map, which a loader may have taken off. */
function digestOf(code) {
  const [text] = code.split('//# sourceMappingURL=');
  return createHash('sha256').update(text.trimEnd()).digest('base64');
}

/** The graph of the ES modules in `folder`. `internalNames` has the short name of each internal member. */
export function graphOf(folder, internalNames) {
  return new GraphBuilder(folder, internalNames).build();
}
