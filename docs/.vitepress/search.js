/** Words that people search for, by the page that should come up though it may not use them. */
const KEYWORDS = {
  'accessibility.md': 'a11y',
  'languages.md': 'i18n l10n locale internationalization localization translation',
  'styling.md': 'CSS theme',
}

export const searchOptions = {
  /** The HTML that is indexed. Of the four frameworks' tables of props, one is enough. */
  _render(source, env, markdown) {
    const oneTable = source.replace(/<details><summary>(Vue|Angular|React)<[^]*?<\/details>/g, '')
    const keywords = KEYWORDS[env.relativePath]
    return markdown.render(keywords ? oneTable.replace(/^# .*\n/m, `$&\n${keywords}\n`) : oneTable, env)
  },
  miniSearch: {
    searchOptions: {
      // Guides come first, then widgets, and the API last. This runs in the browser, so it can use nothing outside itself.
      boostDocument: (id) => (/\/api\/[^/]*#/.test(id) ? 0.001 : /\/widgets\/[^/]*#/.test(id) ? 0.7 : 1),
    },
  },
}
