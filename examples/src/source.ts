import type { Framework, Page } from './shared/pages'

const files = import.meta.glob<string>(['./*/*Page.*', './*/*-page.ts', './shared/**/*.ts'], {
  query: '?raw',
  import: 'default',
})

/** Example: the `playground/setup` of `from '../shared/playground/setup'` */
const SHARED_IMPORT = /from '\.\.\/shared\/([\w/-]+)'/g

async function blockFor(path: string): Promise<HTMLElement> {
  const block = document.createElement('demo-code')
  block.setAttribute('name', path.slice('./'.length))
  block.setAttribute('code', await files[path]!())
  return block
}

/** A page's own file, and then the shared ones that it imports. */
export async function sourceOf(framework: Framework, page: Page): Promise<HTMLElement[]> {
  const path = Object.keys(files).find((name) => name.toLowerCase().startsWith(`./${framework}/${page}`))!
  const imports = [...(await files[path]!()).matchAll(SHARED_IMPORT)].map(([, name]) => `./shared/${name}.ts`)
  return Promise.all([path, ...imports].map(blockFor))
}
