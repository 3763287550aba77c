import { bootstrapApplication } from '@angular/platform-browser'
import type { Mount } from '../shared/pages'

const pages = {
  form: async () => (await import('./form-page')).FormPage,
  shop: async () => (await import('./shop-page')).ShopPage,
  settings: async () => (await import('./settings-page')).SettingsPage,
  engineering: async () => (await import('./engineering-page')).EngineeringPage,
  recipe: async () => (await import('./recipe-page')).RecipePage,
  playground: async () => (await import('./playground-page')).PlaygroundPage,
}

export const mount: Mount = async (page, target) => {
  target.append(document.createElement('demo-page'))
  await bootstrapApplication(await pages[page]())
}
