import * as library from '../packages/views/dist/index.js'

const SYSTEMS = { metric: 'metric', imperial: 'US, UK', us: 'US', uk: 'UK' }
const code = (text) => (text ? `\`${text}\`` : '')

function row(kind, id) {
  const { system, aliases = [], mark = [] } = kind.definition.units[id]
  const one = { value: 1, unit: id }
  const size = kind.format(one, {
    unit: kind.units[0],
    precision: { significant: 12 },
    trimZeros: true,
    clock: false,
  })
  const name = kind.everydayUnits.includes(id) ? `**${code(id)}**` : code(id)
  return `| ${[name, kind.format(one), size, SYSTEMS[system] ?? 'all', aliases.concat(mark).map(code).join(', ')].join(' | ')} |`
}

export function unitReference() {
  const kinds = Object.entries(library).filter(([, kind]) => kind.definition)
  const count = kinds.reduce((sum, [, kind]) => sum + kind.units.length, 0)
  const sections = kinds.map(
    ([name, kind]) =>
      `## ${name}\n\nKind id: \`${kind.definition.id}\`.\n\n| Id | Written | Is | Systems | Also read |\n|---|---|---|---|---|\n${kind.units.map((id) => row(kind, id)).join('\n')}\n`,
  )
  return `# Units

${count} units in ${kinds.length} kinds, generated from the catalogue by \`pnpm generate\`. Ids in bold are the kind's everyday
units, which dropdowns and the best unit use. Sizes are rounded to 12 digits here, and are exact in the library.
Every unit is also read by its id, English name and plural.

${kinds.map(([name]) => `[${name}](#${name.toLowerCase()})`).join(' · ')}

${sections.join('\n')}`
}
