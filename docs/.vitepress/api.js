// The API reference, which TypeDoc writes from the source.
import { globSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../scripts/packages.js'
import { DOCS } from './examples.js'

const ENTRIES = {
  views: ['', 'purposes', 'schema', 'codes', 'math', 'recipe', 'languages', 'compat'],
  ...Object.fromEntries(['vue', 'svelte', 'angular', 'react'].map((id) => [id, ['', 'math', 'recipe']])),
}

/** TypeScript cannot read Svelte's components, so those come from the declarations that its compiler wrote. */
const fileOf = (id, entry) =>
  globSync(join(ROOT, 'packages', id, id === 'svelte' ? 'dist' : 'src', entry, 'index.{ts,tsx,d.ts}'))[0]

export const API_PAGES = Object.entries(ENTRIES).flatMap(([id, entries]) =>
  entries.map((entry) => ({
    name: `@unitfield/${id}${entry && `/${entry}`}`,
    page: `${id}${entry && `-${entry}`}`,
    file: fileOf(id, entry),
  })),
)

const hasComment = (reflection) =>
  [reflection.tryGetTargetReflectionDeep?.() ?? reflection].some((own) =>
    [own, ...(own.signatures ?? [])].some(({ comment }) => comment?.summary.length),
  )

export async function writeApiReference() {
  const { Application, Converter, PageEvent, ReflectionKind } = await import('typedoc')
  const app = await Application.bootstrapWithPlugins({
    name: 'API',
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    entryPoints: API_PAGES.map(({ file }) => file),
    tsconfig: join(import.meta.dirname, 'tsconfig.api.json'),
    out: join(DOCS, 'api'),
    router: 'module',
    readme: 'none',
    entryFileName: 'index',
    logLevel: 'Error',
    skipErrorChecking: true,
    disableSources: true,
    excludeInternal: true,
    excludeProtected: true,
    excludeExternals: true,
    externalPattern: ['**/node_modules/.pnpm/**'],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    // TypeDoc and VitePress number a repeated heading differently.
    useHTMLAnchors: true,
    useCodeBlocks: true,
    sanitizeComments: true,
    parametersFormat: 'table',
  })
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return
    const { fileName } = context.getSymbolFromReflection(reflection).declarations[0]
    reflection.name = API_PAGES.find(({ file }) => file === fileName).page
  })
  app.renderer.on(PageEvent.END, (page) => {
    const { name } = API_PAGES.find((entry) => entry.page === page.model.name) ?? page.model
    page.contents = `---\noutline: [2, 3]\n---\n\n${page.contents.replace(/^# .*/, `# ${name}`)}`
  })

  const project = await app.convert()
  const bare = project.children.flatMap((entry) =>
    entry.children.filter((own) => !hasComment(own)).map((own) => `${entry.name}: ${own.name}`),
  )
  if (bare.length > 0) throw new Error(`These exports have no doc comment:\n${bare.join('\n')}`)
  // It reads the built packages, which the site's configuration should not wait for.
  const { describeComponents } = await import('./api-components.js')
  describeComponents(project)
  await app.generateOutputs(project)
  if (app.logger.hasErrors()) throw new Error('TypeDoc failed.')
}
