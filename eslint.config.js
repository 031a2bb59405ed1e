import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import globals from 'globals';

export default [
  { ignores: ['**/bin', '**/obj', '**/.venv', 'artifacts', 'results', 'python'] },
  js.configs.recommended,
  stylistic.configs.customize({ semi: true, braceStyle: '1tbs', quoteProps: 'as-needed' }),
  {
    languageOptions: { globals: { ...globals.browser, Plotly: 'readonly' } },
    rules: {
      '@stylistic/arrow-parens': ['error', 'as-needed'],
      '@stylistic/max-len': ['error', 120],
      eqeqeq: 'error',
      'no-nested-ternary': 'error',
      'prefer-const': 'error',
      // Users' text must stay text.
      'no-restricted-properties': [
        'error', { property: 'innerHTML' }, { property: 'outerHTML' }, { property: 'insertAdjacentHTML' },
      ],
    },
  },
];
