// Makes the API reference's components lead to their props, and replaces the types that Svelte's compiler wrote.
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ReflectionKind, UnknownType } from 'typedoc'
import { propsOf } from '../../scripts/widget-props.js'
import { DOCS } from './examples.js'

/** By component, the page that has its tables. */
const PAGES = Object.fromEntries(
  globSync('*.md', { cwd: join(DOCS, 'widgets') }).flatMap((page) =>
    [...readFileSync(join(DOCS, 'widgets', page), 'utf8').matchAll(/<!-- props of (\w+)/g)].map(
      ([, name]) => [name, page],
    ),
  ),
)

function svelteProps(widget) {
  const lines = propsOf('Svelte', widget).map(
    ({ name, type, isEvent, isRequired }) =>
      `  ${name}${isRequired ? '' : '?'}: ${isEvent ? `(value: ${type}) => void` : type}\n`,
  )
  return `{\n${lines.join('')}}`
}

function retype(reflection, text) {
  reflection.type = new UnknownType(text)
  reflection.typeParameters = reflection.children = reflection.groups = undefined
}

function simplifySvelte(project, entry) {
  const components = entry.children.filter(
    (own) => own.kindOf(ReflectionKind.Variable) && /^[A-Z]/.test(own.name),
  )
  for (const component of components) {
    const { name } = component
    const aliasOf = (alias) =>
      entry.children.find((own) => own.name === alias && own.kindOf(ReflectionKind.TypeAlias))
    // The compiler adds the type of each component's instance, under the component's name.
    const [instance, props] = [aliasOf(name), aliasOf(`${name}Props`)]
    for (const group of entry.groups) group.children = group.children.filter((own) => own !== instance)
    if (instance) project.removeReflection(instance)
    if (props) retype(props, svelteProps(name))
    const inline = () =>
      name in PAGES ? svelteProps(name) : '{ preferences: UnitPreferences; children?: Snippet }'
    retype(component, `Component<${props?.name ?? inline()}>`)
  }
  entry.groups = entry.groups.filter(({ children }) => children.length > 0)
}

export function describeComponents(project) {
  for (const entry of project.children.filter(({ name }) => !name.startsWith('views'))) {
    if (entry.name.startsWith('svelte')) simplifySvelte(project, entry)
    for (const own of entry.children) {
      const widget = own.name.replace(/Props$/, '')
      const comment = own.comment ?? own.signatures?.[0].comment
      const text = `\n\nSee [the props and events of ${widget}](../widgets/${PAGES[widget]}#props).`
      if (widget in PAGES) comment?.summary.push({ kind: 'text', text })
    }
  }
}
