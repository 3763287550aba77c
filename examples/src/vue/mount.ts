import { createApp } from 'vue'
import type { Mount } from '../shared/pages'

const pages = {
  form: () => import('./FormPage.vue'),
  shop: () => import('./ShopPage.vue'),
  settings: () => import('./SettingsPage.vue'),
  engineering: () => import('./EngineeringPage.vue'),
  recipe: () => import('./RecipePage.vue'),
  playground: () => import('./PlaygroundPage.vue'),
}

export const mount: Mount = async (page, target) => {
  createApp((await pages[page]()).default).mount(target)
}
