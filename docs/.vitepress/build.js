// Builds the site so that it works under any path, and checks its links.
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { build } from 'vitepress'
import { DOCS } from './examples.js'

const SITE = join(DOCS, '../site')
/** VitePress needs its base path as it builds, so it gets this one, and each page finds the real one as it loads. */
const STAND_IN = '/__base__/'

function relocated(file, text) {
  const toRoot = `${posix.relative(posix.dirname(file), '.') || '.'}/`
  if (file.endsWith('.css')) return text.replaceAll(STAND_IN, toRoot)
  if (file.includes('localSearchIndex'))
    return text.replace(/;export\{/, `.replaceAll("${STAND_IN}",siteBase)$&`)
  if (file.endsWith('.js')) return text.replaceAll(`"${STAND_IN}"`, '(siteBase)')
  return text
    .replace('<head>', `$&<script>window.siteBase=new URL("${toRoot}",location).pathname</script>`)
    .replace(`\\"base\\":\\"${STAND_IN}\\"`, '\\"base\\":"+JSON.stringify(siteBase)+"')
    .replaceAll(`="${STAND_IN}`, `="${toRoot}`)
}

/** VitePress checks only that a page exists, and not the sidebar or what follows a `#`. */
function deadLinks(pages) {
  const textOf = Object.fromEntries(
    pages.map((page) => [join(SITE, page), readFileSync(join(SITE, page), 'utf8')]),
  )
  return Object.entries(textOf).flatMap(([page, text]) =>
    [...text.matchAll(/<a [^>]*?href="(?!\w+:)([^"#?]*)[^"#]*(?:#([^"]*))?"/g)].flatMap(
      ([link, path, id]) => {
        const target = path ? join(dirname(page), path.replace(/\/$/, '/index.html')) : page
        const isThere =
          existsSync(target) && (!id || textOf[target]?.includes(` id="${decodeURIComponent(id)}"`))
        return isThere ? [] : `${page.slice(SITE.length)}: ${link.slice(link.indexOf('href'))}`
      },
    ),
  )
}

await build(DOCS, { base: STAND_IN, outDir: SITE })

const files = globSync('**/*.{html,js,css}', { cwd: SITE }).filter((file) => !file.startsWith('demo'))
for (const file of files) {
  const text = relocated(file.replaceAll('\\', '/'), readFileSync(join(SITE, file), 'utf8'))
  if (text.includes(STAND_IN) && !text.includes('",siteBase)'))
    throw new Error(`${file} still names the stand-in base.`)
  writeFileSync(join(SITE, file), text)
}

const dead = deadLinks(files.filter((file) => file.endsWith('.html')))
if (dead.length > 0) throw new Error(`Dead links:\n${[...new Set(dead)].join('\n')}`)
