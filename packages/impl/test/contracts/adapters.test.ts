import { runInNewContext } from 'node:vm';
import { Lists, Maps, Sets } from '@rich-collections/impl';
import { FaultProneValue } from '@rich-collections/testutils/contracts';
import { reactive } from 'vue';
import { suites } from './suites.js';

const words = ['oak', 'ash', 'yew', 'elm', 'fir'];
const numbers = [7, -2, 0, NaN, 1.5];
const oddities = [undefined, null, '__proto__', new Date(0), { plain: true }];
const faultProne = [0, 1, 2, 3].map((id) => new FaultProneValue(id));

/** The three suites, over what `wrap` makes of each native. They disturb the native, behind the adapter. */
function check(name: string, samples: unknown[], wrap = (native) => native, quick = true) {
  const natives = new WeakMap();
  const subject = (adapt, nativeOf, disturbNative) => ({
    form: 'mutable' as const,
    refusesPromises: true,
    quick,
    create(items) {
      const native = wrap(nativeOf(items));
      const adapter = adapt(native);
      natives.set(adapter, native);
      return adapter;
    },
    disturb: (adapter) => disturbNative(natives.get(adapter)),
  });
  const clear = (native) => native.clear();
  const list = subject(Lists.adapt, Array.from, (array) => (array.length = 0));
  suites.list({ ...list, name: `Lists.adapt ${name}`, samples });
  suites.set({ ...subject(Sets.adapt, (items) => new Set(items), clear), name: `Sets.adapt ${name}`, samples });
  const map = subject(Maps.adapt, (items) => new Map(items), clear);
  suites.map({ ...map, name: `Maps.adapt ${name}`, keys: samples, values: samples });
}

const copyToAnotherRealm = runInNewContext(
  '(tag, items) => tag === "Array" ? Array.from(items) : new globalThis[tag](items)',
);

check('of numbers', numbers, undefined, false);
check('of values whose equals can fail', faultProne, undefined, false);
check('of oddities', oddities);
check('of a reactive native', words, reactive);
check('of another realm', words, (native) => copyToAnotherRealm(native.constructor.name, native));
check('of a subclass', words, (native) => Object.setPrototypeOf(native, class extends native.constructor {}.prototype));
