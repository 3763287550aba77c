export const PAGES = {
  form: 'Form',
  shop: 'Shop',
  settings: 'Settings',
  engineering: 'Engineering',
  recipe: 'Recipe',
  playground: 'Playground',
}
export const FRAMEWORKS = { vue: 'Vue', svelte: 'Svelte', angular: 'Angular', react: 'React' }

export type Page = keyof typeof PAGES
export type Framework = keyof typeof FRAMEWORKS

export type Mount = (page: Page, target: HTMLElement) => Promise<void>
