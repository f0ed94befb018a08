// This continues state.mjs.
import { JsonPatches, Patches, reconcile } from '@rich-collections/impl';

const fetched = reconcile(state, { ...state, chosen: new Set([2]) }, { key: 'id' });
console.log(`${Patches.apply(state, Patches.between(state, fetched))}`);
console.log(`${JsonPatches.apply(state, JsonPatches.between(state, fetched))}`);
