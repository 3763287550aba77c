import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { API_PAGES } from './api.js'
import { DOCS } from './examples.js'

const SECTIONS = {
  Start: ['install', 'vue', 'svelte', 'angular', 'react', 'plain-html'],
  Guides: [
    'preferences',
    'storing',
    'forms',
    'validation',
    'ssr',
    'testing',
    'styling',
    'accessibility',
    'design-systems',
    'tables',
    'live-values',
    'languages',
    'recipes',
    'calculator',
    'troubleshooting',
  ],
  Widgets: [
    'quantity-input',
    'quantity-parts-input',
    'quantity-slider',
    'dimensions-input',
    'quantity-range-input',
    'quantity-range-slider',
    'quantity-text',
    'unit-select',
    'best-unit-picker',
    'unit-system-toggle',
    'unit-preference-select',
    'equation',
    'ingredient-list',
    'ingredient-input',
  ].map((name) => `widgets/${name}`),
  Reference: [
    'views',
    'fields',
    'text',
    'expressions',
    'units',
    'trades',
    'custom-kinds',
    'codes',
    'laboratory',
    'migration',
    'performance',
    'architecture',
  ],
}

const fileOf = (page) => join(DOCS, `${page}.md`)
const titleOf = (page) => /^# (.*)/m.exec(readFileSync(fileOf(page), 'utf8'))[1]

export const sidebar = [
  ...Object.entries(SECTIONS).map(([text, pages]) => ({
    text,
    items: pages
      .filter((page) => existsSync(fileOf(page)))
      .map((page) => ({ text: titleOf(page), link: `/${page}` })),
  })),
  { text: 'API', items: API_PAGES.map(({ name, page }) => ({ text: name, link: `/api/${page}` })) },
]
