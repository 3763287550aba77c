import '@unitfield/views/style.css'
import DefaultTheme from 'vitepress/theme-without-fonts'
import { defineAsyncComponent } from 'vue'
import FrameworkTabs from './FrameworkTabs.vue'
import SiteLayout from './SiteLayout.vue'
import './site.css'

export default {
  extends: DefaultTheme,
  Layout: SiteLayout,
  enhanceApp({ app }) {
    app.component('FrameworkTabs', FrameworkTabs)
    app.component(
      'ControlGallery',
      defineAsyncComponent(() => import('../../../examples/src/manual/gallery/ControlGallery.vue')),
    )
    // Hydration keeps the built page's relative links, which would lead astray from the next page's folder.
    if (!import.meta.env.SSR)
      for (const link of document.querySelectorAll('a[href^="."]'))
        link.setAttribute('href', link.pathname + link.hash)
  },
}
