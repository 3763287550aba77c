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
    const live = blocks[0].isExcerpt ? '' : ` live="${nameOf(page)}"`
    return `<FrameworkTabs${live}>\n${slots.join('\n')}\n</FrameworkTabs>\n\n`
  })
}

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
    state.src = withTabs(withoutRepositoryLinks(state.src, page), page).replace(
      /^( *```\w+) (?:from=\S+|browser)$/gm,
      '$1',
    )
  })
}
