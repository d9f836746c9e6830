// For static/*.js. ScriptsIT installs ESLint and runs it.
const { configs } = require('@eslint/js');
const globals = require('globals');

module.exports = [
  configs.recommended,
  {
    languageOptions: {
      sourceType: 'script',
      globals: { ...globals.browser, htmx: 'readonly', morphing: 'readonly', playground: 'readonly' },
    },
    rules: {
      'curly': 'error',
      'eqeqeq': 'error',
      'max-lines': ['error', 400],
      'no-eval': 'error',
      'no-implicit-globals': ['error', { lexicalBindings: true }],
      'no-restricted-properties': ['error', { property: 'innerHTML' }, { property: 'outerHTML' }, { property: 'insertAdjacentHTML' }],
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'strict': ['error', 'global'],
    },
  },
];
