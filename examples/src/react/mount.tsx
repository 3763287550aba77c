import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import type { Mount } from '../shared/pages'

const pages = {
  form: () => import('./FormPage'),
  shop: () => import('./ShopPage'),
  settings: () => import('./SettingsPage'),
  engineering: () => import('./EngineeringPage'),
  recipe: () => import('./RecipePage'),
  playground: () => import('./PlaygroundPage'),
}

export const mount: Mount = async (page, target) => {
  const { default: Page } = await pages[page]()
  createRoot(target).render(
    <StrictMode>
      <Page />
    </StrictMode>,
  )
}
