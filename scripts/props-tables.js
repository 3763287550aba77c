// Writes the tables of props and events into each widget's page, between its `props` comments.
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './packages.js'
import { propsOf } from './widget-props.js'

/** For each framework, what it calls a prop, an event and the event's value. */
const WORDS = {
  Vue: ['Prop', 'Event', 'Value'],
  Svelte: ['Prop', 'Event', 'Argument'],
  Angular: ['Input', 'Output', '`$event`'],
  React: ['Prop', 'Event', 'Argument'],
}
const SECTION = /^(<!-- props of (\w+): .*-->\n)[^]*?^(<!-- end of props -->)/gm
const LITERAL = /^(true|false|\d+|['[].*)$/

const code = (text) => `\`${text}\``
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`
const table = (head, rows) =>
  rows.length > 0 ? `${[head, head.map(() => '---'), ...rows].map(row).join('')}\n` : ''
const defaultOf = ({ isRequired, byDefault = '' }) =>
  isRequired ? 'required' : byDefault.replace(LITERAL, code)

function tablesOf(framework, widget) {
  const all = propsOf(framework, widget)
  const [prop, event, value] = WORDS[framework]
  const props = all
    .filter(({ isEvent }) => !isEvent)
    .map((own) => [code(own.written), code(own.type), defaultOf(own), own.description])
  const events = all
    .filter(({ isEvent }) => isEvent)
    .map((own) => [code(own.written), code(own.type), own.description])
  const tables =
    table([prop, 'Type', 'Default', 'Description'], props) + table([event, value, 'Description'], events)
  return `<details><summary>${framework}</summary>\n\n${tables}</details>\n`
}

const withTables = (page) =>
  readFileSync(join(ROOT, page), 'utf8').replace(SECTION, (_, start, widget, end) => {
    const tables = Object.keys(WORDS).map((framework) => tablesOf(framework, widget))
    return `${start}<!-- prettier-ignore-start -->\n${tables.join('')}\n<!-- prettier-ignore-end -->\n${end}`
  })

/** What writes each widget's page. */
export const WIDGET_PAGES = Object.fromEntries(
  globSync('*.md', { cwd: join(ROOT, 'docs/widgets') }).map((file) => [
    `docs/widgets/${file}`,
    () => withTables(`docs/widgets/${file}`),
  ]),
)
