export { q } from './app.js'

export const { test, expect } = await (process.env.UNITFIELD_SUITE === 'webkit'
  ? import('./webkit/test.js')
  : import('./playwright.js'))
