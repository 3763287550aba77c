import { defineConfig } from 'vitepress'
import { plainMarkdown } from './markdown.js'
import { searchOptions } from './search.js'
import { sidebar } from './sidebar.js'

export default defineConfig({
  title: 'Unitfield',
  description: 'Physical quantities bound to form fields, for Vue, Svelte, Angular and React',
  lang: 'en',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    config: plainMarkdown,
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
  },
  themeConfig: {
    sidebar,
    search: { provider: 'local', options: searchOptions },
    nav: [
      { text: 'Start', link: '/install' },
      { text: 'Guides', link: '/preferences' },
      { text: 'Widgets', link: '/widgets/quantity-input' },
      { text: 'API', link: '/api/views' },
      // A target keeps the site's router away from it.
      { text: 'Demo', link: '/demo/index.html', target: '_self' },
    ],
  },
  vite: { build: { target: 'es2022', chunkSizeWarningLimit: 2000 } },
})
