// A class cannot travel, so in a worker an instance has a stand-in: its own fields, over a prototype that refuses
// whatever would have needed the class. A missing getter would otherwise read as undefined, and a missing `equals`
// as identity.
import { raise } from '../callbacks/refusals.js';
import type { Shape } from './format.js';

const SYMBOL = 'Symbol.';
const membersByPrototype = new WeakMap<object, readonly string[]>();
const shapesByGuard = new WeakMap<object, Shape>();

/** The names of what is inherited from `prototype`, whose `chain` is asked for only once. */
export function membersOf(prototype: object, chain: () => readonly object[]): readonly string[] {
  let members = membersByPrototype.get(prototype);
  if (members === undefined) {
    const keys = chain().flatMap((link) => Reflect.ownKeys(link));
    const names = keys.map((key) => (typeof key === 'string' ? key : (key.description ?? '')));
    membersByPrototype.set(prototype, (members = [...new Set(names)]));
  }
  return members;
}

/** The prototype for the stand-ins of one shape. */
export function guardFor(shape: Shape): object {
  const refuse = (what: string): never =>
    raise(
      `A parallel job needs ${what} of a ${shape.name}, but an instance reaches a worker without its class: ` +
        'read only its own fields, or collect what the callback needs into plain data before asParallel',
    );
  // `instanceof` walks up the prototypes, and so meets the trap.
  const guard: object = Object.create(new Proxy({}, { getPrototypeOf: () => refuse('the prototype') }));
  for (const member of shape.members ?? []) {
    if (shape.keys?.includes(member)) continue;
    const key = (member.startsWith(SYMBOL) && Reflect.get(Symbol, member.slice(SYMBOL.length))) || member;
    const trap = (): never => refuse(`'${member}'`);
    Object.defineProperty(guard, key, { get: trap, set: trap });
  }
  shapesByGuard.set(guard, shape);
  return guard;
}

/** The shape that a stand-in with this prototype arrived in; undefined for any other prototype. */
export function shapeOfStandIn(prototype: object): Shape | undefined {
  return shapesByGuard.get(prototype);
}
