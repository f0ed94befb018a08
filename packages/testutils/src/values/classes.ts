/** What a comparison by contents needs to know about the class of an object. */
export interface ClassFacts {
  /** The prototype, or for a built-in class its name, which is the same in every realm. */
  readonly identity: unknown;
  /** The name of the nearest built-in class that it is or extends. */
  readonly builtIn: string;
  /** Whether its instances have fields that only the class can read. */
  readonly hasPrivateFields: boolean;
  /** Whether it adds any method or accessor to that built-in class. */
  readonly hasMethods: boolean;
}

const NO_CLASS: ClassFacts = { identity: null, builtIn: 'Object', hasPrivateFields: false, hasMethods: false };

const NATIVE_CODE = /\{\s*\[native code\]\s*\}\s*$/;

/** A field kept in a WeakMap: by hand, or as TypeScript, Babel, SWC and esbuild compile a `#field` for older engines. */
const WEAK_FIELD = /((?<!Reflect)\.set|private_?(field\w*|add)\)?)\(this,/i;

const known = new WeakMap<object, ClassFacts>();

/** Only the source of a class tells whether it has `#fields`. A private method or static member is no instance's state. */
function declaresPrivateFields(source: string): boolean {
  const stateless = Array.from(
    source.matchAll(/static\s+(#[$\p{IDC}]+)|[^.](#[$\p{IDC}]+)\s*\(/gu),
    ([, a, b]) => a ?? b,
  );
  const used = Array.from(source.matchAll(/\.(#[$\p{IDC}]+)/gu), ([, name]) => name);
  return used.some((name) => !stateless.includes(name)) || WEAK_FIELD.test(source);
}

function examine(prototype: object): ClassFacts {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const source = typeof type === 'function' ? Function.prototype.toString.call(type) : '';
  if (typeof type === 'function' && NATIVE_CODE.test(source)) {
    return { ...NO_CLASS, identity: type.name, builtIn: type.name };
  }
  const base = classFactsOf(prototype);
  return {
    identity: prototype,
    builtIn: base.builtIn,
    hasPrivateFields: base.hasPrivateFields || declaresPrivateFields(source),
    hasMethods: base.hasMethods || Reflect.ownKeys(prototype).some((key) => key !== 'constructor'),
  };
}

export function classFactsOf(value: object): ClassFacts {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null) return NO_CLASS;
  let facts = known.get(prototype);
  if (facts === undefined) known.set(prototype, (facts = examine(prototype)));
  return facts;
}
