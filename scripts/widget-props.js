// Reads each widget's props and events from the built declarations of each adapter.
import { globSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { checker, entryPoints } from './api-report.js'
import { ROOT } from './packages.js'
import { plainType } from './plain-type.js'

const ENTRIES = entryPoints()

const exportOf = (framework, widget) =>
  ENTRIES.filter(({ name }) => name.startsWith(`@unitfield/${framework.toLowerCase()}`))
    .flatMap(({ exports }) => exports)
    .find(({ name }) => name === widget)?.symbol

const isIn = (folder) => (node) => relative(ROOT, node.getSourceFile().fileName).startsWith(join(folder))
const isAttribute = (node) => /Attributes$/.test(ts.findAncestor(node, ts.isTypeAliasDeclaration)?.name.text)
const capitalised = (name) => name[0].toUpperCase() + name.slice(1)
const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

function docsOf(node) {
  const comment = node?.jsDoc?.at(-1)
  const text = (own) => ts.getTextOfJSDocComment(own?.comment)?.replace(/\s+/g, ' ')
  return {
    description: text(comment),
    byDefault: text(comment?.tags?.find(({ tagName }) => tagName.text === 'default')),
  }
}

function propsType(framework, widget) {
  // React's signatures wrap the exported type in checks that shorten type errors.
  const exported = framework === 'React' && exportOf(framework, `${widget}Props`)
  if (exported) return checker.getDeclaredTypeOfSymbol(exported)
  const type = checker.getTypeOfSymbol(exportOf(framework, widget))
  const [signature] = framework === 'Vue' ? type.getConstructSignatures() : type.getCallSignatures()
  // A Svelte component takes its internals first.
  return checker.getTypeOfSymbol(signature.parameters[framework === 'Svelte' ? 1 : 0])
}

/** The props that a component takes, without the attributes of its element. */
function declaredProps(framework, widget) {
  return checker.getPropertiesOfType(propsType(framework, widget)).flatMap((symbol) => {
    const node = symbol.declarations?.find(isIn('packages'))
    if (!node || isAttribute(node) || ts.isComputedPropertyName(node.name)) return []
    return {
      name: symbol.name,
      node,
      isRequired: !(symbol.flags & ts.SymbolFlags.Optional),
    }
  })
}

/** The inputs and outputs that Angular's compiler lists for a class and for those that it extends. */
function angularProps(widget) {
  const instance = checker.getDeclaredTypeOfSymbol(exportOf('Angular', widget))
  return checker.getPropertiesOfType(instance).flatMap((symbol) => {
    const [node] = symbol.declarations
    const compiled = node.parent.members?.find(({ name }) => /^ɵ(cmp|dir)$/.test(name?.text))
    const [input, output] = [3, 4].map((index) =>
      compiled?.type.typeArguments[index].members.find(({ name }) => name.text === symbol.name),
    )
    if (!input && !output) return []
    const listed = (input ?? output).type.getText()
    return {
      name: (input ? /"alias": "(\w+)"/ : /"(\w+)"/).exec(listed)[1],
      node,
      isOutput: !!output,
      isRequired: listed.includes('"required": true'),
    }
  })
}

function bindablesOf(widget) {
  const [file] = globSync(join(ROOT, `packages/svelte/src/**/${widget}.svelte`))
  return [...readFileSync(file, 'utf8').matchAll(/(\w+) = \$bindable\(/g)].map(([, name]) => name)
}

/** Angular's widgets inherit these inputs, even those that have no use for them. */
const INHERITED = ['view', 'precision', 'byUnit']

const VUE_NAMES = { modelValue: 'value', 'onUpdate:modelValue': 'onChange', 'onUpdate:unit': 'onUnitChange' }

/** For each framework: a widget's props, with the `key` that they share and how a template has them `written`. */
const READERS = {
  Vue(widget) {
    const props = declaredProps('Vue', widget).filter(({ name }) => name !== 'modelModifiers')
    const write = (name) => {
      if (/^on[A-Z]/.test(name)) return `@${kebab(name.slice(2)).slice(1)}`
      if (!props.some((prop) => prop.name === `onUpdate:${name}`)) return kebab(name)
      return name === 'modelValue' ? 'v-model' : `v-model:${name}`
    }
    return props.map((prop) => ({
      ...prop,
      key: VUE_NAMES[prop.name] ?? prop.name,
      written: write(prop.name),
    }))
  },
  Svelte(widget) {
    const bindables = bindablesOf(widget)
    return declaredProps('Svelte', widget).map((prop) => ({
      ...prop,
      key: prop.name,
      written: bindables.includes(prop.name) ? `bind:${prop.name}` : prop.name,
    }))
  },
  Angular(widget) {
    const inSvelte = declaredProps('Svelte', widget).map(({ name }) => name)
    const props = angularProps(widget).filter(
      ({ name }) => !INHERITED.includes(name) || inSvelte.includes(name),
    )
    return props.map((prop) => {
      const { name, isOutput } = prop
      if (isOutput)
        return {
          ...prop,
          key: name === 'valueChange' ? 'onChange' : `on${capitalised(name)}`,
          written: `(${name})`,
        }
      const isTwoWay = props.some((other) => other.isOutput && other.name === `${name}Change`)
      return { ...prop, key: name, written: isTwoWay ? `[(${name})]` : `[${name}]` }
    })
  },
  React: (widget) =>
    declaredProps('React', widget).map((prop) => ({ ...prop, key: prop.name, written: prop.name })),
}

/** What a label or a hint may be, where it is more than a string. */
const CONTENT = { Svelte: 'string | Snippet', React: 'ReactNode' }

/** These lead a table, and the others follow by name. */
const FIRST = [
  'value',
  'onChange',
  'kind',
  'view',
  'recipe',
  'expression',
  'modelUnit',
  'unit',
  'units',
  'label',
  'min',
  'max',
  'step',
]
const rankOf = ({ key }) => (FIRST.includes(key) ? FIRST.indexOf(key) : FIRST.length)

/**
 * A widget's props and events in one framework. Where an adapter declares a prop of `@unitfield/views` again, as
 * Angular's inputs and Vue's `v-model` do, the type and the description come from the first declaration.
 */
export function propsOf(framework, widget) {
  const react = READERS.React(widget)
  const shared = [...react, ...READERS.Svelte(widget)].filter(({ node }) => isIn('packages/views')(node))
  const model = shared.find(({ key }) => key === 'value')
  const modelType = model && plainType(model.node.type)
  const given = { Content: CONTENT[framework] ?? 'string', Value: modelType, Emitted: modelType }
  return READERS[framework](widget)
    .map((prop) => {
      const twin = shared.find(({ key }) => key === prop.key)
      const { description, byDefault } =
        [twin, prop, react.find(({ key }) => key === prop.key)]
          .map((own) => docsOf(own?.node))
          .find((docs) => docs.description) ?? {}
      if (!description) throw new Error(`${prop.name} of ${framework}'s ${widget} has no doc comment.`)
      const isRequired = prop.isRequired || !!twin?.isRequired
      const type = plainType((twin ?? prop).node.type, given)
      return {
        key: prop.key,
        name: prop.name,
        written: prop.written,
        isEvent: /^on[A-Z]/.test(prop.key),
        isRequired,
        type: isRequired ? type.replace(' | null', '') : type,
        description,
        byDefault: docsOf(prop.node).byDefault ?? byDefault,
      }
    })
    .sort((a, b) => rankOf(a) - rankOf(b) || (a.key < b.key ? -1 : 1))
}
