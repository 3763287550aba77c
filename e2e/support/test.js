export { q } from './app.js'

export const { test, expect } = await (process.env.UNITFIELD_WEBKIT
  ? import('../webkit/test.js')
  : import('./playwright.js'))
