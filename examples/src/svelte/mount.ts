import { mount as mountComponent } from 'svelte'
import type { Mount } from '../shared/pages'

const pages = {
  form: () => import('./FormPage.svelte'),
  shop: () => import('./ShopPage.svelte'),
  settings: () => import('./SettingsPage.svelte'),
  engineering: () => import('./EngineeringPage.svelte'),
  recipe: () => import('./RecipePage.svelte'),
  playground: () => import('./PlaygroundPage.svelte'),
}

export const mount: Mount = async (page, target) => {
  mountComponent((await pages[page]()).default, { target })
}
