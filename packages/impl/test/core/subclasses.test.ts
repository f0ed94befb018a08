// These run on the build, in which internal members have been renamed.
import * as rich from '@rich-collections/impl';
import { BatchExecutor } from '@rich-collections/impl/executor';
import { WorkerPool } from '@rich-collections/impl/parallel';
import { WebWorkerPool } from '@rich-collections/impl/web';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const { AbstractListIterable, FastList, Sets, UnifiedMap, UnifiedSet } = rich;

/** What the published types declare for each exported class. The compiler is several times as fast outside Jest. */
const declared: Record<string, { instance: string[]; statics: string[]; restricted: string[] }> = JSON.parse(
  execFileSync(process.execPath, [join(__dirname, 'declared-members.cjs')], { encoding: 'utf8', maxBuffer: 2 ** 26 }),
);

const classes = Object.entries({ ...rich, BatchExecutor, WorkerPool, WebWorkerPool }).filter(
  ([, value]) => typeof value === 'function' && value.prototype !== undefined && /^[A-Z]/.test(value.name),
);

/** The names of `object` and of its prototypes, as far as `end`, that a user could write. */
function everydayNames(object: object, end: object): string[] {
  if (object === end) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => !/^(_\$|rich-collections\.|constructor$)/.test(name));
  return [...own, ...everydayNames(Object.getPrototypeOf(object), end)];
}

/** An instance that has been used, so that it has any fields that are set late. */
function instanceOf(Class) {
  if (Class === rich.Interval) return Class.oneTo(3);
  if (Class === WebWorkerPool) return Class.prototype;
  const instance = new Class();
  if (!Class.typeName?.startsWith('Abstract')) instance.toImmutable?.().equals(instance);
  return instance;
}

describe('the exported classes', () => {
  const bases = classes.filter(([name]) => !name.endsWith('Error'));

  it('are all found', () => {
    expect(bases.map(([name]) => name)).toEqual(expect.arrayContaining(['FastList', 'IntIntHashMap', 'TreeBag']));
  });

  it('have no member at run time that their types do not declare', () => {
    const undeclared = bases.flatMap(([name, Class]) => {
      const { instance, statics } = declared[name];
      // Earlier releases read `typeName`. A subclass may have its own, as a test below shows.
      const known = ['length', 'name', 'prototype', 'typeName', ...statics];
      return [
        ...everydayNames(instanceOf(Class), Object.prototype).filter((member) => !instance.includes(member)),
        ...everydayNames(
          Class,
          Object.getPrototypeOf(function () {}),
        ).filter((member) => !known.includes(member)),
      ];
    });
    expect([...new Set(undeclared)]).toEqual([]);
  });

  it('declare no private or protected member but their hooks', () => {
    const restricted = bases.flatMap(([name]) => declared[name].restricted.map((member) => `${name}.${member}`));
    expect(restricted.sort()).toEqual([
      'AbstractListIterable.elementAt',
      ...['List', 'Map', 'Set'].map((kind) => `Abstract${kind}Iterable.structureVersion`),
      ...['BatchExecutor', 'WebWorkerPool', 'WorkerPool'].flatMap((name) => [`${name}.execute`, `${name}.supervise`]),
    ]);
  });
});

class Digits extends AbstractListIterable<number> {
  static typeName = 'a name of its own';
  store = 'mine';
  size() {
    return 4;
  }
  protected elementAt(index: number) {
    return index;
  }
  indexWhere() {
    return 0;
  }
}

it("a list's own indexWhere, store and typeName mean nothing to the library", () => {
  expect(new Digits().takeWhile((digit) => digit < 2).toArray()).toEqual([0, 1]);
  expect(new Digits()[Symbol.toStringTag]).toBe('Digits');
});

describe.each(['comparator', 'inverse', 'elementType', 'keyType'])("a subclass's own %s", (name) => {
  function extended(Base) {
    const Subclass = class extends Base {};
    Subclass.prototype[name] = name.endsWith('Type') ? 'float' : () => () => 0;
    return Subclass;
  }

  it.each([
    [FastList, ['b', 'a']],
    [UnifiedSet, ['b', 'a']],
    [UnifiedMap, [['b', 'a']]],
  ])('does not change what a %p is stored as', (Base, contents) => {
    expect(rich.serialize(new (extended(Base))(contents))).toBe(rich.serialize(new Base(contents)));
  });

  it('does not change which elements are the same', () => {
    const [one, other] = [0.1, Math.fround(0.1)].map((each) => new (extended(UnifiedSet))([each]));
    expect(Sets.unionAll(one, other).size()).toBe(2);
    expect(rich.diff(one, other)).toEqual(rich.diff(Sets.mutable.withAll(one), Sets.mutable.withAll(other)));
  });
});

it('a stack trace names the sources, through the source maps', () => {
  const program = `try { require('@rich-collections/impl').Lists.mutable.with(1).takeWhile(() => null.fail) }
    catch (error) { console.log(error.stack) }`;
  const stack = execFileSync(process.execPath, ['--enable-source-maps', '-e', program], { encoding: 'utf8' });
  expect(stack).toMatch(/positionWhere \(.*src.core.abstract-queries\.ts:\d+/);
  expect(stack).toMatch(/takeWhile \(.*src.core.abstract-collection\.ts:\d+/);
  expect(stack).not.toContain('_$');
});
