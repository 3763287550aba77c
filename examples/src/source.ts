import type { Framework, Page } from './shared/pages'

const files = import.meta.glob<string>(
  ['./*/*Page.*', './*/*-page.ts', './*/PlaygroundCode.*', './*/playground-code.ts', './shared/**/*.ts'],
  {
    query: '?raw',
    import: 'default',
  },
)

/** Example: the `playground/setup` of `from '../shared/playground/setup'` */
const SHARED_IMPORT = /from '\.\.\/shared\/([\w/-]+)'/g

async function blockFor(path: string): Promise<HTMLElement> {
  const block = document.createElement('demo-code')
  block.setAttribute('name', path.slice('./'.length))
  block.setAttribute('code', await files[path]!())
  return block
}

/** A page's own files, and then the shared ones that they import. */
export async function sourceOf(framework: Framework, page: Page): Promise<HTMLElement[]> {
  // In reverse order, a page comes before its component for the code.
  const paths = Object.keys(files)
    .filter((name) => name.toLowerCase().startsWith(`./${framework}/${page}`))
    .sort()
    .reverse()
  const text = (await Promise.all(paths.map((path) => files[path]!()))).join('\n')
  const imports = new Set([...text.matchAll(SHARED_IMPORT)].map(([, name]) => `./shared/${name}.ts`))
  return Promise.all([...paths, ...imports].map(blockFor))
}
