import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import svelte from 'eslint-plugin-svelte'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import { noImportCircle } from './scripts/no-import-circle.js'

/** The folders of `packages/views/src`, each with those that it may import. */
const LAYERS = {
  units: [],
  text: ['units'],
  preferences: ['units', 'text'],
  view: ['units', 'text', 'preferences'],
  kinds: ['units', 'text', 'view'],
  trades: ['kinds'],
  purposes: ['view', 'kinds'],
  field: ['units', 'text', 'view'],
  languages: ['units', 'text'],
  codes: ['units', 'text', 'view', 'kinds'],
  schema: ['units', 'text', 'view', 'field'],
  math: ['units', 'text', 'preferences', 'view', 'kinds', 'field'],
  recipe: ['units', 'text', 'preferences', 'view', 'kinds', 'field', 'languages'],
  compat: ['units', 'text', 'view', 'kinds'],
  widgets: ['units', 'text', 'preferences', 'view', 'field', 'languages'],
  internal: ['units', 'text', 'preferences', 'view', 'field', 'widgets'],
  legacy: ['units', 'view', 'field', 'widgets', 'internal'],
}

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
})

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) =>
  forbid(
    [`packages/views/src/${layer}/**`],
    `^(?=(\\.\\./)+(${Object.keys(LAYERS).join('|')})/|[^.])(?!(\\.\\./)+(${[layer, ...allowed].join('|')})/${['units', 'text'].includes(layer) ? '' : '|@preact/signals-core$'})`,
    `${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
  ),
)

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.svelte-kit',
    '**/.generated',
    '**/test-results',
    'e2e/release/*/',
    'e2e/fixtures/*/pages/manual-*',
    'site',
    'docs/public',
    'docs/.vitepress/{cache,.temp}',
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'].map((config) => ({ ...config, files: ['**/*.vue'] })),
  svelte.configs.recommended,
  {
    files: ['**/*.vue', '**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  { files: ['**/react/**'], ...reactHooks.configs.flat.recommended },
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['{packages/*,examples}/src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    plugins: { unitfield: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'unitfield/no-import-circle': 'error' },
  },
  // Nuxt names a page's file after its route.
  { files: ['e2e/consumers/apps/nuxt/**'], rules: { 'vue/multi-word-component-names': 'off' } },
  layerRules,
  forbid(
    ['packages/views/src/index.ts'],
    '/(math|recipe|compat|widgets|internal|legacy|schema|codes|languages|trades|purposes)/',
    'The main entry ships none of these.',
  ),
  forbid(
    ['packages/views/src/internal/{math,recipe}.ts', 'packages/views/src/widgets/ingredient-list.ts'],
    '/compat/',
    'Only its own users ship the drop-in.',
  ),
  forbid(
    ['packages/{vue,svelte,angular,react}/src/*'],
    'signals-core|/(math|recipe|compat)\\b',
    "An adapter's main entry only connects.",
  ),
  {
    files: ['packages/views/src/{units,text}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
)
