import '@unitfield/views/style.css'
import { CodeBlock } from './code-block'
import './demo.css'
import { FRAMEWORKS, PAGES, type Mount } from './shared/pages'
import { savedFramework, saveFramework } from './shared/saved-framework'

customElements.define('demo-code', CodeBlock)

const mounts = import.meta.glob<Mount>('./*/mount.{ts,tsx}', { import: 'mount' })
// What a form sent is in the address too, and must not follow the links to another form.
const query = new URLSearchParams(
  [...new URLSearchParams(location.search)].filter(([name]) => name === 'page' || name === 'framework'),
)

/** Fills the `<nav>` for one query parameter, and returns the current choice. */
function choose<Key extends string>(
  parameter: string,
  labels: Record<Key, string>,
  saved?: Key,
  save?: (key: Key) => void,
): Key {
  const keys = Object.keys(labels) as Key[]
  const current = keys.find((key) => key === query.get(parameter)) ?? saved ?? keys[0]!
  for (const key of keys) {
    const link = document.createElement('a')
    link.href = `?${new URLSearchParams({ ...Object.fromEntries(query), [parameter]: key })}`
    link.textContent = labels[key]
    // Only a click saves, so that a link from someone else leaves the reader's own choice alone.
    link.addEventListener('click', () => save?.(key))
    if (key === current) link.ariaCurrent = 'page'
    document.getElementById(parameter)!.append(link)
  }
  return current
}

const page = choose('page', PAGES)
const framework = choose('framework', FRAMEWORKS, savedFramework(), saveFramework)
document.title = `${PAGES[page]} in ${FRAMEWORKS[framework]} · Unitfield`

const load = mounts[`./${framework}/mount.ts`] ?? mounts[`./${framework}/mount.tsx`]!
void load().then((mount) => mount(page, document.querySelector('main')!))

const source = document.querySelector('details')!
source.querySelector('summary')!.textContent = `The source of this page in ${FRAMEWORKS[framework]}`
source.addEventListener(
  'toggle',
  async () => source.append(...(await (await import('./source')).sourceOf(framework, page))),
  { once: true },
)
