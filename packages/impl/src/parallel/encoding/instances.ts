// A class cannot be sent to a worker, so an instance arrives with its own fields only. It gets a "trap prototype" there,
// which refuses every use of the missing class. Otherwise a getter would silently read as undefined, and an instance
// with its own `equals` would be compared by identity.
import { refuse } from '../callbacks/refusals.js';
import type { Shape } from './format.js';

const SYMBOL = 'Symbol.';
const membersByPrototype = new WeakMap<object, readonly string[]>();
const shapesByTrapPrototype = new WeakMap<object, Shape>();

/** The names of the members that are inherited from `prototype`. `chain` is called once for each prototype. */
export function membersOf(prototype: object, chain: () => readonly object[]): readonly string[] {
  let members = membersByPrototype.get(prototype);
  if (members === undefined) {
    const keys = chain().flatMap((link) => Reflect.ownKeys(link));
    const names = keys.map((key) => (typeof key === 'string' ? key : (key.description ?? '')));
    membersByPrototype.set(prototype, (members = [...new Set(names)]));
  }
  return members;
}

/** The prototype that instances of `shape` get in a worker. */
export function trapPrototypeFor(shape: Shape): object {
  const refuseUse = (what: string): never =>
    refuse(
      `A parallel job needs ${what} of a ${shape.name}, but an instance reaches a worker without its class: ` +
        'read only its own fields, or collect what the callback needs into plain data before asParallel',
    );
  // `instanceof` walks up the prototypes, and so meets the trap.
  const prototype: object = Object.create(new Proxy({}, { getPrototypeOf: () => refuseUse('the prototype') }));
  for (const member of shape.members ?? []) {
    if (shape.keys?.includes(member)) continue;
    const key = (member.startsWith(SYMBOL) && Reflect.get(Symbol, member.slice(SYMBOL.length))) || member;
    const trap = (): never => refuseUse(`'${member}'`);
    Object.defineProperty(prototype, key, { get: trap, set: trap });
  }
  shapesByTrapPrototype.set(prototype, shape);
  return prototype;
}

/** The shape that `trapPrototypeFor` made `prototype` for; undefined for any other prototype. */
export function shapeOfTrapPrototype(prototype: object): Shape | undefined {
  return shapesByTrapPrototype.get(prototype);
}
