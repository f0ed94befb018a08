// A class with private members is assignable only to itself, so this needs `import` and `require` to share it.
import type { FastList } from '@rich-collections/impl';
import { list } from './typed.cjs';

export const fromCommonJs: FastList<number> = list;
