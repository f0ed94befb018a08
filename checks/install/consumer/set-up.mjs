import '@rich-collections/testutils/jest';
