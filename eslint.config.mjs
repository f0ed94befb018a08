import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importOrderRules } from './scripts/import-order.mjs';

// No rule here needs type information, so a few files lint quickly, and the benchmarks lint without their peers.
export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/coverage/',
    '**/fixtures/',
    '**/.build/',
    'packages/benchmarks/build/',
    'docs/reference/',
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-undef': 'off', // The compiler knows each file's globals.
      'no-unexpected-multiline': 'off', // Prettier decides where lines break.
      'prefer-const': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      // An interface such as `MutableList<T>` is often only a name for the operations that it extends.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/no-useless-constructor': 'off',
      // Separate overloads carry separate doc comments and infer better than a union.
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['packages/{api,impl,testutils}/src/**/*.ts'],
    rules: { 'no-console': 'error' },
  },
  importOrderRules,
  {
    // Tests hand the library odd values on purpose, and type tests consist of bare expressions.
    files: ['packages/*/test/**', 'checks/install/consumer/**'],
    rules: {
      'no-new-func': 'off',
      'no-sparse-arrays': 'off',
      'require-yield': 'off',
      '@typescript-eslint/no-this-alias': 'off',
    },
  },
  {
    // A row's, program's or subject's methods take their types from the interface that it is declared with.
    files: ['packages/benchmarks/src/{rows,programs,sweep/families,sweep/common}/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
  {
    // The type of a vocabulary is the names of its operations, which an annotation would have to repeat.
    files: ['packages/benchmarks/src/sweep/common/*vocabulary.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  {
    files: ['packages/*/test/types/**'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-unused-vars': 'off' },
  },
  { files: ['**/*.cjs', '**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
