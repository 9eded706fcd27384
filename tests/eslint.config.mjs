import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  {
    rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error', 'no-shadow': 'error' },
  },
  { files: ['web/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['web/tools/**', 'tests/**'], languageOptions: { globals: globals.node } },
  // Gridwalk calls their `explore`.
  { files: ['src/script/**'], rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^explore$' }] } },
  // These hand functions to the page.
  { files: ['tests/browser/**', 'tests/bench/**', 'tests/package/**'], languageOptions: { globals: globals.browser } },
];
