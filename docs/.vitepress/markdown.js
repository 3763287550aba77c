// What the site makes of pages that are written as plain Markdown.
import { posix } from 'node:path'
import { blocksOf, nameOf, TABS } from './examples.js'

function withTabs(source, page) {
  return source.replace(TABS, (tabs) => {
    const blocks = blocksOf(tabs)
    const slots = blocks.map(
      ({ framework, language, code }) =>
        `<template #${framework}>\n\n\`\`\`${language}\n${code}\`\`\`\n\n</template>`,
    )
    const live = blocks[0].isWhole ? ` live="${nameOf(page)}"` : ''
    return `<FrameworkTabs${live}>\n${slots.join('\n')}\n</FrameworkTabs>\n\n`
  })
}

/** The generated tables of props, which the Markdown has in a `<details>` for each framework. */
const withPropsTabs = (source) =>
  source.replace(/<!-- props of [^]*?<!-- end of props -->/g, (section) => {
    const slots = [...section.matchAll(/<summary>(\w+)<\/summary>([^]*?)<\/details>/g)].map(
      ([, framework, tables]) => `<template #${framework}>${tables}</template>`,
    )
    return `<FrameworkTabs class="props">\n${slots.join('\n')}\n</FrameworkTabs>`
  })

/** The site has no copy of the repository, so a link into that names its file. */
const withoutRepositoryLinks = (source, page) =>
  source.replace(/\[([^\]]+)\]\((\.\.\/[^)]+)\)/g, (link, text, target) => {
    const path = posix.join('docs', posix.dirname(page), target)
    return path.startsWith('docs/') ? link : `${text} (\`${path}\`)`
  })

export function plainMarkdown(markdown) {
  markdown.core.ruler.before('normalize', 'plain-markdown', (state) => {
    const page = state.env.relativePath
    if (!page || state.inlineMode) return
    state.src = withTabs(withPropsTabs(withoutRepositoryLinks(state.src, page)), page).replace(
      /^( *```\w+) (?:from=\S+|browser)$/gm,
      '$1',
    )
  })
}
