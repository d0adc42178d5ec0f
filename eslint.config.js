import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const PLATFORM = ['workers', 'app', 'components', 'cli'];
/** A test may check a lower layer through a higher one. */
const TESTS = ['**/*.test.ts'];

/** components → app → workers, cli → experiments → document → formats → dsp, and never back. */
function layer(folder, forbidden, ignores = []) {
  const pattern = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
    message: `${folder}/ must not depend on ${forbidden.join(', ')}.`,
  };
  return {
    files: [`${folder}/**`],
    ignores,
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', 'e2e/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['components/**'], ...reactHooks.configs.flat.recommended },
  layer('dsp', ['formats', 'document', 'experiments', ...PLATFORM], TESTS),
  layer('formats', ['document', 'experiments', ...PLATFORM], TESTS),
  layer('document', ['experiments', ...PLATFORM], TESTS),
  layer('experiments', PLATFORM),
  layer('workers', ['app', 'components', 'cli']),
  layer('app', ['components', 'cli'], ['app/main.tsx']),
  layer('components', ['workers', 'cli']),
  layer('cli', ['workers', 'app', 'components']),
);
