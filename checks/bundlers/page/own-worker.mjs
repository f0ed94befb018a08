import '@rich-collections/impl/web-worker';
