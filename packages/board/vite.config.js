import richCollections from '@rich-collections/unplugin/vite';

export default { plugins: [richCollections()] };
